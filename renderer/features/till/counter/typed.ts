/** What can be typed into the entry line. Null is anything doubtful. */
import { Decimal, parseDecimal, type DecimalText } from '#shared/core/decimal';
import { roundToAmount, type Amount } from '#shared/core/money';
import { isTillQuantity } from '#shared/domain/till/check-basket';

const HIGHEST_AMOUNT = new Decimal('999999.99');

export function readQuantity(typed: string): DecimalText | null {
  const quantity = parseDecimal(typed)?.toFixed();
  return quantity !== undefined && isTillQuantity(quantity) ? quantity : null;
}

/** `1.500` has three places, and so passes neither for 1,50 nor for fifteen hundred. */
export function readAmount(typed: string): Amount | null {
  const value = parseDecimal(typed);
  const isSound = value?.gt(0) && value.lte(HIGHEST_AMOUNT) && !/[.,]\d{3,}\D*$/.test(typed);
  return value && isSound ? roundToAmount(value) : null;
}

/** `3*chleb` is three of what `chleb` finds. */
export function splitTimes(entry: string): { times: string | null; rest: string } {
  const [, times, rest = entry] = /^\s*([\d.,]+)\s*\*(.*)$/s.exec(entry) ?? [];
  return { times: times ?? null, rest: rest.trim() };
}
