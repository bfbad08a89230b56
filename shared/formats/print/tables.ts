/** The table of a document's lines. */
import { magnitude, subtract } from '#shared/core/money';
import type { LineTerms } from '#shared/domain/documents/lines';
import { lineValue, totalsByLine } from '#shared/domain/vat/calculator';
import type { PricingRule, Totals, ValuedLine } from '#shared/domain/vat/calculator';
import { DEPOSIT, EU_SERVICES, EXEMPT, MARGIN, OUT_OF_SCOPE } from '#shared/domain/vat/rates';
import { percentOf, type RateCode } from '#shared/domain/vat/rates';
import type { PrintColumn, PrintTable } from './model';
import type { Word, Wording } from './wording';

type Line = LineTerms &
  ValuedLine & {
    readonly pkwiu?: string;
    readonly grade?: string | undefined;
    /** Stands under the name. */
    readonly remark?: string;
  };
export type NumberedLine = Line & Totals & { readonly ordinal: number };

interface LineColumn extends PrintColumn {
  readonly text: (line: NumberedLine) => string;
}

/** How much a line says about VAT: nothing, its rate, or also its net, VAT and gross. */
export type VatDetail = 'none' | 'rate' | 'amounts';

export interface TableStyle {
  readonly wording: Wording;
  readonly pricing: PricingRule['pricing'];
  readonly detail: VatDetail;
}

export function isDeposit({ rate }: { readonly rate: RateCode }): boolean {
  return rate === DEPOSIT;
}

export function withoutDeposits<Part extends { readonly rate: RateCode }>(
  parts: readonly Part[],
): Part[] {
  return parts.filter((part) => !isDeposit(part));
}

function isOutOfScope(rate: RateCode): boolean {
  return rate === OUT_OF_SCOPE || rate === EU_SERVICES;
}

/** A sale that is wholly exempt, or taxed abroad, shows no VAT (art. 106e ust. 4 and 5). */
export function detailOf(lines: readonly Line[]): VatDetail {
  const rates = withoutDeposits(lines).map(({ rate }) => rate);
  if (rates.length === 0) return 'amounts';
  if (rates.every((rate) => rate === EXEMPT)) return 'none';
  return rates.every(isOutOfScope) ? 'rate' : 'amounts';
}

/** Deposits have a table of their own, so they are counted apart. */
export function numberLines(lines: readonly Line[], rule: PricingRule): NumberedLine[] {
  const counts = { deposits: 0, others: 0 };
  return totalsByLine(lines, rule).map((line) => ({
    ...line,
    ordinal: ++counts[isDeposit(line) ? 'deposits' : 'others'],
  }));
}

export function rateText(rate: RateCode, { word, decimal }: Wording): string {
  if (rate === EXEMPT) return word('exempt');
  if (rate === MARGIN) return word('margin');
  if (rate === DEPOSIT) return word('depositTotal');
  return isOutOfScope(rate) ? word('outOfScope') : `${decimal(percentOf(rate).toFixed())}%`;
}

/** The same wording with other captions, for a document that names its columns in its own way. */
export function renamed(wording: Wording, names: Partial<Record<Word, Word>>): Wording {
  return { ...wording, caption: (name) => wording.caption(names[name] ?? name) };
}

function nameText({ name, pkwiu, grade, remark }: Line): string {
  if (grade) return `${name}, ${grade}`;
  return [pkwiu ? `${name} (PKWiU ${pkwiu})` : name, remark].filter(Boolean).join('\n');
}

/** Beside ordinary lines, one on a margin shows only what the buyer pays. */
export function partText(
  totals: Totals & { readonly rate?: RateCode },
  part: keyof Totals,
  { amount }: Wording,
): string {
  return totals.rate === MARGIN && part !== 'gross' ? '–' : amount(totals[part]);
}

/** A percentage is not enough: the statute asks for the amount (art. 106e ust. 1 pkt 10). */
function discountText(line: Line, { amount, decimal }: Wording): string {
  if (line.discount === '0') return '';
  const given = subtract(lineValue({ ...line, discount: '0' }), line.value);
  return `${amount(given)} (${decimal(line.discount)}%)`;
}

function figure(title: string, text: LineColumn['text']): LineColumn {
  return { title, align: 'right', text };
}

function nameColumns({ caption }: Wording): LineColumn[] {
  return [
    figure(caption('ordinal'), (line) => String(line.ordinal)),
    { title: caption('item'), align: 'left', grows: true, hasRemarks: true, text: nameText },
  ];
}

function valueColumns({ wording, pricing, detail }: TableStyle): LineColumn[] {
  const amount = (part: keyof Totals | 'value'): LineColumn =>
    figure(wording.caption(part), (line) =>
      part === 'value' ? wording.amount(line.value) : partText(line, part, wording),
    );
  const rate = figure(wording.caption('rate'), (line) => rateText(line.rate, wording));
  if (detail === 'none') return [amount('value')];
  if (detail === 'rate') return [rate, amount(pricing)];
  return [amount('net'), rate, amount('vat'), amount('gross')];
}

function lineColumns(lines: readonly Line[], style: TableStyle): LineColumn[] {
  const { wording, pricing, detail } = style;
  const { caption, decimal } = wording;
  const discount = figure(caption('discount'), (line) => discountText(line, wording));
  return [
    ...nameColumns(wording),
    figure(caption('quantity'), (line) => decimal(line.quantity)),
    { title: caption('unit'), align: 'left', text: (line) => wording.unit(line.unit) },
    figure(caption(detail === 'none' ? 'price' : `${pricing}Price`), (line) =>
      decimal(line.price, 2),
    ),
    ...(lines.some((line) => line.discount !== '0') ? [discount] : []),
    ...valueColumns(style),
  ];
}

function tableOf(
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

/** Tables with the same columns, as "before" and "after" need. An empty one is left out. */
export function lineTables(
  style: TableStyle,
  ...parts: (readonly [title: Word | null, lines: readonly NumberedLine[]])[]
): PrintTable[] {
  const columns = lineColumns(
    parts.flatMap(([, lines]) => lines),
    style,
  );
  return parts
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => tableOf(title && style.wording.word(title), columns, lines));
}

/** The lines and, apart from them, the deposits. A draft with neither still shows its columns. */
export function contentTables(
  title: Word | null,
  lines: readonly NumberedLine[],
  style: TableStyle,
): PrintTable[] {
  if (lines.length === 0) return [tableOf(null, lineColumns([], style), [])];
  return [
    ...lineTables(style, [title, withoutDeposits(lines)]),
    ...lineTables({ ...style, detail: 'none' }, ['deposits', lines.filter(isDeposit)]),
  ];
}

/** Lines that are only amounts, with no quantity or price. */
export function amountsTable(lines: readonly NumberedLine[], style: TableStyle): PrintTable {
  return tableOf(null, [...nameColumns(style.wording), ...valueColumns(style)], lines);
}

/** A note's title says which way it goes, so its amounts stand without a sign. */
export function noteTable(lines: readonly NumberedLine[], style: TableStyle): PrintTable {
  const isCredit = lines.every(({ value }) => value <= 0);
  return amountsTable(
    lines.map((line) => (isCredit ? { ...line, value: magnitude(line.value) } : line)),
    style,
  );
}
