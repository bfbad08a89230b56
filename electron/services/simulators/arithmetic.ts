/**
 * A printer's own sums, in whole grosze. The simulators share no arithmetic with the books or the
 * drivers, so that they can catch them out. Halves round up.
 */

/** A quantity has up to eight decimal places, and is held in those. */
export const ONE_UNIT = 100_000_000n;

/** Rates are in hundredths of a percent. These two stand for no percentage. */
export const EXEMPT = 10_000;
export const INACTIVE = 10_100;

function divideRounding(dividend: bigint, divisor: bigint): number {
  return Number((2n * dividend + divisor) / (2n * divisor));
}

/** `1.5` at three places is 1500. Null for anything but digits with at most that many places. */
export function readFixed(text: string, places: number): bigint | null {
  const [, whole, fraction = ''] = /^(\d{1,12})(?:[.,](\d*))?$/.exec(text) ?? [];
  if (whole === undefined || fraction.length > places) return null;
  return BigInt(whole + fraction.padEnd(places, '0'));
}

export function writeHundredths(value: number, point: '.' | ','): string {
  const digits = String(Math.abs(value)).padStart(3, '0');
  return `${value < 0 ? '-' : ''}${digits.slice(0, -2)}${point}${digits.slice(-2)}`;
}

export function writeQuantity(quantity: bigint): string {
  const fraction = String(quantity % ONE_UNIT)
    .padStart(8, '0')
    .replace(/0+$/, '');
  return `${quantity / ONE_UNIT}${fraction === '' ? '' : ','}${fraction}`;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function valueOf(price: number, quantity: bigint): number {
  return divideRounding(BigInt(price) * quantity, ONE_UNIT);
}

/** The reduced value is what is rounded: 13,50 less 15% leaves 11,48, so the discount is 2,02. */
export function percentOff(value: number, percent: number): number {
  return value - divideRounding(BigInt(value) * BigInt(10_000 - percent), 10_000n);
}

export function vatIn(gross: number, rate: number): number {
  if (rate >= EXEMPT) return 0;
  return divideRounding(BigInt(gross) * BigInt(rate), BigInt(10_000 + rate));
}

/** Spreads a new total from A to G. A rate gains a grosz whenever the remainders add up to one. */
export function spread(gross: readonly number[], newTotal: number): number[] {
  const oldTotal = BigInt(sum(gross));
  let remainders = 0n;
  return gross.map((amount) => {
    const scaled = BigInt(amount) * BigInt(newTotal);
    remainders += scaled % oldTotal;
    const gain = remainders / oldTotal;
    remainders %= oldTotal;
    return Number(scaled / oldTotal + gain);
  });
}
