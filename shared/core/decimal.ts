/**
 * Prices, quantities and percentages are exact decimals, stored as text such as "313.224912".
 */
import { Decimal as DecimalJs } from 'decimal.js';
import type { Language } from './phrase';

/** Wide enough that quantity × price × discount is exact for every value the forms allow. */
export const Decimal = DecimalJs.clone({ precision: 60, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

/** Digits with an optional minus and dot: no exponent, no grouping. */
export type DecimalText = string;

const PLAIN = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)$/;
const GROUPED_BY_DOTS = /^[-+]?\d{1,3}(\.\d{3})+,\d+$/;
const GROUPED_BY_COMMAS = /^[-+]?\d{1,3}(,\d{3})+\.\d+$/;
const GROUPED_BY_SPACES = /^[-+]?\d{1,3}(\s\d{3})+([.,]\d*)?$/;

/**
 * Reads a number as people type it: `1 234,5`, `1234.50`, `1.234,50`, `12,50 zł`.
 * A lone dot or comma is always the decimal mark. Anything doubtful, like `12 34`, is null.
 */
export function parseDecimal(typed: string): Decimal | null {
  let text = typed
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/\s*(zł|zl|pln|%)$/i, '');
  if (GROUPED_BY_DOTS.test(text)) text = text.replaceAll('.', '');
  else if (GROUPED_BY_COMMAS.test(text)) text = text.replaceAll(',', '');
  else if (GROUPED_BY_SPACES.test(text)) text = text.replace(/\s/g, '');
  return PLAIN.test(text) ? new Decimal(text.replace(',', '.')) : null;
}

/** Whoever types `1.500` as an amount means fifteen hundred, so it must not pass for 1,50. */
export function looksLikeThousands(typed: string): boolean {
  return /^\D?[1-9]\d{0,2}[.,]\d{3}\D*$/.test(typed);
}

const MARKS = {
  pl: { group: '\u00a0', decimal: ',' },
  en: { group: ',', decimal: '.' },
} as const;

/** `1234.5` with two places is `1 234,50` in Polish. Further places are kept, never rounded. */
export function formatDecimal(value: DecimalText, language: Language, minimumPlaces = 0): string {
  const [whole = '0', fraction = ''] = value.split('.');
  const { group, decimal } = MARKS[language];
  const places = fraction.padEnd(minimumPlaces, '0');
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (places ? decimal + places : '');
}
