/** Totals by rate. Deposits are outside the VAT base, so they stay out of every table here. */
import { isPresent } from '#shared/core/collections';
import { sumOf, type Currency } from '#shared/core/money';
import type { AdvancePart } from '#shared/domain/sales/invoice';
import { sumTotals, type RateTotal, type Totals } from '#shared/domain/vat/calculator';
import type { VatRow } from '#shared/domain/vat/register';
import { carriesVat, MARGIN } from '#shared/domain/vat/rates';
import type { PrintColumn, PrintField, PrintTable } from './model';
import { citations, fields } from './parts';
import { isDeposit, partText, rateText, withoutDeposits, type TableStyle } from './tables';
import type { Word, Wording } from './wording';

/** VAT in PLN, as the books hold it. */
export type HomeVat = readonly Pick<VatRow, 'rate' | 'vat' | 'mark'>[];

const PARTS = ['net', 'vat', 'gross'] as const;

export function figureColumn(title: string): PrintColumn {
  return { title, align: 'right' };
}

export function totalsText(totals: Totals, wording: Wording): string[] {
  return PARTS.map((part) => partText(totals, part, wording));
}

/** What is sold on a margin has no net to add up. */
function sumShown(totals: readonly RateTotal[]): Totals {
  return {
    ...sumTotals(totals.filter(({ rate }) => rate !== MARGIN)),
    gross: sumTotals(totals).gross,
  };
}

export function totalsColumns({ caption }: Wording): PrintColumn[] {
  return [
    { title: caption('rate'), align: 'left' },
    ...PARTS.map((part) => figureColumn(caption(part))),
  ];
}

/** An invoice in a currency must also give each rate's VAT in PLN (art. 106e ust. 11). */
export function summaryTable(
  title: Word | null,
  allTotals: readonly RateTotal[],
  { wording, detail }: Pick<TableStyle, 'wording' | 'detail'>,
  homeVat: HomeVat | null = null,
): PrintTable | null {
  const totals = withoutDeposits(allTotals);
  if (totals.length === 0 || detail !== 'amounts') return null;
  const hasHomeVat = homeVat !== null && totals.some(({ rate }) => carriesVat(rate));
  const inHome = (rate?: string): string[] => {
    if (!hasHomeVat) return [];
    if (rate === MARGIN) return ['–'];
    const rows = homeVat.filter(
      (row) => !row.mark?.startsWith('margin') && (rate === undefined || row.rate === rate),
    );
    return [wording.amount(sumOf(rows, ({ vat }) => vat))];
  };
  return {
    title: title && wording.word(title),
    narrow: true,
    columns: [
      ...totalsColumns(wording),
      ...(hasHomeVat ? [figureColumn(wording.caption('homeVat'))] : []),
    ],
    rows: totals.map((total) => [
      rateText(total.rate, wording),
      ...totalsText(total, wording),
      ...inHome(total.rate),
    ]),
    totalRow: [wording.word('total'), ...totalsText(sumShown(totals), wording), ...inHome()],
  };
}

export type Stage = readonly [title: Word, totals: readonly RateTotal[]];

/** The sums that lead to a document's own: a table each or, with no VAT to show, a line each. */
export function stages(
  style: TableStyle,
  currency: Currency,
  ...all: Stage[]
): { tables: PrintTable[]; subtotals: PrintField[] } {
  const { caption, money } = style.wording;
  const tables = all.map(([title, totals]) => summaryTable(title, totals, style));
  const subtotals = all
    .filter((_, index) => tables[index] === null)
    .map(([title, totals]) => ({
      label: caption(title),
      value: money(sumTotals(withoutDeposits(totals)).gross, currency),
    }));
  return { tables: tables.filter(isPresent), subtotals };
}

export function deductionsTable(
  deductions: readonly AdvancePart[],
  { wording, detail }: TableStyle,
): PrintTable {
  const showsVat = detail === 'amounts';
  const cells = (rate: string, totals: Totals): string[] =>
    showsVat ? [rate, ...totalsText(totals, wording)] : [wording.amount(totals.gross)];
  return {
    title: wording.word('deductedAdvances'),
    columns: [
      { title: wording.caption('advanceInvoice'), align: 'left', grows: true },
      ...(showsVat ? totalsColumns(wording) : [figureColumn(wording.caption('value'))]),
    ],
    rows: deductions.flatMap(({ advance, totals }) =>
      totals.map((total, index) => [
        index === 0 ? citations([advance], wording) : '',
        ...cells(rateText(total.rate, wording), total),
      ]),
    ),
    totalRow: [
      wording.word('total'),
      ...cells('', sumShown(deductions.flatMap(({ totals }) => totals))),
    ],
  };
}

/** How the amount to pay comes from the sale and the deposits. */
export function depositSubtotals(
  totals: readonly RateTotal[],
  currency: Currency,
  { word, money }: Wording,
): PrintField[] {
  const deposits = totals.filter(isDeposit);
  if (deposits.length === 0) return [];
  return fields(
    [word('withoutDeposits'), money(sumTotals(withoutDeposits(totals)).gross, currency)],
    [word('depositTotal'), money(sumTotals(deposits).gross, currency)],
  );
}
