/** The tables of a sale: its lines, and the sums that lead from them to what it charges. */
import { ownBookingOf } from '#shared/domain/sales/booking';
import { isLineChanged } from '#shared/domain/sales/correction';
import type {
  SalesDocument,
  SalesLine,
  UnissuedCorrection,
  UnissuedInvoice,
  UnissuedSale,
} from '#shared/domain/sales/invoice';
import { isMargin, isOnMargin } from '#shared/domain/sales/procedures';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { differenceByRate } from '#shared/domain/vat/calculator';
import { MARGIN } from '#shared/domain/vat/rates';
import type { DocumentPrint, PrintTable } from './model';
import { lineRemark } from './sale-extras';
import { deductionsTable, depositSubtotals, stages, summaryTable } from './summaries';
import type { HomeVat, Stage } from './summaries';
import { amountsTable, contentTables, detailOf, isDeposit, lineTables } from './tables';
import { noteTable, numberLines, renamed, withoutDeposits, type TableStyle } from './tables';
import type { Wording } from './wording';

type Content = Pick<DocumentPrint, 'tables' | 'summary' | 'subtotals'>;

function styleOf(sale: UnissuedSale, wording: Wording): TableStyle {
  const { kind, pricing, procedure, lines } = sale;
  if (kind === 'accounting-note')
    return { pricing, detail: 'none', wording: renamed(wording, { item: 'subject' }) };
  const all = kind === 'sales-correction' ? [...sale.linesBefore, ...lines] : lines;
  const showsNoVat = isMargin(procedure) && !all.some(({ ownSupply }) => ownSupply);
  return { pricing, wording, detail: showsNoVat ? 'none' : detailOf(all) };
}

/** An issued sale keeps its VAT in PLN. A draft gets it from the rule that will issue it. */
function homeVatOf(sale: UnissuedSale | SalesDocument): HomeVat | null {
  if (!sale.exchange || sale.kind === 'pro-forma') return null;
  if ('effects' in sale) return sale.effects.vatRows;
  const before =
    sale.kind === 'sales-correction'
      ? { ...sale, lines: sale.linesBefore, wholeTotals: sale.wholeTotalsBefore }
      : null;
  return ownBookingOf(sale, before).vatRows;
}

function deductionTables({ deductions }: UnissuedSale, style: TableStyle): PrintTable[] {
  return deductions.length > 0 ? [deductionsTable(deductions, style)] : [];
}

function invoiceContent(invoice: UnissuedInvoice, style: TableStyle): Content {
  const { form, currency, totals } = invoice;
  const lines = numberLines(shownLines(invoice.lines, invoice, style), invoice);
  if (invoice.kind === 'accounting-note')
    return { tables: [noteTable(lines, style)], summary: null, subtotals: [] };
  const isAdvance = form === 'advance';
  const isPart = isAdvance || form === 'final';
  const whole: Stage = [isAdvance ? 'orderValue' : 'wholeDelivery', totalsOfLines(invoice)];
  const { tables, subtotals } = stages(style, currency, ...(isPart ? [whole] : []));
  const title = isAdvance ? 'advanceByRate' : 'remainder';
  return {
    tables: [
      ...contentTables(isAdvance ? 'order' : null, lines, style),
      ...tables,
      ...deductionTables(invoice, style),
    ],
    summary: summaryTable(isPart ? title : null, totals, style, homeVatOf(invoice)),
    subtotals,
  };
}

/** Under a margin scheme the buyer must not learn even which line had its cost or rate changed. */
function shownLines(
  lines: readonly SalesLine[],
  sale: UnissuedSale,
  { wording }: TableStyle,
): (SalesLine & { remark: string })[] {
  return lines.map((line) => ({
    ...line,
    ...(isOnMargin(line, sale.procedure) && { rate: MARGIN, cost: undefined }),
    remark: lineRemark(line, sale, wording),
  }));
}

function changedLineTables(correction: UnissuedCorrection, style: TableStyle): PrintTable[] {
  const { form, vatMethod, partyBefore } = correction;
  const linesBefore = shownLines(correction.linesBefore, correction, style);
  const lines = shownLines(correction.lines, correction, style);
  const changed = lines.map((line, index) => isLineChanged(linesBefore[index], line));
  const before = numberLines(linesBefore, correction).filter((_, index) => changed[index]);
  const after = numberLines(lines, correction).filter((_, index) => changed[index]);
  const isAdvance = form === 'advance';
  // A changed advance still has to say what it is for.
  if (isAdvance && after.length === 0 && !partyBefore)
    return contentTables('order', numberLines(lines, correction), style);
  // So does a changed date of sale.
  if (correction.saleDateBefore !== null && after.length === 0)
    return contentTables(null, numberLines(lines, correction), style);
  // VAT taken from a rate's sum moves by a grosz on unchanged lines too, so the changed lines'
  // shares of it would not add up to the correction.
  const detail = style.detail === 'amounts' && vatMethod === 'total' ? 'rate' : style.detail;
  return [
    ...lineTables(
      { ...style, detail },
      [isAdvance ? 'orderBefore' : 'before', withoutDeposits(before)],
      [isAdvance ? 'orderAfter' : 'after', withoutDeposits(after)],
    ),
    ...lineTables(
      { ...style, detail: 'none' },
      ['depositsBefore', before.filter(isDeposit)],
      ['depositsAfter', after.filter(isDeposit)],
    ),
  ];
}

function correctionStages(correction: UnissuedCorrection): Stage[] {
  const { form, wholeTotalsBefore, wholeTotals } = correction;
  if (form !== 'advance' && form !== 'final') return [];
  const order = totalsOfLines(correction);
  const orderBefore = totalsOfLines({ ...correction, lines: correction.linesBefore });
  const isOrderChanged = form === 'advance' && differenceByRate(orderBefore, order).length > 0;
  const orderStages: Stage[] = isOrderChanged ? [['orderValue', order]] : [];
  const subject = form === 'advance' ? 'advance' : 'remainder';
  return [
    ...orderStages,
    [`${subject}Before`, wholeTotalsBefore],
    [`${subject}After`, wholeTotals],
  ];
}

function correctionContent(correction: UnissuedCorrection, style: TableStyle): Content {
  const { form, rootId, currency, totals, lines } = correction;
  const { tables, subtotals } = stages(style, currency, ...correctionStages(correction));
  const changes =
    form === 'discount' && rootId === null
      ? [amountsTable(numberLines(lines, correction), style)]
      : changedLineTables(correction, style);
  return {
    tables: [...changes, ...deductionTables(correction, style), ...tables],
    summary: summaryTable('difference', totals, style, homeVatOf(correction)),
    subtotals,
  };
}

export function saleContent(sale: UnissuedSale, wording: Wording): Content {
  const style = styleOf(sale, wording);
  const content =
    sale.kind === 'sales-correction' ? correctionContent(sale, style) : invoiceContent(sale, style);
  const deposits = depositSubtotals(sale.totals, sale.currency, wording);
  return { ...content, subtotals: [...content.subtotals, ...deposits] };
}
