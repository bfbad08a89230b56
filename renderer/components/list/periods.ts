/** The periods that bookkeepers think in, and stepping from one to the next. */
import type { TFunction } from 'i18next';
import {
  addDays,
  addMonths,
  formatDate,
  formatMonth,
  monthOf,
  monthPeriod,
  quarterPeriod,
  yearOf,
  yearPeriod,
  type CalendarDate,
  type Period,
} from '#shared/core/dates';
import type { Language } from '#shared/core/phrase';

/** How many months the period spans, if it is exactly a calendar month, quarter or year. */
function spanOf({ from, to }: Period): 1 | 3 | 12 | null {
  if (from === undefined) return null;
  const spans = [
    [1, monthPeriod(monthOf(from))],
    [3, quarterPeriod(from)],
    [12, yearPeriod(yearOf(from))],
  ] as const;
  return spans.find(([, period]) => period.from === from && period.to === to)?.[0] ?? null;
}

export function stepPeriod(period: Period, steps: number): Period | null {
  const span = spanOf(period);
  if (span === null || period.from === undefined) return null;
  return monthPeriod(addMonths(monthOf(period.from), span * steps), span);
}

export function describePeriod(period: Period, t: TFunction, language: Language): string {
  const { from, to } = period;
  if (from === undefined)
    return to === undefined ? t('period.all') : t('period.until', { date: formatDate(to) });
  if (to === undefined) return t('period.since', { date: formatDate(from) });
  switch (spanOf(period)) {
    case 1:
      return formatMonth(monthOf(from), language);
    case 3:
      return t('period.quarter', {
        quarter: String(Math.ceil(Number(from.slice(5, 7)) / 3)),
        year: from.slice(0, 4),
      });
    case 12:
      return t('period.year', { year: from.slice(0, 4) });
    case null:
      return `${formatDate(from)} – ${formatDate(to)}`;
  }
}

export function presetPeriods(
  today: CalendarDate,
  t: TFunction,
): { label: string; period: Period }[] {
  const month = monthOf(today);
  return [
    { label: t('period.thisMonth'), period: monthPeriod(month) },
    { label: t('period.lastMonth'), period: monthPeriod(addMonths(month, -1)) },
    { label: t('period.thisQuarter'), period: quarterPeriod(today) },
    { label: t('period.thisYear'), period: yearPeriod(yearOf(today)) },
    { label: t('period.lastYear'), period: yearPeriod(yearOf(today) - 1) },
    { label: t('period.all'), period: {} },
  ];
}

export function presetDays(today: CalendarDate, t: TFunction): { label: string; period: Period }[] {
  return [
    { label: t('period.now'), period: {} },
    { label: t('period.endOfLastMonth'), period: { to: addDays(`${monthOf(today)}-01`, -1) } },
    { label: t('period.endOfLastYear'), period: { to: yearPeriod(yearOf(today) - 1).to } },
  ];
}
