/** What a report says around its rows, the same in every format. */
import { formatDate } from '#shared/core/dates';
import { formatAmount, formatMoney } from '#shared/core/money';
import { phrase, type Language, type Phrase } from '#shared/core/phrase';
import { isFigureColumn } from './model';
import type { Cell, Column, Figure, WholeReport } from './model';

const TOTAL = phrase('Razem', 'Total');
const SEARCH = phrase('Szukany tekst', 'Search');
const FILTERS = phrase('Filtry', 'Filters');
const SAMPLE_DATA = phrase('Dane przykładowe', 'Sample data');
export const NO_ROWS = phrase('Brak pozycji.', 'No entries.');

function periodPhrase({ period, query }: WholeReport): Phrase | null {
  const from = query.from && formatDate(query.from);
  const to = query.to && formatDate(query.to);
  if (period === 'none') return null;
  if (period === 'as-of') return to ? phrase(`Stan na ${to}`, `As of ${to}`) : null;
  if (from && to) return phrase(`Od ${from} do ${to}`, `From ${from} to ${to}`);
  if (from) return phrase(`Od ${from}`, `From ${from}`);
  return to ? phrase(`Do ${to}`, `Up to ${to}`) : phrase('Cały okres', 'All dates');
}

export function companyText({ company }: WholeReport): string {
  return `${company.name}, NIP ${company.nip}`;
}

/** The period, filters and search, so that a part of a register cannot pass for the whole. */
export function scopeLines(report: WholeReport, language: Language): string[] {
  const { filters: chosen = {}, search = '' } = report.query;
  const labels = report.filters.flatMap(({ key, options }) =>
    options.filter(({ value }) => value === chosen[key]).map(({ label }) => label[language]),
  );
  return [
    periodPhrase(report)?.[language] ?? '',
    labels.length > 0 ? `${FILTERS[language]}: ${labels.join('; ')}` : '',
    search.trim() === '' ? '' : `${SEARCH[language]}: ${search.trim()}`,
    report.company.demo ? SAMPLE_DATA[language] : '',
  ].filter(Boolean);
}

export function figureAmount(
  { amount, currency }: Figure['amounts'][number],
  language: Language,
): string {
  return currency ? formatMoney(amount, language, currency) : formatAmount(amount, language);
}

export function figureText({ title, amounts }: Figure, language: Language): string {
  const parts = amounts.map((part) =>
    `${part.title?.[language] ?? ''} ${figureAmount(part, language)}`.trim(),
  );
  return `${title[language]}: ${parts.join('; ')}`;
}

/** The totals as one more row, named in its first column of text. Null if nothing is totalled. */
export function totalCells(
  { totals }: WholeReport,
  columns: readonly Column[],
): Readonly<Record<string, Cell>> | null {
  if (!columns.some(({ key }) => key in totals)) return null;
  const named = columns.find((column) => !isFigureColumn(column));
  return named ? { ...totals, [named.key]: TOTAL } : totals;
}
