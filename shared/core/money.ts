/**
 * An amount is a whole number of hundredths: 423,78 zł is 42378. Adding amounts is exact;
 * multiplying goes through Decimal and comes back by `roundToAmount`, half away from zero.
 */
import { Decimal, formatDecimal, type DecimalText } from './decimal';
import type { Language } from './phrase';
import { invariant } from './result';

export type Amount = number & { readonly brand: 'Amount' };

/** An ISO 4217 code. */
export type Currency = string;
export const HOME_CURRENCY: Currency = 'PLN';

/** The most that one document may hold, so that sums of whole books stay exact integers. */
export const MAXIMUM_AMOUNT = hundredths(999_999_999_999);
export const ZERO = hundredths(0);

export function hundredths(count: number): Amount {
  invariant(Number.isSafeInteger(count), 'an amount is a safe whole number of hundredths');
  // Adding zero turns -0 into 0.
  return (count + 0) as Amount;
}

/** Rounds a value given in whole units of currency: 56.525 is 56.53, and -56.525 is -56.53. */
export function roundToAmount(value: Decimal): Amount {
  return hundredths(value.times(100).toDecimalPlaces(0, Decimal.ROUND_HALF_UP).toNumber());
}

export function toDecimal(amount: Amount): Decimal {
  return new Decimal(amount).div(100);
}

export function add(left: Amount, right: Amount): Amount {
  return hundredths(left + right);
}

export function subtract(left: Amount, right: Amount): Amount {
  return hundredths(left - right);
}

export function negate(amount: Amount): Amount {
  return hundredths(0 - amount);
}

export function magnitude(amount: Amount): Amount {
  return hundredths(Math.abs(amount));
}

export function smaller(left: Amount, right: Amount): Amount {
  return left < right ? left : right;
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => Amount): Amount {
  return items.reduce((total, item) => add(total, amountOf(item)), ZERO);
}

/**
 * Splits a total in proportion to weights. Rounding the running share, not each part, makes the
 * parts add up exactly: 1,00 over three equal weights is 0,33 + 0,34 + 0,33.
 */
export function apportion(total: Amount, weights: readonly Amount[]): Amount[] {
  if (weights.length === 1) return [total];
  const allWeights = sumOf(weights, (weight) => weight);
  if (allWeights === 0) return weights.map((_, index) => (index === 0 ? total : ZERO));
  let weightSoFar = ZERO;
  let givenSoFar = ZERO;
  return weights.map((weight) => {
    weightSoFar = add(weightSoFar, weight);
    const due = roundToAmount(toDecimal(total).times(weightSoFar).div(allWeights));
    const part = subtract(due, givenSoFar);
    givenSoFar = due;
    return part;
  });
}

/** The form for files and programs: `-1234.50`. */
export function amountToText(amount: Amount): DecimalText {
  const digits = String(Math.abs(amount)).padStart(3, '0');
  return `${amount < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** `1 234,56` in Polish, `1,234.56` in English. */
export function formatAmount(amount: Amount, language: Language): string {
  return formatDecimal(amountToText(amount), language);
}

/** `1 234,56 zł` in Polish, `1,234.56 PLN` in English. */
export function formatMoney(amount: Amount, language: Language, currency = HOME_CURRENCY): string {
  const unit = language === 'pl' && currency === HOME_CURRENCY ? 'zł' : currency;
  return `${formatAmount(amount, language)}\u00a0${unit}`;
}
