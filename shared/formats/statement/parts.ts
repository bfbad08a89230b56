/** What the readers of every format have in common. */
import { parseDate, type CalendarDate } from '#shared/core/dates';
import { hundredths, type Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import type { BankStatement, BankTransaction } from '#shared/domain/statements/statement';

export interface Reading {
  readonly statements: BankStatement[];
  readonly warnings: Problem[];
}

export type Description = Omit<BankTransaction, 'date' | 'amount' | 'line' | 'batch'>;

/** Keeps the sum of any file's amounts within exact integers. */
const MOST_WHOLE_DIGITS = 12;

/** Null if there are too many digits, or a part of a hundredth. */
export function amountOfDigits(whole: string, fraction: string, negative: boolean): Amount | null {
  const digits = whole.replace(/^0+/, '');
  if (digits.length > MOST_WHOLE_DIGITS || /[^0]/.test(fraction.slice(2))) return null;
  const count = Number(digits + fraction.slice(0, 2).padEnd(2, '0'));
  return hundredths(negative ? 0 - count : count);
}

const realDays = new Set<CalendarDate>();

/** Whether `YYYY-MM-DD` is in the calendar. A long file names the same few days many times over. */
export function isRealDay(text: string): boolean {
  if (!realDays.has(text) && parseDate(text) === text) realDays.add(text);
  return realDays.has(text);
}

export function tidy(text: string): string {
  const trimmed = text.trim();
  const isTidy = !/[^ -~ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]| {2}/.test(trimmed);
  return isTidy ? trimmed : cleanText(trimmed).replace(/\s+/g, ' ');
}

/** Banks lead an account with a slash, or with an apostrophe that keeps it text in a spreadsheet. */
export function tidyAccount(text: string): string {
  if (!/\W/.test(text)) return text;
  return tidy(text)
    .replace(/[\s'"=]/g, '')
    .replace(/^\/+/, '');
}

/** A transaction with no title, such as a fee, is titled by its kind of operation. */
export function transactionOf(
  date: CalendarDate,
  amount: Amount,
  line: number,
  texts: Partial<Description>,
): BankTransaction {
  const operation = tidy(texts.operation ?? '');
  return {
    date,
    amount,
    title: tidy(texts.title ?? '') || operation,
    counterparty: tidy(texts.counterparty ?? ''),
    counterpartyAccount: tidyAccount(texts.counterpartyAccount ?? ''),
    virtualAccount: tidyAccount(texts.virtualAccount ?? ''),
    operation,
    reference: tidy(texts.reference ?? ''),
    line,
  };
}

/** For messages: ` 12 (PL61…)`, with as much as the file gives. */
export function nameOf({ number, account }: BankStatement): string {
  return (number && ` ${number}`) + (account && ` (${account})`);
}

/** A Polish account is written with or without its `PL`. */
export function isSameAccount(left: string, right: string): boolean {
  return left !== '' && left.replace(/^PL/, '') === right.replace(/^PL/, '');
}

export function joined(readings: readonly Reading[]): Reading {
  return {
    statements: readings.flatMap(({ statements }) => statements),
    warnings: readings.flatMap(({ warnings }) => warnings),
  };
}
