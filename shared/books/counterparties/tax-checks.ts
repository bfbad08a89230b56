import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { TAX_STATUSES } from '#shared/domain/counterparties/tax-check';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { recordFacts } from '../records/records';

const problem = defineProblems({
  'checked-other-number': () =>
    phrase(
      'Numer kontrahenta zmienił się w trakcie sprawdzania. Sprawdź go jeszcze raz.',
      'The counterparty’s number changed while it was being checked. Check it again.',
    ),
});

export const taxCheck = z.object({
  taxId: fields.text(50),
  date: fields.date,
  status: z.enum(TAX_STATUSES),
  requestId: fields.optionalText(200),
  account: z.object({ iban: fields.iban, listed: z.boolean() }).nullable(),
});

/** Puts a register's answer in the journal, where it stays as evidence. */
export const recordTaxCheck = defineCommand({
  right: ['edit-records', 'sell', 'purchase', 'pay'],
  input: z.object({ id: fields.reference, check: taxCheck }),
  async decide({ reader }, { id, check }) {
    const before = await findRecord(reader, 'counterparty', id, 'id');
    if (!before.ok) return before;
    if (before.value.taxId !== check.taxId) return refuse(problem('checked-other-number'));
    const facts = recordFacts('counterparty', before.value, { ...before.value, taxCheck: check });
    return accept({ facts, outcome: { id } });
  },
});
