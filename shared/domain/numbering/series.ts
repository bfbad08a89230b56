/**
 * A series gives out numbers by a mask. `FV/{N}/{MM}/{RRRR}` with a monthly reset makes
 * FV/1/12/2026, FV/2/12/2026 and, in January, FV/1/01/2027. `{NNN}` pads the counter to three
 * digits, and `{RR}` is the short year. One device owns each series, which is what keeps numbers
 * gapless and unique without a network.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';
import { defineProblems, type Problem } from '#shared/core/result';
import type { Holding } from '../desks/desk';

/** Each till has series of these kinds to itself. */
export const TILL_SERIES_KINDS = [
  'receipt',
  'daily-report',
  'till-return',
  'till-mistake',
  'shift',
] as const;

export const SERIES_KINDS = [
  'sales-invoice',
  'sales-correction',
  'advance-invoice',
  'pro-forma',
  'accounting-note',
  'own-use',
  'self-billed-sale',
  'imported-sale',
  'purchase',
  'farmer-invoice',
  'self-billing',
  'cash-in',
  'cash-out',
  'bank',
  'explanation',
  'transfer-batch',
  'cash-report',
  'bank-report',
  'advance-settlement',
  'fifo-differences',
  'currency-exchange',
  'revaluation',
  'reminder',
  'interest-note',
  'balance-confirmation',
  'set-off',
  'write-off',
  'clearing',
  'unsettling',
  'instalment-plan',
  'keyed-item',
  ...TILL_SERIES_KINDS,
  'voiding',
] as const;
export type SeriesKind = (typeof SERIES_KINDS)[number];

/** Each till and bank account has series of these kinds to itself. */
export const ACCOUNT_SERIES_KINDS: Readonly<Record<'cash' | 'bank', readonly SeriesKind[]>> = {
  cash: ['cash-in', 'cash-out', 'cash-report'],
  bank: ['bank-report'],
};

export function accountKindOfSeries(kind: SeriesKind): 'cash' | 'bank' | undefined {
  return (['cash', 'bank'] as const).find((one) => ACCOUNT_SERIES_KINDS[one].includes(kind));
}

/** A self-billing series belongs to one seller, and comes with the agreement. */
export const COMMON_SERIES_KINDS = SERIES_KINDS.filter(
  (kind) => kind !== 'self-billing' && !TILL_SERIES_KINDS.some((one) => one === kind),
);

export const SERIES_KIND_DETAILS: Readonly<Record<SeriesKind, { name: Phrase; symbol: string }>> = {
  'sales-invoice': { name: phrase('Faktury sprzedaży', 'Sales invoices'), symbol: 'FV' },
  'sales-correction': { name: phrase('Faktury korygujące', 'Correcting invoices'), symbol: 'FK' },
  'advance-invoice': { name: phrase('Faktury zaliczkowe', 'Advance invoices'), symbol: 'FZ' },
  'pro-forma': { name: phrase('Faktury pro forma', 'Pro formas'), symbol: 'PF' },
  'accounting-note': { name: phrase('Noty księgowe', 'Accounting notes'), symbol: 'NK' },
  'own-use': { name: phrase('Wydania nieodpłatne', 'Own use and gifts'), symbol: 'WEW' },
  'self-billed-sale': {
    name: phrase('Faktury wystawione przez nabywców', 'Invoices issued by buyers'),
    symbol: 'SN',
  },
  'imported-sale': {
    name: phrase('Sprzedaż z innych programów', 'Sales from other programs'),
    symbol: 'SI',
  },
  'farmer-invoice': { name: phrase('Faktury VAT RR', 'Farmers’ invoices'), symbol: 'RR' },
  'self-billing': { name: phrase('Samofakturowanie', 'Self-billing'), symbol: 'SF' },
  purchase: { name: phrase('Zakupy', 'Purchases'), symbol: 'ZK' },
  'cash-in': { name: phrase('Wpłaty do kasy', 'Cash receipts'), symbol: 'KP' },
  'cash-out': { name: phrase('Wypłaty z kasy', 'Cash payouts'), symbol: 'KW' },
  bank: { name: phrase('Operacje bankowe', 'Bank entries'), symbol: 'OB' },
  explanation: { name: phrase('Wyjaśnienia płatności', 'Payment explanations'), symbol: 'WP' },
  'cash-report': { name: phrase('Raporty kasowe', 'Cash reports'), symbol: 'RK' },
  'bank-report': { name: phrase('Raporty bankowe', 'Bank reports'), symbol: 'RB' },
  'advance-settlement': {
    name: phrase('Rozliczenia zaliczek', 'Advance settlements'),
    symbol: 'RZ',
  },
  'fifo-differences': {
    name: phrase('Różnice kursowe od środków', 'Differences on own funds'),
    symbol: 'RKW',
  },
  'currency-exchange': { name: phrase('Wymiany walut', 'Currency exchanges'), symbol: 'WW' },
  revaluation: { name: phrase('Wyceny bilansowe', 'Revaluations'), symbol: 'WYC' },
  reminder: { name: phrase('Przypomnienia i wezwania', 'Reminders and demands'), symbol: 'WDZ' },
  'interest-note': { name: phrase('Noty odsetkowe', 'Interest notes'), symbol: 'NO' },
  'balance-confirmation': { name: phrase('Potwierdzenia sald', 'Confirmations'), symbol: 'PS' },
  'set-off': { name: phrase('Kompensaty', 'Set-offs'), symbol: 'KOM' },
  'write-off': { name: phrase('Spisania różnic', 'Write-offs'), symbol: 'SP' },
  clearing: { name: phrase('Rozliczenia rozrachunków', 'Clearings'), symbol: 'ROZ' },
  unsettling: { name: phrase('Cofnięcia rozliczeń', 'Settlements undone'), symbol: 'CR' },
  'instalment-plan': { name: phrase('Harmonogramy rat', 'Instalment plans'), symbol: 'HR' },
  'keyed-item': { name: phrase('Rozrachunki ręczne', 'Keyed items'), symbol: 'RO' },
  'transfer-batch': { name: phrase('Paczki przelewów', 'Transfer batches'), symbol: 'PP' },
  receipt: { name: phrase('Paragony', 'Till receipts'), symbol: 'PA' },
  'daily-report': { name: phrase('Raporty dobowe', 'Daily reports'), symbol: 'RD' },
  'till-return': { name: phrase('Zwroty na kasie', 'Returns at the till'), symbol: 'ZW' },
  'till-mistake': { name: phrase('Pomyłki na kasie', 'Mistakes at the till'), symbol: 'PM' },
  shift: { name: phrase('Zmiany', 'Shifts'), symbol: 'ZM' },
  voiding: { name: phrase('Anulowania', 'Voidings'), symbol: 'AN' },
};

