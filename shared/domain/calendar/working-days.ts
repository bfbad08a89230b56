/**
 * A working day is Monday to Friday, unless it is a public holiday. The last one before Monday
 * 28 December 2026 is Wednesday the 23rd, because Christmas Eve is a holiday too.
 */
import { addDays, yearOf, type CalendarDate, type CalendarMonth } from '#shared/core/dates';

interface Holiday {
  /** `MM-DD`, or the number of days after Easter Sunday. */
  readonly day: string | number;
  readonly firstYear?: number;
  readonly lastYear?: number;
  readonly source: string;
}

const ACT = 'Ustawa z 18 stycznia 1951 r. o dniach wolnych od pracy, art. 1';

/** Since 1990. Easter Sunday and Pentecost are left out, being Sundays. */
const HOLIDAYS: readonly Holiday[] = [
  { day: '01-01', source: ACT },
  { day: '01-06', firstYear: 2011, source: `${ACT}; Dz.U. 2010 nr 224 poz. 1459` },
  { day: 1, source: ACT },
  { day: '05-01', source: ACT },
  { day: '05-03', source: ACT },
  { day: 60, source: ACT },
  { day: '08-15', source: ACT },
  { day: '11-01', source: ACT },
  { day: '11-11', source: ACT },
  { day: '11-12', firstYear: 2018, lastYear: 2018, source: 'Dz.U. 2018 poz. 2117' },
  { day: '12-24', firstYear: 2025, source: `${ACT}; Dz.U. 2024 poz. 1965` },
  { day: '12-25', source: ACT },
  { day: '12-26', source: ACT },
];

/** Gauss's rule, with the constants that hold from 1900 to 2099. */
function easterSunday(year: number): CalendarDate {
  const toFullMoon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * toFullMoon + 5) % 7;
  const isWeekEarlier = toFullMoon >= 28 && toSunday === 6;
  return addDays(`${year}-03-22`, toFullMoon + toSunday - (isWeekEarlier ? 7 : 0));
}

function isHoliday(date: CalendarDate): boolean {
  const year = yearOf(date);
  return HOLIDAYS.some(({ day, firstYear = year, lastYear = year }) => {
    if (year < firstYear || year > lastYear) return false;
    return date === (typeof day === 'string' ? `${year}-${day}` : addDays(easterSunday(year), day));
  });
}

export function isWorkingDay(date: CalendarDate): boolean {
  const weekday = new Date(date).getUTCDay();
  return weekday !== 0 && weekday !== 6 && !isHoliday(date);
}

function nextWorkingDay(date: CalendarDate, step: 1 | -1): CalendarDate {
  const next = addDays(date, step);
  return isWorkingDay(next) ? next : nextWorkingDay(next, step);
}

export function lastWorkingDayBefore(date: CalendarDate): CalendarDate {
  return nextWorkingDay(date, -1);
}

/** A deadline on a Saturday or a day of rest moves on (Tax Ordinance, art. 12 § 5). */
export function workingDayFrom(date: CalendarDate): CalendarDate {
  return isWorkingDay(date) ? date : nextWorkingDay(date, 1);
}

/** Counted from 1. Past the month's last working day, the count runs on into the next month. */
export function nthWorkingDay(month: CalendarMonth, count: number): CalendarDate {
  let date = addDays(`${month}-01`, -1);
  for (let counted = 0; counted < count; counted++) date = nextWorkingDay(date, 1);
  return date;
}
