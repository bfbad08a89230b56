/** Round figures that drift with the month, so that nobody takes them for the NBP's. */
import type { CalendarDate } from '#shared/core/dates';
import { amountToText, hundredths } from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import { monthNumberOf } from './calendar';
import { cycle } from './random';

const RATES = { EUR: [4_20, 4_25, 4_30, 4_25], USD: [3_80, 3_75, 3_70, 3_75] } as const;
export type SampleCurrency = keyof typeof RATES;

export const SAMPLE_RATE_NOTE = 'Kurs przykładowy.';

export function sampleRate(currency: SampleCurrency, date: CalendarDate): { value: string } {
  return { value: amountToText(hundredths(cycle(RATES[currency], monthNumberOf(date)))) };
}

export function inZloty(
  amount: number,
  currency: SampleCurrency | undefined,
  date: CalendarDate,
): number {
  return toHome(hundredths(amount), currency && sampleRate(currency, date));
}
