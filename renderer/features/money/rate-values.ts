import { parseDecimal } from '#shared/core/decimal';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';

/** An exchange rate as it stands in a form. */
export interface RateValues {
  value: string;
  date: string;
  table: string;
}

export const BLANK_RATE: RateValues = { value: '', date: '', table: '' };

/** The books take no higher one. */
const HIGHEST_RATE = 1000;

/** Null while the text is not yet a rate. */
export function readRate({ value, date, table }: RateValues): ExchangeRate | null {
  const rate = parseDecimal(value);
  if (!rate?.greaterThan(0) || rate.greaterThan(HIGHEST_RATE)) return null;
  return { value: rate.toFixed(), date: date || null, table };
}
