/** The fields of MT940 that hold dates and amounts. They are read strictly. */
import type { CalendarDate } from '#shared/core/dates';
import type { Amount, Currency } from '#shared/core/money';
import { amountOfDigits, isRealDay } from '../statement/parts';
import { brokenAt, statementProblem } from '../statement/problems';
import type { Field } from './fields';

export interface Balance {
  readonly date: CalendarDate;
  /** Empty at the few banks that name it only in the opening balance. */
  readonly currency: Currency;
  readonly amount: Amount;
}

export interface Entry {
  readonly date: CalendarDate;
  readonly amount: Amount;
  readonly reference: string;
  /** The field's second line, where some banks name the operation. */
  readonly note: string;
}

const BALANCE = /^([CD]) ?(\d{6}) ?([A-Z]{3})? ?(\d[\d,.]*)$/;
const ENTRY = /^(\d{6})(\d{4}| {4})?(R?[CD])[A-Z]? ?(\d[\d,.]*) ?([A-Z][A-Z\d ]{2}.*)$/;

function yearOf(digits: string): number {
  const year = Number(digits.slice(0, 2));
  return year + (year >= 90 ? 1900 : 2000);
}

function dateOf(year: number, monthAndDay: string, line: number, shown: string): CalendarDate {
  const date = `${year}-${monthAndDay.slice(0, 2)}-${monthAndDay.slice(2)}`;
  if (!isRealDay(date)) throw brokenAt(line, statementProblem('bad-date', shown));
  return date;
}

/** The booking date has no year of its own, and may lie across New Year from the value date. */
function bookingDate(value: string, booked: string, line: number): CalendarDate {
  // Interest is valued on 30 February at some banks, so beside a booking date any day will do.
  const valueDay = booked === '' || !/^0229|^0230/.test(value.slice(2)) ? value.slice(2) : '0228';
  const valueDate = dateOf(yearOf(value), valueDay, line, value);
  if (booked === '' || booked === '0000' || booked === valueDay) return valueDate;
  const monthsLater = Number(booked.slice(0, 2)) - Number(value.slice(2, 4));
  const years = Math.abs(monthsLater) > 6 ? -Math.sign(monthsLater) : 0;
  return dateOf(yearOf(value) + years, booked, line, booked);
}

function amountOf(text: string, negative: boolean, line: number): Amount {
  const parts = /^(\d+)(?:,(\d*)|\.(\d\d?))?$/.exec(text);
  const amount = parts && amountOfDigits(parts[1] ?? '', parts[2] ?? parts[3] ?? '', negative);
  if (amount === null) throw brokenAt(line, statementProblem('bad-amount', text));
  return amount;
}

export function readBalance({ lines: [text = ''], line }: Field): Balance {
  const parts = BALANCE.exec(text.trim());
  if (!parts) throw brokenAt(line, statementProblem('bad-balance', text));
  const [, side, date = '', currency = '', amount = ''] = parts;
  return {
    date: dateOf(yearOf(date), date.slice(2), line, date),
    currency,
    amount: amountOf(amount, side === 'D', line),
  };
}

export function readEntry({ lines: [text = '', ...notes], line }: Field): Entry {
  const parts = ENTRY.exec(text.trim());
  const [, value = '', booked = '', side, amount = '', rest = ''] = parts ?? [];
  // A letter typed into an amount would otherwise pass for the start of the transaction code.
  const isWhole = /[,.]\d\d$/.test(amount) || /^[NFS][^,.]{3}/.test(rest);
  if (!parts || !isWhole) throw brokenAt(line, statementProblem('bad-entry', text));
  const reference = rest.split('//')[1]?.trim() ?? '';
  return {
    date: bookingDate(value, booked.trim(), line),
    // A reversed credit takes money out, and a reversed debit brings it back.
    amount: amountOf(amount, side === 'D' || side === 'RC', line),
    reference: reference === 'NONREF' ? '' : reference,
    note: notes.join(' '),
  };
}

/** MT942 states the count and sum of its debits (:90D:) and credits (:90C:). */
export function readTotal({ lines: [text = ''], line }: Field): { count: number; sum: Amount } {
  const [, count = '', sum = text] = /^(\d+)[A-Z]{3}(.+)$/.exec(text.trim()) ?? [];
  return { count: Number(count), sum: amountOf(sum, false, line) };
}
