import { addDays, monthOf, monthPeriod, type CalendarDate } from '#shared/core/dates';

/** Today, if it ends a month. */
export function lastMonthEnd(today: CalendarDate): CalendarDate {
  return addDays(monthPeriod(monthOf(addDays(today, 1))).from, -1);
}
