/**
 * An open item is what one document leaves owing. It is positive when the counterparty owes the
 * firm (a sale, a payment to a supplier) and negative the other way (a purchase, a receipt).
 * An allocation sets a positive item against a negative one. An invoice of 100,00 zł with
 * 60,00 zł allocated has 40,00 zł open.
 */
import { laterOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import {
  add,
  formatMoney,
  hundredths,
  magnitude,
  negate,
  smaller,
  subtract,
  sumOf,
  ZERO,
} from '#shared/core/money';
import type { DecimalText } from '#shared/core/decimal';
import type { Amount, Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Problem, type Result } from '#shared/core/result';
import type { AccountNumber } from '../ledger/chart';
import type { Posting } from '../ledger/postings';
import { toHome } from '../currencies/exchange';
import type { VatRow } from '../vat/register';
import { allocationsNear } from './allocation-index';

/** A part of an item with a due date of its own. The amount is in the item's currency, above zero. */
export interface Instalment {
  readonly due: CalendarDate;
  readonly amount: Amount;
}

export interface OpenItem {
  /** The document's id, a colon and the item's position in it. */
  readonly id: string;
  readonly counterpartyId: Id;
  readonly account: AccountNumber;
  /** The day it was posted. */
  readonly date: CalendarDate;
  readonly due: CalendarDate;
  /** In PLN. */
  readonly amount: Amount;
  /** The debt itself, if it is in another currency, and the rate at which it was booked. */
  readonly foreign?: {
    readonly currency: Currency;
    readonly amount: Amount;
    readonly rate: DecimalText;
  };
  /** The instalments agreed at issue, the earliest first. They add up to the whole item. */
  readonly parts?: readonly Instalment[];
  /** VAT that enters the register only as the item is paid. */
  readonly heldVat?: readonly Omit<VatRow, 'date'>[];
  /**
   * Marks a mirror: an item that exists only to be allocated at once to the one named. `clearing` is
   * a position in its document's `effects.clearings`.
   */
  readonly clears?: { readonly itemId: string; readonly clearing: number };
}

export interface ItemBalance extends OpenItem {
  readonly open: Amount;
  /** In the item's own currency. */
  readonly openForeign: Amount;
}

/** A negative amount takes an earlier allocation back. */
export interface Allocation {
  readonly date: CalendarDate;
  readonly debitItemId: string;
  readonly creditItemId: string;
  readonly amount: Amount;
  /** In the items' currency, if that is not PLN. */
  readonly foreign?: Amount;
}

/** A document's only open item, or none if it leaves nothing owing. */
export function openItemsOf(documentId: Id, item: Omit<OpenItem, 'id'>): OpenItem[] {
  return item.amount === 0 ? [] : [{ id: `${documentId}:1`, ...item }];
}

export function documentIdOf(itemId: string): Id {
  return itemId.slice(0, itemId.lastIndexOf(':'));
}

/** Each instalment is a row of its own among the open items. */
export function instalmentId(itemId: string, position: number): string {
  return `${itemId}#${position}`;
}

/** The item behind a row of the open items, which may be one of its instalments. */
export function itemIdOf(rowId: string): string {
  return rowId.split('#')[0] ?? rowId;
}

/** The posting that puts an item on its account, on the side given or else on its own. */
export function postingOf(
  { date, account, amount, foreign }: Omit<OpenItem, 'id'>,
  side: Posting['side'] = (amount || (foreign?.amount ?? 0)) > 0 ? 'debit' : 'credit',
): Posting {
  const onSide = (value: Amount): Amount => (side === 'debit' ? value : negate(value));
  const posting = { date, account, side, amount: onSide(amount) };
  return foreign
    ? { ...posting, foreign: { currency: foreign.currency, amount: onSide(foreign.amount) } }
    : posting;
}

/** The counterparty that all the items belong to, or null if there are several. */
export function soleHolder(items: readonly OpenItem[]): Id | null {
  const holder = items[0]?.counterpartyId ?? null;
  return items.every(({ counterpartyId }) => counterpartyId === holder) ? holder : null;
}

export function untouched(item: OpenItem): ItemBalance {
  return { ...item, open: item.amount, openForeign: item.foreign?.amount ?? item.amount };
}

function allocated(
  itemId: string,
  allocations: readonly Allocation[],
  amountOf: (allocation: Allocation) => Amount,
): Amount {
  return sumOf(allocationsNear(itemId, allocations), (allocation) => {
    if (allocation.debitItemId === itemId) return negate(amountOf(allocation));
    return allocation.creditItemId === itemId ? amountOf(allocation) : ZERO;
  });
}

export function afterAllocations(
  item: ItemBalance,
  allocations: readonly Allocation[],
): ItemBalance {
  return {
    ...item,
    open: add(
      item.open,
      allocated(item.id, allocations, ({ amount }) => amount),
    ),
    openForeign: add(
      item.openForeign,
      allocated(item.id, allocations, ({ amount, foreign }) => foreign ?? amount),
    ),
  };
}

/** What is open in PLN. */
export function openAmount(item: OpenItem, allocations: readonly Allocation[]): Amount {
  return add(
    item.amount,
    allocated(item.id, allocations, ({ amount }) => amount),
  );
}

export const settlementProblem = defineProblems({
  'different-counterparty': () =>
    phrase(
      'Rozliczyć ze sobą można tylko dokumenty tego samego kontrahenta.',
      'Only documents of the same counterparty can be settled against each other.',
    ),
  'different-account': () =>
    phrase(
      'Sprzedaż i zakupy rozlicza się osobno. Połączyć je może tylko kompensata.',
      'Sales and purchases are settled apart. Only a set-off can join them.',
    ),
  'different-currency': () =>
    phrase('Te dokumenty są w różnych walutach.', 'These documents are in different currencies.'),
  'needs-clearing': () =>
    phrase(
      'Z tego rozliczenia wynika różnica kursowa albo VAT. Zapisz je w Rozrachunkach, na karcie „Rozliczanie”.',
      'This settlement makes an exchange difference or VAT. Record it under Open items, on the “Settle” tab.',
    ),
  'already-settled': () =>
    phrase('Ten dokument jest już rozliczony.', 'This document is already settled.'),
  'same-direction': () =>
    phrase(
      'Te dokumenty się nie znoszą: oba są należnościami albo oba zobowiązaniami.',
      'These documents do not offset each other: both are owed to you, or both by you.',
    ),
  'exceeds-open-amount': (open: Amount, currency?: Currency) =>
    phrase(
      `Do rozliczenia zostało tylko ${formatMoney(open, 'pl', currency)}.`,
      `Only ${formatMoney(open, 'en', currency)} is left to settle.`,
    ),
});

export function isOpen({ open, openForeign }: ItemBalance): boolean {
  return open !== 0 || openForeign !== 0;
}

/** Rounding can leave an item open in only one of its two amounts, which then decides. */
export function isOwedToFirm({
  open,
  openForeign,
}: Pick<ItemBalance, 'open' | 'openForeign'>): boolean {
  return (openForeign || open) > 0;
}

export function checkSameAccount(first: OpenItem, second: OpenItem): Problem | null {
  if (first.counterpartyId !== second.counterpartyId)
    return settlementProblem('different-counterparty');
  return first.account === second.account ? null : settlementProblem('different-account');
}

/** Why the two items cannot settle each other at all. */
export function checkOpposite(first: ItemBalance, second: ItemBalance): Problem | null {
  const apart = checkSameAccount(first, second);
  if (apart) return apart;
  if (first.openForeign === 0 || second.openForeign === 0)
    return settlementProblem('already-settled');
  return isOwedToFirm(first) === isOwedToFirm(second) ? settlementProblem('same-direction') : null;
}

/** Why this much of an item, in its currency, cannot be settled. */
export function checkPart(item: ItemBalance, amount: Amount): Problem | null {
  const most = magnitude(item.openForeign);
  if (most === 0) return settlementProblem('already-settled');
  return amount > most
    ? settlementProblem('exceeds-open-amount', most, item.foreign?.currency)
    : null;
}

/**
 * A part of an item in PLN. It is rounded as a running total, so that a correction down to what
 * was paid clears the rest exactly. The last part takes all that is left.
 */
export function shareOf(item: ItemBalance, foreign: Amount): Amount {
  if (!item.foreign) return foreign;
  if (foreign === magnitude(item.openForeign)) return magnitude(item.open);
  const settled = add(magnitude(subtract(item.foreign.amount, item.openForeign)), foreign);
  const left = subtract(magnitude(item.amount), toHome(settled, { value: item.foreign.rate }));
  return hundredths(Math.max(0, magnitude(item.open) - Math.max(0, left)));
}

export function allocationOf(
  first: ItemBalance,
  second: ItemBalance,
  amount: Amount,
  foreign: Amount,
): Allocation {
  const [debitItem, creditItem] = isOwedToFirm(first) ? [first, second] : [second, first];
  // Dated when both items exist, so open items equal the settlement account on every day.
  const date = laterOf(first.date, second.date);
  return {
    date,
    debitItemId: debitItem.id,
    creditItemId: creditItem.id,
    amount,
    ...(first.foreign && { foreign }),
  };
}

/**
 * Joins two items that need no clearing: for the given amount, or for as much as both have open.
 * `matchItems` takes any two.
 */
export function allocate(
  first: ItemBalance,
  second: ItemBalance,
  wanted?: Amount,
): Result<Allocation> {
  const [lesser, greater] =
    magnitude(first.openForeign) < magnitude(second.openForeign)
      ? [first, second]
      : [second, first];
  const foreign = wanted ?? magnitude(lesser.openForeign);
  const wrong = checkOpposite(first, second) ?? checkPart(lesser, foreign);
  if (wrong) return refuse(wrong);
  if (first.foreign?.currency !== second.foreign?.currency)
    return refuse(settlementProblem('different-currency'));
  if (first.foreign?.rate !== second.foreign?.rate || 'heldVat' in first !== 'heldVat' in second)
    return refuse(settlementProblem('needs-clearing'));
  const amount = smaller(shareOf(lesser, foreign), magnitude(greater.open));
  return accept(allocationOf(first, second, amount, foreign));
}

/** Items that cancel in their currency may each be left with a grosz. Those cancel too. */
function offsetGrosze(items: readonly ItemBalance[], earlier: readonly Allocation[]): Allocation[] {
  const allocations: Allocation[] = [];
  const now = (item: ItemBalance): ItemBalance =>
    afterAllocations(item, [...earlier, ...allocations]);
  const spent = items.filter((item) => now(item).open !== 0 && now(item).openForeign === 0);
  for (const debited of spent) {
    for (const credited of spent) {
      const amount = smaller(now(debited).open, negate(now(credited).open));
      if (amount <= 0) continue;
      const date = laterOf(debited.date, credited.date);
      allocations.push({
        date,
        debitItemId: debited.id,
        creditItemId: credited.id,
        amount,
        foreign: ZERO,
      });
    }
  }
  return allocations;
}

/** Uses a new item up against whichever of the others it can offset, in their order. */
export function offsetAgainst(item: ItemBalance, others: readonly ItemBalance[]): Allocation[] {
  const allocations: Allocation[] = [];
  for (const other of others) {
    const allocation = allocate(afterAllocations(item, allocations), other);
    if (allocation.ok) allocations.push(allocation.value);
  }
  return [...allocations, ...offsetGrosze([item, ...others], allocations)];
}
