/** Turns a counterparty's items into the lines of its card. */
import { groupBy } from '#shared/core/collections';
import { sumOf, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { nameOfKind } from '#shared/domain/documents/variants';
import { isSettlementDocument } from '#shared/domain/settlements/documents';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { Label } from '#shared/formats/report/model';
import type { HeldItem } from './items';

export interface CardLine extends HeldItem {
  readonly kind: Label;
  /** Debit positive: in PLN as booked, and in the item's own currency if it has one. */
  readonly home: Amount;
  readonly own: Amount;
  readonly isVoid: boolean;
}

const DIFFERENCE = {
  ...phrase('Różnica przy rozliczeniu', 'Settlement difference'),
  code: 'difference',
};

/** What was undone before its document was voided is left to the document that undid it. */
function isCancelled({ item, standing }: HeldItem): boolean {
  const voiding = standing.followers.find(({ kind }) => kind === 'voiding');
  return standing.allocations.some(({ debitItemId, creditItemId }) => {
    const sides = [debitItemId, creditItemId];
    return sides.includes(item.id) && sides.some((id) => documentIdOf(id) === voiding?.id);
  });
}

/** The items that a document holds only to clear others are one line, or on a set-off one a side. */
function lineKey(held: HeldItem): string {
  const { item, entry } = held;
  if (!item.clears) return item.id;
  const side = entry.kind === 'set-off' && `${item.amount > 0} ${item.foreign?.currency}`;
  return [entry.id, item.account, item.date, side, isCancelled(held)].join(' ');
}

export function cardLines(items: readonly HeldItem[]): CardLine[] {
  const shown = items
    .filter(({ entry }) => entry.kind !== 'voiding')
    .sort((a, b) => compareExactly(a.item.date, b.item.date) || a.entry.order - b.entry.order);
  return [...groupBy(shown, lineKey).values()].flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const { item, entry } = first;
    const isDifference = item.clears && !isSettlementDocument(entry);
    return {
      ...first,
      kind: isDifference ? DIFFERENCE : { ...nameOfKind(entry), code: entry.kind },
      home: sumOf(group, (held) => held.item.amount),
      own: sumOf(group, (held) => (held.item.foreign ?? held.item).amount),
      isVoid: isCancelled(first),
    };
  });
}
