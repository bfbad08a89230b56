/**
 * Amounts and dates as banks and spreadsheets write them. What could be read in two ways, such as
 * `1.234` or `01/02/2026`, is refused, unless the file or the user settles it.
 */
import { parseDate, type CalendarDate } from '#shared/core/dates';
import type { Amount, Currency } from '#shared/core/money';
import { amountOfDigits } from '../statement/parts';
import { brokenAt, statementProblem } from '../statement/problems';
import type { DateOrder } from './mapping';

const UNIT =
  /^(?<sign>[-+]?) ?(?<before>[A-Z]{3}|[€$£])|(?<after>[A-Za-z]{3}|z[łl]\.?|Z[ŁL]|[€$£])$/;
const SYMBOLS: Readonly<Record<string, Currency>> = {
  ZŁ: 'PLN',
  ZL: 'PLN',
  '€': 'EUR',
  $: 'USD',
  '£': 'GBP',
};
/** Thousands are set apart in one way throughout, and not as the decimals are. */
const NUMBER = /^(\d+|[1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2\d)[.,](\d+))?$/;
const PLAIN_NUMBER = /^(\d+)()(?:[.,](\d+))?$/;

/** A spreadsheet guards text with an apostrophe, or as `="…"`. */
export function unguarded(cell: string): string {
  return /^['=]/.test(cell) ? cell.replace(/^(?:'|=")(.*?)['"]?$/s, '$1').trim() : cell;
}

export function readCurrency(text: string, line: number): Currency {
  const code = text.toUpperCase().replace('.', '');
  const currency = SYMBOLS[code] ?? code;
  if (!/^[A-Z]{3}$/.test(currency)) throw brokenAt(line, statementProblem('bad-currency', text));
  return currency;
}

export interface Money {
  readonly amount: Amount;
  /** Empty unless the cell names one. */
  readonly currency: Currency;
}

export function parseMoney(cell: string): Money | 'bad-amount' | 'ambiguous-amount' {
  const text = unguarded(cell).replace(/\s/g, ' ').replace(/[−–—]/g, '-');
  const { sign = '', before, after } = UNIT.exec(text)?.groups ?? {};
  const signed = sign + text.replace(UNIT, '').trim();
  const [, lead = '', digits = '', trail = ''] = /^([-+(]?) ?(.*?) ?([-)]?)$/s.exec(signed) ?? [];
  if (!['', '+', '-', '()'].includes(lead + trail)) return 'bad-amount';
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return 'ambiguous-amount';
  const [, whole, , fraction = ''] = PLAIN_NUMBER.exec(digits) ?? NUMBER.exec(digits) ?? [];
  const isNegative = /[-(]/.test(lead + trail);
  const amount = whole ? amountOfDigits(whole.replace(/\D/g, ''), fraction, isNegative) : null;
  if (amount === null) return 'bad-amount';
  const unit = before ?? after;
  return { amount, currency: unit ? readCurrency(unit, 0) : '' };
}

export function readMoney(cell: string, line: number): Money {
  const money = parseMoney(cell);
  if (typeof money === 'string') throw brokenAt(line, statementProblem(money, cell));
  return money;
}

const DATE = /^(\d{1,4})([-./])(\d\d?)\2(\d{1,4})(?: ?r\.?)?(?:[T, ]+\d\d?:\d\d[\d:.+ APMZ-]*)?$/;

/** With slashes, a day above twelve anywhere in the column tells the order of them all. */
export function dateOrderOf(cells: readonly string[]): DateOrder | undefined {
  const slashed = cells.flatMap((cell) => {
    const parts = /^(\d\d?)\/(\d\d?)\/(\d+)/.exec(unguarded(cell));
    return parts ? [parts] : [];
  });
  // 26/01/08 may open with its year, so a short year proves nothing.
  if (slashed.some(([, first, , year]) => Number(first) > 12 && year?.length === 4))
    return 'day-first';
  return slashed.some(([, , second]) => Number(second) > 12) ? 'month-first' : undefined;
}

const MONTHS = [
  'sty|jan',
  'lut|feb',
  'mar',
  'kwi|apr',
  'maj|may',
  'cze|jun',
  'lip|jul',
  'sie|aug',
  'wrz|sep',
  'pa[źz]|oct',
  'lis|nov',
  'gru|dec',
].map((names) => new RegExp(`^(${names})`, 'i'));

/** `8 sty 2026`, `08-Jan-2026` and `20260108` as `2026-1-8` and the like. */
function inDigits(text: string): string {
  const [, day, name = '', year] = /^(\d\d?)[ .-](\p{L}{3,})[ .-]+(\d{4})$/u.exec(text) ?? [];
  if (!day) return text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  return `${year}-${MONTHS.findIndex((month) => month.test(name)) + 1}-${day}`;
}

function readDate(cell: string, line: number, order: DateOrder | undefined): CalendarDate {
  const text = inDigits(unguarded(cell));
  if (text === '') throw brokenAt(line, statementProblem('no-date'));
  const [, first = '', mark, second = '', last = ''] = DATE.exec(text) ?? [];
  const isYearLast = first.length < 4;
  const isOpen =
    (mark === '/' && Number(first) !== Number(second)) || (mark !== '.' && last.length < 4);
  if (mark && isYearLast && isOpen && !order) {
    throw brokenAt(line, statementProblem('ambiguous-date', cell));
  }
  const isMonthFirst = isYearLast && order === 'month-first';
  const date = parseDate(
    isMonthFirst ? `${second}-${first}-${last}` : `${first}-${second}-${last}`,
  );
  if (!date) throw brokenAt(line, statementProblem('bad-date', cell));
  return date;
}

/** Remembers its answers, since a file holds few dates many times over. */
export function dateReader(
  order: DateOrder | undefined,
): (cell: string, line: number) => CalendarDate {
  const known = new Map<string, CalendarDate>();
  return (cell, line) => {
    const date = known.get(cell) ?? readDate(cell, line, order);
    known.set(cell, date);
    return date;
  };
}
