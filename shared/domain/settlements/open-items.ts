/**
 * An open item is what one document leaves owing. It is positive when the counterparty owes the
 * firm (a sale, a payment to a supplier) and negative the other way (a purchase, a receipt).
 * An allocation sets a positive item against a negative one. An invoice of 100,00 zł with
 * 60,00 zł allocated has 40,00 zł open.
 */
import { laterOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, formatMoney, magnitude, negate, smaller, sumOf, ZERO } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import type { AccountNumber } from '../ledger/chart';

export interface OpenItem {
  /** The document's id, a colon and the item's position in it. */
  readonly id: string;
  readonly counterpartyId: Id;
  readonly account: AccountNumber;
  /** The day it was posted. */
  readonly date: CalendarDate;
  readonly due: CalendarDate;
  readonly amount: Amount;
}

export interface ItemBalance extends OpenItem {
  readonly open: Amount;
}

/** A negative amount takes an earlier allocation back. */
export interface Allocation {
  readonly date: CalendarDate;
  readonly debitItemId: string;
  readonly creditItemId: string;
  readonly amount: Amount;
}

/** A document's only open item, or none if it leaves nothing owing. */
export function openItemsOf(documentId: Id, item: Omit<OpenItem, 'id'>): OpenItem[] {
  return item.amount === 0 ? [] : [{ id: `${documentId}:1`, ...item }];
}

export function documentIdOf(itemId: string): Id {
  return itemId.slice(0, itemId.lastIndexOf(':'));
}

export function untouched(item: OpenItem): ItemBalance {
  return { ...item, open: item.amount };
}

/** What is open now, or at the end of the given day. */
export function openAmount(
  item: OpenItem,
  allocations: readonly Allocation[],
  day?: CalendarDate,
): Amount {
  if (day !== undefined && item.date > day) return ZERO;
  const allocated = sumOf(allocations, ({ date, debitItemId, creditItemId, amount }) => {
    if (day !== undefined && date > day) return ZERO;
    if (debitItemId === item.id) return negate(amount);
    return creditItemId === item.id ? amount : ZERO;
  });
  return add(item.amount, allocated);
}

const problem = defineProblems({
  'different-counterparty': () =>
    phrase(
      'Rozliczyć ze sobą można tylko dokumenty tego samego kontrahenta.',
      'Only documents of the same counterparty can be settled against each other.',
    ),
  'different-account': () =>
    phrase(
      'Sprzedaż i zakupy rozlicza się osobno. Zapisz dla nich oddzielne płatności.',
      'Sales and purchases are settled apart. Record a payment for each.',
    ),
  'already-settled': () =>
    phrase('Ten dokument jest już rozliczony.', 'This document is already settled.'),
  'same-direction': () =>
    phrase(
      'Te dokumenty się nie znoszą: oba są należnościami albo oba zobowiązaniami.',
      'These documents do not offset each other: both are owed to you, or both by you.',
    ),
  'exceeds-open-amount': (open: Amount) =>
    phrase(
      `Do rozliczenia zostało tylko ${formatMoney(open, 'pl')}.`,
      `Only ${formatMoney(open, 'en')} is left to settle.`,
    ),
});

/** Sets two items against each other: for the given amount, or for as much as both have open. */
export function allocate(
  first: ItemBalance,
  second: ItemBalance,
  wanted?: Amount,
): Result<Allocation> {
  if (first.counterpartyId !== second.counterpartyId) {
    return refuse(problem('different-counterparty'));
  }
  if (first.account !== second.account) return refuse(problem('different-account'));
  if (first.open === 0 || second.open === 0) return refuse(problem('already-settled'));
  if (first.open > 0 === second.open > 0) return refuse(problem('same-direction'));
  const most = smaller(magnitude(first.open), magnitude(second.open));
  const amount = wanted ?? most;
  if (amount > most) return refuse(problem('exceeds-open-amount', most));
  const [debitItem, creditItem] = first.open > 0 ? [first, second] : [second, first];
  // Dated when both items exist, so open items equal the settlement account on every day.
  const date = laterOf(first.date, second.date);
  return accept({ date, debitItemId: debitItem.id, creditItemId: creditItem.id, amount });
}

/** Uses a new item up against whichever of the others it can offset, in their order. */
export function offsetAgainst(item: OpenItem, others: readonly ItemBalance[]): Allocation[] {
  const allocations: Allocation[] = [];
  for (const other of others) {
    const allocation = allocate({ ...item, open: openAmount(item, allocations) }, other);
    if (allocation.ok) allocations.push(allocation.value);
  }
  return allocations;
}
