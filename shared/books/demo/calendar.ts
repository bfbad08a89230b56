import { addDays, earlierOf, yearPeriod } from '#shared/core/dates';
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import { cycle } from './random';

/** How busy each month is, from January: gardens peak in spring, and again before Christmas. */
const SEASON = [4, 5, 8, 11, 13, 12, 10, 9, 11, 9, 8, 10];
const HOLIDAYS = new Set('01-01 01-06 05-01 05-03 08-15 11-01 11-11 12-24 12-25 12-26'.split(' '));

/** The whole year, or the running one up to today. */
export function demoPeriod(year: number, today: CalendarDate): ClosedPeriod {
  const { from, to } = yearPeriod(year);
  return { from, to: today < from ? to : earlierOf(to, today) };
}

export function monthNumberOf(date: CalendarDate): number {
  return Number(date.slice(5, 7));
}

/** The period's working days in order, each repeated as often as its month is busy. */
export function tradingDays({ from, to }: ClosedPeriod): CalendarDate[] {
  const days: CalendarDate[] = [];
  for (let date = from; date <= to; date = addDays(date, 1)) {
    const isWeekend = new Date(date).getUTCDay() % 6 === 0;
    if (isWeekend || HOLIDAYS.has(date.slice(5))) continue;
    days.push(...Array<CalendarDate>(cycle(SEASON, monthNumberOf(date) - 1)).fill(date));
  }
  return days.length > 0 ? days : [to];
}
