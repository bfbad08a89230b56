/** Readers for the values of flags. A value that cannot be read is wrong usage. */
import { parseDate, type CalendarDate, type Period } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { mustBeOneOf, wrongUsage } from './failure';

type Reader<Value> = (typed: string) => Value;

export function date(flag: string): Reader<CalendarDate> {
  return (typed) => {
    const parsed = parseDate(typed);
    if (parsed) return parsed;
    throw wrongUsage(
      phrase(
        `${flag}: „${typed}” nie jest datą z lat 1990–2099. Wpisz np. 2026-12-31.`,
        `${flag}: “${typed}” is not a date in 1990–2099. Type one such as 2026-12-31.`,
      ),
    );
  };
}

export function wholeNumber(flag: string, least: number, most: number): Reader<number> {
  return (typed) => {
    const value = Number(typed);
    if (/^\d+$/.test(typed) && value >= least && value <= most) return value;
    throw wrongUsage(
      phrase(
        `${flag}: wpisz liczbę całkowitą od ${least} do ${most}.`,
        `${flag}: type a whole number from ${least} to ${most}.`,
      ),
    );
  };
}

export function oneOf<Choice extends string>(
  flag: string,
  choices: readonly Choice[],
): Reader<Choice> {
  return (typed) => {
    const choice = choices.find((candidate) => candidate === typed);
    if (choice === undefined) throw mustBeOneOf(flag, typed, choices);
    return choice;
  };
}

/** A script's unset variable must not quietly stand for the current folder. */
export function path(flag: string): Reader<string> {
  return (typed) => {
    if (typed !== '') return typed;
    throw wrongUsage(phrase(`${flag}: ścieżka jest pusta.`, `${flag}: the path is empty.`));
  };
}

/** Gathers a repeated `--filter key=value`. */
export function filter(
  typed: string,
  earlier: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.+)$/.exec(typed) ?? [];
  if (key !== undefined && value !== undefined) return { ...earlier, [key]: value };
  throw wrongUsage(
    phrase(
      '--filter: wpisz klucz=wartość, np. status=overdue.',
      '--filter: type key=value, such as status=overdue.',
    ),
  );
}

/** Gathers a repeated `--rate EUR=4.25`. */
export function rate(
  typed: string,
  earlier: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const [, currency, value = ''] = /^([A-Za-z]{3})=(\d{1,3}(?:[.,]\d{1,8})?)$/.exec(typed) ?? [];
  if (currency && /[1-9]/.test(value))
    return { ...earlier, [currency.toUpperCase()]: value.replace(',', '.') };
  throw wrongUsage(
    phrase(
      '--rate: wpisz waluta=kurs, np. EUR=4.25.',
      '--rate: type currency=rate, such as EUR=4.25.',
    ),
  );
}

export function period({ from, to }: Period): Period {
  if (from === undefined || to === undefined || from <= to) return { from, to };
  throw wrongUsage(
    phrase(`--from ${from} wypada po --to ${to}.`, `--from ${from} is after --to ${to}.`),
  );
}
