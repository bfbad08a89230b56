import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, problemIf, refuse } from '#shared/core/result';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { recordFacts } from '../records/records';
import { survivorOf, taxIdOfFamily } from './merging';

const problem = defineProblems({
  'merges-with-itself': () => phrase('Wybierz innego kontrahenta.', 'Pick another counterparty.'),
  'already-merged': () =>
    phrase(
      'Ten kontrahent został już połączony z innym.',
      'This counterparty has already been merged into another.',
    ),
  'survivor-lacks-tax-id': (taxId: string) =>
    phrase(
      `Kontrahent, który zostaje, nie ma numeru podatkowego, więc na nowych fakturach zabraknie numeru ${taxId}. Jeśli jest potrzebny, połącz ich w drugą stronę.`,
      `The counterparty that stays has no tax number, so new invoices will lack ${taxId}. If it is needed, merge them the other way.`,
    ),
  'different-tax-ids': () =>
    phrase(
      'Ci kontrahenci mają różne numery podatkowe, więc to różne podmioty. Jeśli numer jest błędny, najpierw go popraw.',
      'These counterparties have different tax numbers, so they are not the same. If a number is wrong, correct it first.',
    ),
});

/** The survivor keeps all its own details, and gains those that only the duplicate had. */
function completed(survivor: Counterparty, duplicate: Counterparty): Counterparty {
  const { creditLimit, overCreditLimit } = survivor.creditLimit === null ? duplicate : survivor;
  return {
    ...survivor,
    email: survivor.email || duplicate.email,
    phone: survivor.phone || duplicate.phone,
    iban: survivor.iban || duplicate.iban,
    virtualAccount: survivor.virtualAccount || duplicate.virtualAccount,
    creditLimit,
    overCreditLimit,
  };
}

export const mergeCounterparties = defineCommand({
  right: 'edit-records',
  input: z.object({ duplicateId: fields.reference, counterpartyId: fields.reference }),
  async decide({ reader }, { duplicateId, counterpartyId }) {
    const duplicate = await findRecord(reader, 'counterparty', duplicateId, 'duplicateId');
    if (!duplicate.ok) return duplicate;
    if ((await survivorOf(reader, duplicateId)) !== duplicateId)
      return refuse(problem('already-merged'));
    const id = await survivorOf(reader, counterpartyId);
    const survivor = await findRecord(reader, 'counterparty', id, 'counterpartyId');
    if (!survivor.ok) return survivor;
    if (id === duplicateId) return refuse(problem('merges-with-itself'), 'counterpartyId');

    // Whole families, or a record with no number could join two firms.
    const [kept, joined] = [
      await taxIdOfFamily(reader, id),
      await taxIdOfFamily(reader, duplicateId),
    ];
    if (kept !== '' && joined !== '' && kept !== joined)
      return refuse(problem('different-tax-ids'), 'counterpartyId');
    const dropsNumber = survivor.value.taxId === '' && duplicate.value.taxId !== '';
    const warnings = problemIf(dropsNumber, 'counterpartyId', () =>
      asWarning(problem('survivor-lacks-tax-id', duplicate.value.taxId)),
    );

    const merged = { ...duplicate.value, mergedInto: id, archived: true };
    const facts = [
      ...recordFacts('counterparty', duplicate.value, merged),
      ...recordFacts('counterparty', survivor.value, completed(survivor.value, duplicate.value)),
    ];
    return accept({ facts, outcome: { id }, warnings });
  },
});
