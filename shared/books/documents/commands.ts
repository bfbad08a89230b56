import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { HOME_CURRENCY, magnitude, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import { cite, standInOf } from '#shared/domain/documents/document';
import { reverseEffects, VOIDABLE_KINDS, type Voiding } from '#shared/domain/documents/voiding';
import type { Allocation, OpenItem } from '#shared/domain/settlements/open-items';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { allocationFact, standingAllocations } from '../settlements/allocations';
import { documentFact, findDocument } from './documents';
import { isVoided, standings } from './standing';

const problem = defineProblems({
  'already-voided': () =>
    phrase('Ten dokument jest już anulowany.', 'This document is already voided.'),
  'void-payments-first': () =>
    phrase(
      'Najpierw anuluj zapłaty za tę fakturę VAT RR.',
      'Void the payments of this VAT RR invoice first.',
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

export const voidDocument = defineCommand({
  right: 'void',
  input: z.object({ documentId: fields.reference, reason: fields.text(256) }),
  async decide(context, { documentId, reason }) {
    const found = await findDocument(context.reader, documentId, VOIDABLE_KINDS, 'documentId');
    if (!found.ok) return found;
    const original = found.value;
    const standing = await context.reader.get(standings, documentId);
    if (!standing || isVoided(standing)) return refuse(problem('already-voided'));
    const followerIds = standing.followers.map(({ id }) => id);
    const corrections = (await context.reader.getMany(standings, followerIds)).filter(isPresent);
    if (!corrections.every(isVoided)) return refuse(problem('has-corrections'));
    // Paying a farmer lets VAT into the register, which only voiding that payment takes back.
    const isPaidFarmer =
      original.effects.openItems.some((item) => item.heldVat) &&
      standingAllocations(standing.allocations).length > 0;
    if (isPaidFarmer && original.kind === 'purchase-invoice')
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
