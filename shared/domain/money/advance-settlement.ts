/**
 * An employee accounts for advances with the expenses paid out of them. 1 300,00 zł against
 * invoices of 256,97 zł and 873,95 zł leaves 169,08 zł to return.
 */
import type { DecimalText } from '#shared/core/decimal';
import {
  HOME_CURRENCY,
  magnitude,
  roundToAmount,
  smaller,
  subtract,
  sumOf,
  toDecimal,
} from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import type { Party } from '../counterparties/counterparty';
import type { Citation, DocumentBase } from '../documents/base';
import { convert } from '../settlements/conversion';

/** Its amounts are what was open of the document, and are above zero. */
export interface AdvanceLine {
  readonly document: Citation;
  /** The seller of an expense. Empty on money handed over. */
  readonly seller: string;
  readonly title: string;
  /** In the settlement's currency. */
  readonly amount: Amount;
  /** The document's own amount, if it is in another currency. */
  readonly original?: { readonly currency: Currency; readonly amount: Amount };
}

/** Its currency is that of the advances. */
export interface AdvanceSettlement extends DocumentBase {
  readonly kind: 'advance-settlement';
  readonly party: Party;
  readonly advances: readonly AdvanceLine[];
  /** With any money that the employee had already brought back. */
  readonly expenses: readonly AdvanceLine[];
  /** Positive if the employee returns it, and negative if the firm tops it up. */
  readonly rest: Amount;
  /** The payment of the rest, if it was made at once. */
  readonly restPaidBy: Citation | null;
  readonly note: string;
}

/** An open item of the employee's. Its amounts are above zero. */
export interface Accountable extends Pick<AdvanceLine, 'document' | 'seller' | 'title'> {
  readonly itemId: string;
  /** Whether the employee owes it. */
  readonly isAdvance: boolean;
  readonly currency: Currency;
  readonly rate: DecimalText;
  readonly open: Amount;
  /** In PLN, as it was booked. */
  readonly home: Amount;
  /** What an item in another currency really came to in the settlement's, as a card slip shows. */
  readonly agreed?: Amount | undefined;
}

export interface Reckoning extends Pick<
  AdvanceSettlement,
  'currency' | 'advances' | 'expenses' | 'rest'
> {
  /** Each item in the settlement's currency, in the order given. */
  readonly values: readonly Amount[];
}

/** Items in another currency than the first advance's are converted through the rates of the books. */
export function reckon(items: readonly Accountable[]): Reckoning {
  const { currency = HOME_CURRENCY, rate = '1' } = items.find(({ isAdvance }) => isAdvance) ?? {};
  const valueOf = (item: Accountable): Amount =>
    item.currency === currency ? item.open : (item.agreed ?? convert(item.home, '1', rate));
  const lineOf = (item: Accountable): AdvanceLine => ({
    document: item.document,
    seller: item.seller,
    title: item.title,
    amount: valueOf(item),
    ...(item.currency !== currency && { original: { currency: item.currency, amount: item.open } }),
  });
  const advances = items.filter(({ isAdvance }) => isAdvance).map(lineOf);
  const expenses = items.filter(({ isAdvance }) => !isAdvance).map(lineOf);
  const rest = subtract(
    sumOf(advances, ({ amount }) => amount),
    sumOf(expenses, ({ amount }) => amount),
  );
  return { currency, advances, expenses, rest, values: items.map(valueOf) };
}

/** How much of each item is settled, in its own currency, if the rest stays open on the last ones. */
export function withoutRest(items: readonly Accountable[], { rest, values }: Reckoning): Amount[] {
  let left = magnitude(rest);
  const settled = [...items.entries()].toReversed().map(([index, { isAdvance, open }]) => {
    const value = values[index] ?? open;
    if (isAdvance !== rest > 0 || left === 0 || value === 0) return open;
    const kept = smaller(left, value);
    left = subtract(left, kept);
    return subtract(open, roundToAmount(toDecimal(open).times(kept).div(value)));
  });
  return settled.toReversed();
}