export const RESETS = ['monthly', 'yearly'] as const;
export type Reset = (typeof RESETS)[number];

export interface Series extends Holding {
  readonly id: Id;
  readonly kind: SeriesKind;
  readonly mask: string;
  readonly reset: Reset;
  /** Another desk's series for a self-billed seller, in whose place this one is used. */
  readonly standsInFor?: Id;
  /** The till or bank account that has the series to itself. */
  readonly moneyAccountId?: Id;
  /** Lets a firm carry on from another program: one period starts at this counter, not at 1. */
  readonly start: { readonly period: string; readonly counter: number } | null;
  /** Proposed on new documents of its kind. */
  readonly preferred: boolean;
  readonly archived: boolean;
}

/** Kept beside the printed number, so that no rule ever has to take a number apart. */
export interface Numbering {
  readonly seriesId: Id;
  /** `2026-12` or `2026`. */
  readonly period: string;
  readonly counter: number;
}

const TOKEN = /\{(N{1,9}|MM|RR|RRRR)\}/g;

export function defaultMask(kind: SeriesKind): string {
  return `${SERIES_KIND_DETAILS[kind].symbol}/{N}/{MM}/{RRRR}`;
}

export function periodOf(reset: Reset, date: CalendarDate): string {
  return date.slice(0, reset === 'monthly' ? 7 : 4);
}

export function firstCounter({ start }: Series, period: string): number {
  return start?.period === period ? start.counter : 1;
}

export function formatNumber(mask: string, date: CalendarDate, counter: number): string {
  return mask.replace(TOKEN, (_, token: string) => {
    if (token === 'MM') return date.slice(5, 7);
    if (token.startsWith('R')) return date.slice(4 - token.length, 4);
    return String(counter).padStart(token.length, '0');
  });
}

/** The period and counter at which this series would print the given number, if it ever would. */
export function placeInSeries(series: Series, number: string): Numbering | null {
  // Nearly all masks are told apart by their first letters, and this is asked for every document.
  const lead = series.mask.slice(0, series.mask.indexOf('{'));
  if (!number.toUpperCase().startsWith(lead.toUpperCase())) return null;
  const tokens: string[] = [];
  const pattern = series.mask
    .replace(/[.*+?^$()|[\]\\]/g, '\\$&')
    .replace(TOKEN, (_, token: string) => {
      tokens.push(token);
      return token.startsWith('N') ? '(\\d+)' : `(\\d{${token.length}})`;
    });
  const parts = new RegExp(`^${pattern}$`, 'i').exec(number);
  if (!parts) return null;
  const part = (letter: string): string | undefined => {
    const index = tokens.findIndex((token) => token.startsWith(letter));
    return index < 0 ? undefined : parts[index + 1];
  };
  const date = `${(part('R') ?? '').padStart(4, '20')}-${part('M') ?? '01'}-01`;
  const counter = Number(part('N'));
  if (formatNumber(series.mask, date, counter).toUpperCase() !== number.toUpperCase()) return null;
  return { seriesId: series.id, period: periodOf(series.reset, date), counter };
}

const problem = defineProblems({
  'mask-unknown-token': () =>
    phrase(
      'W nawiasach klamrowych mogą stać tylko {N}, {NNN}, {MM}, {RR} i {RRRR}.',
      'Only {N}, {NNN}, {MM}, {RR} and {RRRR} may stand in braces.',
    ),
  'mask-needs-counter': () =>
    phrase(
      'Wzór musi mieć dokładnie jeden licznik {N}.',
      'The mask needs exactly one counter {N}.',
    ),
  'mask-needs-year': () =>
    phrase(
      'Dodaj rok {RRRR}, inaczej numery powtórzą się za rok.',
      'Add the year {RRRR}, or numbers will repeat next year.',
    ),
  'mask-needs-month': () =>
    phrase(
      'Przy numeracji miesięcznej dodaj miesiąc {MM}, inaczej numery się powtórzą.',
      'With a monthly reset, add the month {MM}, or numbers will repeat.',
    ),
});

export function checkMask(mask: string, reset: Reset): Problem | null {
  const tokens = mask.match(TOKEN) ?? [];
  const count = (letter: string): number => tokens.filter((token) => token[1] === letter).length;
  if (/[{}]/.test(mask.replace(TOKEN, ''))) return problem('mask-unknown-token');
  if (count('N') !== 1) return problem('mask-needs-counter');
  if (count('R') === 0) return problem('mask-needs-year');
  if (reset === 'monthly' && count('M') === 0) return problem('mask-needs-month');
  return null;
}
