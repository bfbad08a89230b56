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
  return sumOf(allocations, (allocation) => {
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
  'different-currency': () =>
    phrase('Te dokumenty są w różnych walutach.', 'These documents are in different currencies.'),
  'different-exchange-rate': () =>
    phrase(
      'Te dokumenty zaksięgowano po różnych kursach. Różnicę kursową wylicza tylko płatność, która od razu wskazuje fakturę.',
      'These documents were booked at different exchange rates. Only a payment that names its invoice works out the difference.',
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
  'settled-by-payment-only': () =>
    phrase(
      'Fakturę VAT RR rozlicza płatność, która od razu ją wskazuje, bo od niej zależy odliczenie.',
      'A VAT RR invoice is settled by a payment that names it, because the deduction depends on that payment.',
    ),
});

/** Why the second item cannot be settled against the first for this much, in their currency. */
export function checkPair(first: ItemBalance, second: ItemBalance, amount: Amount): Problem | null {
  const currency = second.foreign?.currency;
  const most = magnitude(second.openForeign);
  if (first.counterpartyId !== second.counterpartyId) return problem('different-counterparty');
  if (first.account !== second.account) return problem('different-account');
  if (first.foreign?.currency !== currency) return problem('different-currency');
  if (first.openForeign === 0 || most === 0) return problem('already-settled');
  if (first.openForeign > 0 === second.openForeign > 0) return problem('same-direction');
  return amount > most ? problem('exceeds-open-amount', most, currency) : null;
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
  const [debitItem, creditItem] = first.openForeign > 0 ? [first, second] : [second, first];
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

/** Sets two items against each other: for the given amount, or for as much as both have open. */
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
  const wrong = checkPair(greater, lesser, foreign);
  if (wrong) return refuse(wrong);
  if (first.foreign?.rate !== second.foreign?.rate)
    return refuse(problem('different-exchange-rate'));
  if ('heldVat' in first !== 'heldVat' in second) return refuse(problem('settled-by-payment-only'));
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
