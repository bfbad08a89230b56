import { formatMonth, monthOf, yearOf, type CalendarDate } from '#shared/core/dates';
import type { Company } from '#shared/domain/company/company';
import type { Words } from '../../app/i18n';

/** The month or the quarter whose return takes a register row of this date. */
export function nameVatPeriod(
  date: CalendarDate,
  company: Company,
  { t, language }: Words,
): string {
  if (company.vatPeriod === 'monthly') return formatMonth(monthOf(date), language);
  const quarter = String(Math.ceil(Number(date.slice(5, 7)) / 3));
  return t('period.quarter', { quarter, year: String(yearOf(date)) });
}
