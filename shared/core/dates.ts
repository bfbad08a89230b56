/**
 * A business date is the text `YYYY-MM-DD` and has no time zone, so dates compare as text and
 * mean the same on every desk. Nothing here reads the clock: "today" is passed in.
 */
import type { Language } from './phrase';

export type CalendarDate = string;
/** `YYYY-MM`. */
export type CalendarMonth = string;

/** Both ends are included. A missing end is open. */
export interface Period {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
}

export interface ClosedPeriod {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

const MILLISECONDS_A_DAY = 86_400_000;
const FIRST_YEAR = 1990;
const LAST_YEAR = 2099;

function fromParts(year: number, month: number, day: number): CalendarDate {
  return new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
}

function ifReal(year: number, month: number, day: number): CalendarDate | null {
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12) return null;
  const date = fromParts(year, month, day);
  return Number(date.slice(5, 7)) === month && Number(date.slice(8)) === day ? date : null;
}

/** Reads `2026-12-20`, `20.12.2026`, `20-12-26` or `20/12/2026`. A short year comes last. */
export function parseDate(typed: string): CalendarDate | null {
  const parts = /^(\d{1,4})[-./ ](\d{1,2})[-./ ](\d{1,4})(?: ?r\.?)?$/.exec(typed.trim());
  if (!parts) return null;
  const [, first = '', month = '', last = ''] = parts;
  if (first.length === 4) return ifReal(Number(first), Number(month), Number(last));
  if (last.length === 4) return ifReal(Number(last), Number(month), Number(first));
  return last.length === 2 ? ifReal(2000 + Number(last), Number(month), Number(first)) : null;
}

/** The date that a wall calendar beside this computer shows at the given moment. */
export function localDate(moment: Date): CalendarDate {
  return fromParts(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
}

export function formatDate(date: CalendarDate): string {
  return `${date.slice(8)}.${date.slice(5, 7)}.${date.slice(0, 4)}`;
}

/** Made once each, because making a formatter takes far longer than using it. */
const monthFormats = new Map<string, Intl.DateTimeFormat>();

/** `grudzień 2026`, or `gru` when short. */
export function formatMonth(month: CalendarMonth, language: Language, short = false): string {
  const key = `${language} ${short}`;
  const parts = short
    ? ({ month: 'short' } as const)
    : ({ month: 'long', year: 'numeric' } as const);
  const format =
    monthFormats.get(key) ?? new Intl.DateTimeFormat(language, { ...parts, timeZone: 'UTC' });
  monthFormats.set(key, format);
  return format.format(Date.parse(`${month}-01`));
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return new Date(Date.parse(date) + days * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
}

export function daysBetween(earlier: CalendarDate, later: CalendarDate): number {
  return (Date.parse(later) - Date.parse(earlier)) / MILLISECONDS_A_DAY;
}

export function earlierOf(left: CalendarDate, right: CalendarDate): CalendarDate {
  return left < right ? left : right;
}

export function laterOf(left: CalendarDate, right: CalendarDate): CalendarDate {
  return left > right ? left : right;
}

export function yearOf(date: CalendarDate): number {
  return Number(date.slice(0, 4));
}

export function monthOf(date: CalendarDate): CalendarMonth {
  return date.slice(0, 7);
}

export function addMonths(month: CalendarMonth, count: number): CalendarMonth {
  return monthOf(fromParts(yearOf(month), Number(month.slice(5, 7)) + count, 1));
}

export function monthPeriod(month: CalendarMonth, monthCount = 1): ClosedPeriod {
  return { from: `${month}-01`, to: addDays(`${addMonths(month, monthCount)}-01`, -1) };
}

export function quarterPeriod(date: CalendarDate): ClosedPeriod {
  const monthsIn = (Number(date.slice(5, 7)) - 1) % 3;
  return monthPeriod(addMonths(monthOf(date), -monthsIn), 3);
}

export function yearPeriod(year: number): ClosedPeriod {
  return { from: `${year}-01-01`, to: `${year}-12-31` };
}

export function isWithin(date: CalendarDate, { from, to }: Period): boolean {
  return (from === undefined || date >= from) && (to === undefined || date <= to);
}
