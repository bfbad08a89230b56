/**
 * What the cashier rings up, and the one calculator behind the screen, the printer and the books.
 * Prices are gross. It rounds at three steps:
 *
 * 1. A line's value is quantity × price.
 * 2. A discount in per cent becomes an amount: 15% of 13,50 is 2,03.
 * 3. VAT is taken out of each rate's summed gross, as the printer does.
 *
 * The receipt's own discount is spread over the lines, so the printer only ever subtracts amounts.
 */
import { groupBy } from '#shared/core/collections';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import { add, apportion, hundredths, roundToAmount, smaller } from '#shared/core/money';
import { subtract, sumOf, toDecimal, ZERO, type Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Tender } from '../devices/fiscal';
import type { ItemKind } from '../items/item';
import { totalsByRate, type RateTotal, type ValuedLine } from '../vat/calculator';
import type { RateCode } from '../vat/rates';

export type Discount = { readonly percent: DecimalText } | { readonly amount: Amount };

export interface BasketLine {
  /** Null on a free-text line. */
  readonly itemId: Id | null;
  readonly kind: ItemKind;
  /** As it is printed. */
  readonly name: string;
  readonly unit: string;
  readonly rate: RateCode;
  /** At most three decimal places. */
  readonly quantity: DecimalText;
  readonly price: Amount;
  readonly discount: Discount | null;
  /** For the container of each piece. */
  readonly deposit: Amount;
  /** Its price comes from a scale's label, and not from the cashier. */
  readonly labelled?: true;
}

/** Containers of one deposit. A negative count is taken back. */
export interface Containers {
  readonly deposit: Amount;
  readonly count: number;
}

export interface Tendered {
  readonly method: Tender;
  readonly amount: Amount;
}

export interface Basket {
  readonly lines: readonly BasketLine[];
  readonly discount: Discount | null;
  /** Beside those that come with the lines. */
  readonly containers: readonly Containers[];
  /** As handed over, before change. */
  readonly payments: readonly Tendered[];
  /** As typed, or empty. */
  readonly buyerNip: string;
}

export const EMPTY_BASKET: Basket = {
  lines: [],
  discount: null,
  containers: [],
  payments: [],
  buyerNip: '',
};

export const TENDER_NAMES: Readonly<Record<Tender, Phrase>> = {
  cash: phrase('Gotówka', 'Cash'),
  card: phrase('Karta', 'Card'),
  transfer: phrase('Przelew', 'Bank transfer'),
  voucher: phrase('Bon', 'Voucher'),
  credit: phrase('Kredyt', 'Credit'),
  other: phrase('Inna forma', 'Other'),
};

export interface LineFigures {
  /** Before any discount. */
  readonly value: Amount;
  readonly ownDiscount: Amount;
  /** Its own, and its share of the receipt's. */
  readonly discount: Amount;
  /** After both. */
  readonly gross: Amount;
}

export interface BasketFigures {
  /** One for each line of the basket. */
  readonly lines: readonly LineFigures[];
  /** The lines after their own discounts, and before the receipt's. */
  readonly subtotal: Amount;
  readonly receiptDiscount: Amount;
  readonly totals: readonly RateTotal[];
  /** The sale, without deposits. */
  readonly gross: Amount;
  /** Sold first, then taken back. */
  readonly containers: readonly Containers[];
  readonly deposits: Amount;
  readonly due: Amount;
  readonly paid: Amount;
  /** What is still to be handed over. */
  readonly missing: Amount;
  readonly change: Amount;
}

export function valueOf(quantity: DecimalText, price: Amount): Amount {
  return roundToAmount(toDecimal(price).times(quantity));
}

export function discountOn(value: Amount, discount: Discount | null): Amount {
  if (!discount) return ZERO;
  if ('amount' in discount) return discount.amount;
  return roundToAmount(toDecimal(value).times(discount.percent).div(100));
}

export function depositsOf(containers: readonly Containers[]): Amount {
  return sumOf(containers, ({ deposit, count }) => hundredths(deposit * count));
}

export function grossTotals(lines: readonly ValuedLine[]): RateTotal[] {
  return totalsByRate(lines, { pricing: 'gross', vatMethod: 'total' });
}

/** A printer sells nothing for nothing, so each line keeps a grosz wherever that is possible. */
function spread(discount: Amount, values: readonly Amount[]): Amount[] {
  if (discount === 0) return values.map(() => ZERO);
  const shares = apportion(discount, values);
  if (shares.every((share, index) => share < (values[index] ?? ZERO))) return shares;
  return apportion(
    discount,
    values.map((value) => hundredths(Math.max(0, value - 1))),
  );
}

function containersOf({ lines, containers }: Basket): Containers[] {
  const sold = lines
    .filter(({ deposit }) => deposit > 0)
    .map(({ deposit, quantity }) => ({ deposit, count: new Decimal(quantity).ceil().toNumber() }));
  const all = [...sold, ...containers].filter(({ count }) => count !== 0);
  return [...groupBy(all, ({ deposit, count }) => deposit * Math.sign(count))]
    .map(([signed, group]) => ({
      deposit: hundredths(Math.abs(signed)),
      count: group.reduce((sum, { count }) => sum + count, 0),
    }))
    .sort((left, right) => Math.sign(right.count) - Math.sign(left.count));
}

/** It checks nothing, so that an unfinished basket can be shown. `checkBasket` does that. */
export function calculateBasket(basket: Basket): BasketFigures {
  const own = basket.lines.map(({ rate, quantity, price, discount }) => {
    const value = valueOf(quantity, price);
    const ownDiscount = smaller(value, discountOn(value, discount));
    return { rate, value, ownDiscount, left: subtract(value, ownDiscount) };
  });
  const subtotal = sumOf(own, ({ left }) => left);
  const receiptDiscount = smaller(subtotal, discountOn(subtotal, basket.discount));
  const shares = spread(
    receiptDiscount,
    own.map(({ left }) => left),
  );
  const lines = own.map(({ rate, value, ownDiscount }, index) => {
    const discount = add(ownDiscount, shares[index] ?? ZERO);
    return { rate, value, ownDiscount, discount, gross: subtract(value, discount) };
  });
  const gross = subtract(subtotal, receiptDiscount);
  const containers = containersOf(basket);
  const deposits = depositsOf(containers);
  const due = add(gross, deposits);
  const paid = sumOf(basket.payments, ({ amount }) => amount);
  return {
    lines,
    subtotal,
    receiptDiscount,
    totals: grossTotals(lines.map((line) => ({ rate: line.rate, value: line.gross }))),
    gross,
    containers,
    deposits,
    due,
    paid,
    missing: hundredths(Math.max(0, due - paid)),
    change: hundredths(Math.max(0, paid - due)),
  };
}
