/**
 * A firm that is paid late by another may claim a flat sum for the cost of recovery: 40, 70 or
 * 100 EUR by the size of the debt, at NBP's rate of the last working day of the month before the
 * one in which the debt fell due.
 */
import { monthOf, type CalendarDate } from '#shared/core/dates';
import { hundredths, type Amount } from '#shared/core/money';
import { lastWorkingDayBefore, workingDayFrom } from '../calendar/working-days';

/** Newest first, and then largest first. `least` is the smallest debt, in PLN, that earns the sum. */
// prettier-ignore
const TIERS = [
  { validFrom: '2020-01-01', least: 50_000_00, euros: 100_00, source: 'Dz.U. 2023 poz. 1790, art. 10 ust. 1 pkt 3' },
  { validFrom: '2020-01-01', least: 5_000_01, euros: 70_00, source: 'Dz.U. 2023 poz. 1790, art. 10 ust. 1 pkt 2' },
  { validFrom: '2013-04-28', least: 1, euros: 40_00, source: 'Dz.U. 2023 poz. 1790, art. 10 ust. 1 pkt 1' },
] as const;

export function compensationInEuros(debt: Amount, due: CalendarDate): Amount | null {
  const tier = TIERS.find(({ validFrom, least }) => validFrom <= due && debt >= least);
  return tier ? hundredths(tier.euros) : null;
}

export function compensationRateDay(due: CalendarDate): CalendarDate {
  return lastWorkingDayBefore(`${monthOf(workingDayFrom(due))}-01`);
}
