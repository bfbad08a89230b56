/** The table of a document's lines, and its totals by rate. */
import { formatDecimal } from '#shared/core/decimal';
import { formatAmount, subtract } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { LineTerms } from '#shared/domain/documents/lines';
import { lineValue, sumTotals, totalsByLine } from '#shared/domain/vat/calculator';
import type { PricingRule, RateTotal, Totals, ValuedLine } from '#shared/domain/vat/calculator';
import { EXEMPT, formatRate, OUT_OF_SCOPE, type RateCode } from '#shared/domain/vat/rates';
import type { PrintColumn, PrintTable } from './model';
import { WORDS } from './words/words';

type Line = LineTerms & ValuedLine & { readonly pkwiu?: string };
export type NumberedLine = Line & Totals & { readonly ordinal: number };

export interface LineColumn extends PrintColumn {
  readonly text: (line: NumberedLine) => string;
}

/** How much a line says about VAT: nothing, its rate, or also its net, VAT and gross. */
export type VatDetail = 'none' | 'rate' | 'amounts';

export function numberLines(lines: readonly Line[], rule: PricingRule): NumberedLine[] {
  return totalsByLine(lines, rule).map((line, index) => ({ ...line, ordinal: index + 1 }));
}

export function rateText(rate: RateCode, language: Language): string {
  const { exempt, outOfScope } = WORDS[language].untaxedRates;
  if (rate === EXEMPT) return exempt;
  return rate === OUT_OF_SCOPE ? outOfScope : formatRate(rate, language);
}

function nameText({ name, pkwiu }: Line): string {
  return pkwiu ? `${name} (PKWiU ${pkwiu})` : name;
}

/** A percentage is not enough: the statute asks for the amount (art. 106e ust. 1 pkt 10). */
function discountText(line: Line, language: Language): string {
  if (line.discount === '0') return '';
  const amount = subtract(lineValue({ ...line, discount: '0' }), line.value);
  return `${formatAmount(amount, language)} (${formatDecimal(line.discount, language)}%)`;
}

function figure(title: string, text: LineColumn['text']): LineColumn {
  return { title, align: 'right', text };
}

function valueColumns(
  { pricing }: PricingRule,
  detail: VatDetail,
  language: Language,
): LineColumn[] {
  const words = WORDS[language];
  const amount = (part: keyof Totals | 'value'): LineColumn =>
    figure(words[part], (line) => formatAmount(line[part], language));
  const rate = figure(words.rate, (line) => rateText(line.rate, language));
  if (detail === 'none') return [amount('value')];
  if (detail === 'rate') return [rate, amount(pricing)];
  return [amount('net'), rate, amount('vat'), amount('gross')];
}

export function lineColumns(
  lines: readonly Line[],
  rule: PricingRule,
  detail: VatDetail,
  language: Language,
): LineColumn[] {
  const words = WORDS[language];
  const priceTitle = detail === 'none' ? words.price : words.prices[rule.pricing];
  const discount = figure(words.discount, (line) => discountText(line, language));
  return [
    figure(words.ordinal, (line) => String(line.ordinal)),
    { title: words.item, align: 'left', grows: true, text: nameText },
    figure(words.quantity, (line) => formatDecimal(line.quantity, language)),
    { title: words.unit, align: 'left', text: (line) => line.unit },
    figure(priceTitle, (line) => formatDecimal(line.price, language, 2)),
    ...(lines.some((line) => line.discount !== '0') ? [discount] : []),
    ...valueColumns(rule, detail, language),
  ];
}

export function lineTable(
  title: string | null,
  columns: readonly LineColumn[],
  lines: readonly NumberedLine[],
): PrintTable {
  return {
    title,
    columns: columns.map(({ text: _text, ...column }) => column),
    rows: lines.map((line) => columns.map(({ text }) => text(line))),
    totalRow: null,
  };
}

export function totalsText({ net, vat, gross }: Totals, language: Language): string[] {
  return [net, vat, gross].map((amount) => formatAmount(amount, language));
}

export function totalsColumns(language: Language): PrintColumn[] {
  const { rate, net, vat, gross } = WORDS[language];
  return [
    { title: rate, align: 'left' },
    ...[net, vat, gross].map((title): PrintColumn => ({ title, align: 'right' })),
  ];
}

export function summaryTable(
  title: string | null,
  totals: readonly RateTotal[],
  language: Language,
): PrintTable | null {
  if (totals.length === 0) return null;
  return {
    title,
    columns: totalsColumns(language),
    rows: totals.map((total) => [rateText(total.rate, language), ...totalsText(total, language)]),
    totalRow: [WORDS[language].total, ...totalsText(sumTotals(totals), language)],
  };
}
