import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { HOME_CURRENCY, magnitude, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { cite, standInOf, type BookDocument } from '#shared/domain/documents/document';
import {
  isOwnPurchase,
  reverseEffects,
  VOIDABLE_KINDS,
  type Voiding,
} from '#shared/domain/documents/voiding';
import type { Allocation, OpenItem } from '#shared/domain/settlements/open-items';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { allocationFact, standingAllocations } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { documentFact, findDocument } from './documents';
import { readFollowers } from './followers';
import { readPaymentsOf } from './payments-of';
import { isVoided, standings } from './standing';

const problem = defineProblems({
  'already-voided': () =>
    phrase('Ten dokument jest już anulowany.', 'This document is already voided.'),
  'own-invoice-not-voidable': () =>
    phrase(
      'Tej faktury nie można anulować, bo wystawiła ją Twoja firma i ma ją już dostawca. Dodaj korektę, także do zera.',
      'This invoice cannot be voided: your firm issued it, and the supplier has it. Add a correction, to zero if need be.',
    ),
  'void-payments-first': () =>
    phrase(
      'Najpierw anuluj zapłaty za ten dokument: wynikła z nich różnica kursowa.',
      'Void this document’s payments first: they made an exchange difference.',
    ),
  'has-corrections': () =>
    phrase(
      'Na tym dokumencie opierają się późniejsze. Najpierw anuluj tamte.',
      'Later documents rest on this one. Void those first.',
    ),
});

function cancelOut(item: OpenItem, opposite: OpenItem): Allocation {
  const [debitItem, creditItem] = item.amount > 0 ? [item, opposite] : [opposite, item];
  const amount = magnitude(item.amount);
  const foreign = item.foreign && { foreign: magnitude(item.foreign.amount) };
  return {
    date: item.date,
    debitItemId: debitItem.id,
    creditItemId: creditItem.id,
    amount,
    ...foreign,
  };
}

/** A later correction, or the invoice that settles an advance, was worked out with this one in. */
async function hasLaterSibling(reader: Reader, document: BookDocument): Promise<boolean> {
  const [invoice] = document.kind === 'purchase-correction' ? document.corrects : [];
  return (
    invoice !== undefined && (await readFollowers(reader, invoice.id)).at(-1)?.id !== document.id
  );
}

/** An exchange difference belongs to the payment, and only goes with it. */
async function hasPaymentWithEffects(reader: Reader, document: BookDocument): Promise<boolean> {
  const [item] = document.effects.openItems;
  if ('moneyAccount' in document || !item) return false;
  return (await readPaymentsOf(reader, [document.id])).some(
    ({ exchangeRate }) => exchangeRate?.value !== item.foreign?.rate,
  );
}

export const voidDocument = defineCommand({
  right: 'void',
  input: z.object({ documentId: fields.reference, reason: fields.text(256) }),
  async decide(context, { documentId, reason }) {
    const found = await findDocument(context.reader, documentId, VOIDABLE_KINDS, 'documentId');
    if (!found.ok) return found;
    const original = found.value;
    if (isOwnPurchase(original)) return refuse(problem('own-invoice-not-voidable'));
    const standing = await context.reader.get(standings, documentId);
    if (!standing || isVoided(standing)) return refuse(problem('already-voided'));
    const followerIds = standing.followers.map(({ id }) => id);
    const corrections = (await context.reader.getMany(standings, followerIds)).filter(isPresent);
    if (!corrections.every(isVoided)) return refuse(problem('has-corrections'));
    if (await hasLaterSibling(context.reader, original)) return refuse(problem('has-corrections'));
    if (await hasPaymentWithEffects(context.reader, original))
      return refuse(problem('void-payments-first'));
    const numbered = await takeNumber(context, 'voiding', context.today);
    if (!numbered.ok) return numbered;

    const { identity } = numbered.value;
    const voiding: Voiding = {
      ...identity,
      kind: 'voiding',
      issueDate: context.today,
      currency: HOME_CURRENCY,
      voids: cite(original),
      party: standInOf(original) ?? original.party,
      reason,
      effects: reverseEffects(original.effects, identity.id),
    };
    // Whatever the document had settled is open again, and it is itself settled by its voiding.
    const takenBack = standingAllocations(standing.allocations).map((allocation) => ({
      ...allocation,
      amount: negate(allocation.amount),
      ...(allocation.foreign !== undefined && { foreign: negate(allocation.foreign) }),
    }));
    const cancelled = voiding.effects.openItems.flatMap((opposite, index) => {
      const item = original.effects.openItems[index];
      return item ? [cancelOut(item, opposite)] : [];
    });
    return accept({
      facts: [documentFact(voiding), ...[...takenBack, ...cancelled].map(allocationFact)],
      outcome: { id: voiding.id, number: voiding.number },
    });
  },
});
