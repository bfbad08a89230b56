/** What the readers of every format have in common. */
import { hundredths, type Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import type { BankStatement, BankTransaction } from '#shared/domain/statements/statement';

export interface Reading {
  readonly statements: BankStatement[];
  readonly warnings: Problem[];
}

export type Description = Omit<BankTransaction, 'date' | 'amount' | 'line'>;

/** Keeps the sum of any file's amounts within exact integers. */
const MOST_WHOLE_DIGITS = 12;

/** Null if there are too many digits, or a part of a hundredth. */
export function amountOfDigits(whole: string, fraction: string, negative: boolean): Amount | null {
  const digits = whole.replace(/^0+/, '');
  if (digits.length > MOST_WHOLE_DIGITS || /[^0]/.test(fraction.slice(2))) return null;
  const count = Number(digits + fraction.slice(0, 2).padEnd(2, '0'));
  return hundredths(negative ? 0 - count : count);
}

export function tidy(text: string): string {
  if (text === '') return text;
  const isPlain = /^[ -~ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]*$/.test(text);
  return (isPlain ? text : cleanText(text)).replace(/\s+/g, ' ').trim();
}

/** Banks lead an account with a slash, or with an apostrophe that keeps it text in a spreadsheet. */
export function tidyAccount(text: string): string {
  return tidy(text)
    .replace(/[\s'"=]/g, '')
    .replace(/^\/+/, '');
}

export function described(texts: Partial<Description>): Description {
  return {
    title: tidy(texts.title ?? ''),
    counterparty: tidy(texts.counterparty ?? ''),
    counterpartyAccount: tidyAccount(texts.counterpartyAccount ?? ''),
    virtualAccount: tidyAccount(texts.virtualAccount ?? ''),
    operation: tidy(texts.operation ?? ''),
    reference: tidy(texts.reference ?? ''),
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
