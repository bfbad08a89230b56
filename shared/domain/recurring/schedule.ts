/**
 * A schedule cuts its validity into periods, and gives each a day of issue. Monthly from 1 January,
 * issued on the 31st for the current period, is January on the 31st and February on the 28th.
 *
 * Periods are laid only over days that no invoice or skip has taken, so no edit of a schedule can
 * bill a day twice or lose one: made quarterly after January, it goes on with February to April.
 */
import {
  addDays,
  addMonths,
  daysBetween,
  earlierOf,
  formatDate,
  formatMonth,
  isWithin,
  laterOf,
  monthOf,
  monthPeriod,
  type CalendarDate,
  type CalendarMonth,
  type ClosedPeriod,
} from '#shared/core/dates';
import { phrase, type Language, type Phrase } from '#shared/core/phrase';

export const INTERVALS = ['monthly', 'quarterly', 'yearly'] as const;
export type Interval = (typeof INTERVALS)[number];

export const INTERVAL_DETAILS: Readonly<Record<Interval, { name: Phrase; months: number }>> = {
  monthly: { name: phrase('Co miesiąc', 'Monthly'), months: 1 },
  quarterly: { name: phrase('Co kwartał', 'Quarterly'), months: 3 },
  yearly: { name: phrase('Co rok', 'Yearly'), months: 12 },
};

/** Which period an invoice is for, seen from its day of issue. */
export const BILLED_PERIODS = ['current', 'previous', 'next'] as const;

export const LAST_DAY = 31;
const USUAL_MONTH = 30;

export interface Schedule {
  readonly interval: Interval;
  /** The day of the month. A shorter month issues on its last day. */
  readonly day: number;
  readonly bills: (typeof BILLED_PERIODS)[number];
  /** The first and the last day that are billed. */
  readonly validFrom: CalendarDate;
  readonly validTo: CalendarDate | null;
  /** Whether periods are calendar months, quarters or years, so that the first may be short. */
  readonly byCalendar: boolean;
}

export interface PartOfPeriod {
  readonly days: number;
  readonly wholeDays: number;
}

export interface PlannedPeriod extends ClosedPeriod {
  readonly issueDay: CalendarDate;
  /** Set if it is cut short by the validity, or by a period that is already taken. */
  readonly part: PartOfPeriod | null;
}

function dayIn(month: CalendarMonth, day: number): CalendarDate {
  return earlierOf(`${month}-${String(day).padStart(2, '0')}`, monthPeriod(month).to);
}

function lastDayOfPeriod({ interval, validFrom }: Schedule, from: CalendarDate): CalendarDate {
  // A contract of the 31st returns to the 31st after February.
  const usualDay = Number(validFrom.slice(8));
  const day = dayIn(monthOf(from), usualDay) === from ? usualDay : Number(from.slice(8));
  return addDays(dayIn(addMonths(monthOf(from), INTERVAL_DETAILS[interval].months), day), -1);
}

/** The period that begins on this day, or the calendar one that holds it. */
function wholePeriod(schedule: Schedule, from: CalendarDate): ClosedPeriod {
  if (!schedule.byCalendar) return { from, to: lastDayOfPeriod(schedule, from) };
  const { months } = INTERVAL_DETAILS[schedule.interval];
  const first = addMonths(monthOf(from), -((Number(from.slice(5, 7)) - 1) % months));
  return { from: `${first}-01`, to: monthPeriod(addMonths(first, months - 1)).to };
}

function daysOf({ from, to }: ClosedPeriod): number {
  return daysBetween(from, to) + 1;
}

function issueDayOf({ day, bills }: Schedule, { from, to }: ClosedPeriod): CalendarDate {
  const start = bills === 'previous' ? addDays(to, 1) : from;
  const monthsOn = Number(dayIn(monthOf(start), day) < start) - Number(bills === 'next');
  return dayIn(addMonths(monthOf(start), monthsOn), day);
}

/** The periods still to bill, oldest first. Without an end of validity they never run out. */
export function* openPeriods(
  schedule: Schedule,
  taken: readonly ClosedPeriod[],
): Generator<PlannedPeriod, undefined> {
  const { validFrom, validTo } = schedule;
  let from = validFrom;
  while (from <= (validTo ?? from)) {
    const start = from;
    const covering = taken.find((period) => isWithin(start, period));
    if (covering) {
      from = addDays(covering.to, 1);
      continue;
    }
    const whole = wholePeriod(schedule, from);
    const to = taken
      .filter((period) => period.from > start)
      .reduce((end, period) => earlierOf(end, addDays(period.from, -1)), whole.to);
    const period = { from, to: earlierOf(to, validTo ?? to) };
    const [days, wholeDays] = [daysOf(period), daysOf(whole)];
    const usualDay = issueDayOf(schedule, { from: whole.from, to: period.to });
    yield {
      ...period,
      // A period that joins the calendar late is not billed before it begins, unless all are.
      issueDay: schedule.bills === 'next' ? usualDay : laterOf(usualDay, from),
      part: days < wholeDays ? { days, wholeDays } : null,
    };
    from = addDays(period.to, 1);
  }
}

export function periodsToIssueBy(
  schedule: Schedule,
  taken: readonly ClosedPeriod[],
  lastIssueDay: CalendarDate,
): PlannedPeriod[] {
  const periods = [];
  for (const period of openPeriods(schedule, taken)) {
    if (period.issueDay > lastIssueDay) break;
    periods.push(period);
  }
  return periods;
}

/** `grudzień 2026` for a calendar month, and otherwise both dates. */
export function formatPeriod({ from, to }: ClosedPeriod, language: Language): string {
  const month = monthPeriod(monthOf(from));
  return month.from === from && month.to === to
    ? formatMonth(monthOf(from), language)
    : `${formatDate(from)} – ${formatDate(to)}`;
}

/** The schedule that carries on from an invoice, beginning after the period that it billed. */
export function scheduleAfter(invoice: {
  readonly issueDate: CalendarDate;
  readonly saleDate: CalendarDate;
  readonly periodStart: CalendarDate | null;
}): Schedule {
  const { issueDate, saleDate, periodStart } = invoice;
  const billed = periodStart ? { from: periodStart, to: saleDate } : monthPeriod(monthOf(saleDate));
  const months = Math.round(daysBetween(billed.from, billed.to) / USUAL_MONTH);
  const unlessEarly = issueDate > billed.to ? 'previous' : 'current';
  return {
    interval: INTERVALS.find((one) => INTERVAL_DETAILS[one].months === months) ?? 'monthly',
    day: issueDate === monthPeriod(monthOf(issueDate)).to ? LAST_DAY : Number(issueDate.slice(8)),
    bills: issueDate < billed.from ? 'next' : unlessEarly,
    validFrom: addDays(billed.to, 1),
    validTo: null,
    byCalendar: false,
  };
}
