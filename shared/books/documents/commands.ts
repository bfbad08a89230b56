import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { HOME_CURRENCY } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import type { Effects } from '#shared/domain/documents/base';
import { cite, standInOf, type BookDocument } from '#shared/domain/documents/document';
import {
  isImportedSale,
  isOwnPurchase,
  reverseEffects,
  VOIDABLE_KINDS,
  type Voiding,
} from '#shared/domain/documents/voiding';
import { mergePostings } from '#shared/domain/ledger/postings';
import type { Allocation } from '#shared/domain/settlements/open-items';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { allocationFact, standingAllocations } from '../settlements/allocations';
import { cancelOut, readLinks, takeBack } from '../settlements/taking-back';
import type { Reader } from '../store/table';
import { documentFact, findDocument } from './documents';
import { readFollowers } from './followers';
import { isVoided, standings } from './standing';

const problem = defineProblems({
  'already-voided': () =>
    phrase('Ten dokument jest już anulowany.', 'This document is already voided.'),
  'own-invoice-not-voidable': () =>
    phrase(
      'Tej faktury nie można anulować, bo wystawiła ją Twoja firma i ma ją już dostawca. Dodaj korektę, także do zera.',
      'This invoice cannot be voided: your firm issued it, and the supplier has it. Add a correction, to zero if need be.',
    ),
  'undo-settlement-first': (numbers: string) =>
    phrase(
      `Najpierw cofnij rozliczenie z ${numbers}, bo ma ono własne zapisy w księgach.`,
      `Undo the settlement with ${numbers} first, because it made postings of its own.`,
    ),
  'resolve-conflict-first': () =>
    phrase(
      'Rozliczenie tego dokumentu cofnęły dwa stanowiska. Najpierw rozstrzygnij ten konflikt.',
      'Two desks have undone a settlement of this document. Resolve that conflict first.',
    ),
  'has-corrections': () =>
    phrase(
      'Na tym dokumencie opierają się późniejsze. Najpierw anuluj tamte.',
      'Later documents rest on this one. Void those first.',
    ),
});

/** A later correction, or the invoice that settles an advance, was worked out with this one in. */
async function hasLaterSibling(reader: Reader, document: BookDocument): Promise<boolean> {
  const [invoice] = document.kind === 'purchase-correction' ? document.corrects : [];
  return (
    invoice !== undefined && (await readFollowers(reader, invoice.id)).at(-1)?.id !== document.id
  );
}

/** What a document still does, once some of its clearings have been undone. */
function liveEffects(
  { effects }: BookDocument,
  unsettlings: readonly BookDocument[],
  undoneIds: ReadonlySet<string>,
): Effects {
  if (unsettlings.length === 0) return effects;
  const all = [effects, ...unsettlings.map((one) => one.effects)];
  return {
    vatRows: all.flatMap(({ vatRows }) => vatRows),
    postings: mergePostings(all.flatMap(({ postings }) => postings)),
    openItems: effects.openItems.filter(({ id }) => !undoneIds.has(id)),
  };
}

function withdrawals(document: BookDocument): Fact[] {
  if (document.kind !== 'instalment-plan') return [];
  const { id: planId, issueDate: date, item } = document;
  return [{ type: 'schedule', schedule: { itemId: item.itemId, planId, date, parts: [] } }];
}

export async function decideVoiding(
  context: CommandContext,
  original: BookDocument,
  reason: string,
): Promise<Result<Decision>> {
  const { reader } = context;
  if (isOwnPurchase(original)) return refuse(problem('own-invoice-not-voidable'));
  const standing = await reader.get(standings, original.id);
  if (!standing || isVoided(standing)) return refuse(problem('already-voided'));
  const followers = await readFollowers(reader, original.id);
  if (
    followers.some(({ kind }) => kind !== 'unsettling') ||
    (await hasLaterSibling(reader, original))
  )
    return refuse(problem('has-corrections'));
  const undone = followers.map(({ effects }) => effects.openItems[0]?.clears?.clearing);
  if (new Set(undone).size < undone.length) return refuse(problem('resolve-conflict-first'));
  const toMirrors = (await readLinks(reader, standing)).filter(({ other }) => other.clears);
  const clearedBy = toMirrors.flatMap((link) =>
    link.own.clears ? [] : link.standing.entry?.number,
  );
  if (clearedBy.length > 0)
    return refuse(
      problem('undo-settlement-first', [...new Set(clearedBy.filter(isPresent))].join(', ')),
    );

  // Whatever the document had settled is open again, and it is itself settled by its voiding.
  const undoneIds = new Set(toMirrors.map(({ own }) => own.id));
  const takenBack = await takeBack(
    context,
    standingAllocations(standing.allocations).filter(
      ({ debitItemId, creditItemId }) =>
        !undoneIds.has(debitItemId) && !undoneIds.has(creditItemId),
    ),
  );
  if (!takenBack.ok) return takenBack;
  const live = liveEffects(original, followers, undoneIds);
  return issueVoiding(context, original, live, takenBack.value, reason);
}

/** Reverses the given effects of a document, with no check of whether that is allowed. */
export async function issueVoiding(
  context: CommandContext,
  original: BookDocument,
  live: Effects,
  takenBack: readonly Allocation[],
  reason: string,
): Promise<Result<Decision>> {
  const { today } = context;
  const numbered = await takeNumber(context, 'voiding', today);
  if (!numbered.ok) return numbered;
  const { identity } = numbered.value;
  const voiding: Voiding = {
    ...identity,
    kind: 'voiding',
    issueDate: today,
    currency: HOME_CURRENCY,
    voids: cite(original),
    party: standInOf(original) ?? original.party,
    reason,
    effects: reverseEffects(live, identity.id),
  };
  const allocations = [...takenBack, ...cancelOut(live.openItems, voiding.effects.openItems)];
  return accept({
    facts: [documentFact(voiding), ...allocations.map(allocationFact), ...withdrawals(original)],
    outcome: { id: voiding.id, number: voiding.number },
  });
}

const SALE_KINDS = ['sales-invoice', 'sales-correction'] as const;

export const voidDocument = defineCommand({
  right: 'void',
  input: z.object({ documentId: fields.reference, reason: fields.text(256) }),
  async decide(context, { documentId, reason }) {
    const sale = await findDocument(context.reader, documentId, SALE_KINDS, '');
    if (sale.ok && isImportedSale(sale.value)) return decideVoiding(context, sale.value, reason);
    const found = await findDocument(context.reader, documentId, VOIDABLE_KINDS, 'documentId');
    return found.ok ? decideVoiding(context, found.value, reason) : found;
  },
});
