/** The firm's own record of each of the till's documents. None of them is a fiscal print. */
import { add, HOME_CURRENCY, negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';
import { issuerOf } from '#shared/domain/company/company';
import { depositsOf, TENDER_NAMES, type Tendered } from '#shared/domain/till/basket';
import { differenceOf, grossAt } from '#shared/domain/till/daily-report';
import { REPORT_SOURCE_NAMES, TILL_KIND_NAMES } from '#shared/domain/till/documents';
import type { DailyReport, Receipt, ShiftClosing, SoldLine } from '#shared/domain/till/documents';
import type { ShiftOpening, TillDocument, TillReturn } from '#shared/domain/till/documents';
import { isSimplifiedInvoice } from '#shared/domain/till/invoicing';
import { paperNumberOf } from '#shared/domain/till/receipt';
import { amountBy } from '#shared/domain/till/takings';
import { sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintField, PrintSetting, PrintTable } from './model';
import { figureColumn, MONEY_WORDS, textColumn, wideColumn } from './money-parts';
import { printIssuer } from './parties';
import { blankPrint, citations, fields, grandTotal } from './parts';
import { summaryTable } from './summaries';
import { rateText } from './tables';
import type { Wording } from './wording';
import { RECORD_WORDS } from './words/records';
import { TILL_WORDS as WORDS } from './words/till';

function heading(document: TillDocument, title: Phrase, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { say, word, date } = wording;
  const cashier = document.cashier && `${say(WORDS.cashier)}: ${document.cashier}`;
  return {
    ...blankPrint(title, document.number, setting),
    dates: fields([word('date'), date(document.issueDate)]),
    parties: [
      ...(company ? [printIssuer(say(RECORD_WORDS.firm), issuerOf(company), null, wording)] : []),
      { role: say(WORDS.till), name: document.till.name, lines: [cashier].filter(Boolean) },
    ],
  };
}

function amounts(wording: Wording, ...pairs: (readonly [Phrase, Amount])[]): PrintField[] {
  return fields(
    ...pairs.map(
      ([name, amount]) => [wording.say(name), amount !== 0 && wording.money(amount)] as const,
    ),
  );
}

function tenderFields(tenders: readonly Tendered[], wording: Wording): PrintField[] {
  return amounts(wording, ...tenders.map((one) => [TENDER_NAMES[one.method], one.amount] as const));
}

function byRate(totals: readonly RateTotal[], wording: Wording): PrintTable | null {
  return totals.length > 0 ? summaryTable(null, totals, { wording, detail: 'amounts' }) : null;
}

function lineTable<Line extends SoldLine>(
  lines: readonly Line[],
  wording: Wording,
  ...more: (readonly [Phrase, (line: Line) => Amount])[]
): PrintTable {
  const { say, amount, decimal } = wording;
  const figures = [...more, [WORDS.gross, (line: Line) => line.gross] as const];
  return {
    title: null,
    columns: [
      figureColumn(say(MONEY_WORDS.ordinal)),
      wideColumn(say(WORDS.name)),
      figureColumn(say(WORDS.quantity)),
      figureColumn(say(WORDS.rate)),
      ...figures.map(([title]) => figureColumn(say(title))),
    ],
    rows: lines.map((line, index) => [
      String(index + 1),
      line.name,
      `${decimal(line.quantity)} ${line.unit}`.trim(),
      rateText(line.rate, wording),
      ...figures.map(([, of]) => amount(of(line))),
    ]),
    totalRow: null,
  };
}

function printReceipt(receipt: Receipt, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say } = wording;
  const { lines, totals, mark, invoice } = receipt;
  const deposits = depositsOf(receipt.containers);
  const discounts = lines.some(({ discount }) => discount !== 0)
    ? [[WORDS.discount, (line: Receipt['lines'][number]) => line.discount] as const]
    : [];
  return {
    ...heading(receipt, TILL_KIND_NAMES.receipt, setting),
    ...grandTotal(
      say(MONEY_WORDS.total),
      add(sumTotals(totals).gross, deposits),
      HOME_CURRENCY,
      wording,
    ),
    particulars: fields(
      [say(WORDS.device), mark?.deviceNumber ?? null],
      [say(WORDS.paperNumber), paperNumberOf(receipt) || say(WORDS.cashiersWord)],
      [say(WORDS.buyerNip), receipt.buyerNip],
      [say(WORDS.fiscalises), invoice && citations([invoice], wording)],
      [say(WORDS.reference), receipt.reference],
    ),
    tables: [lineTable(lines, wording, [WORDS.price, ({ price }) => price], ...discounts)],
    summary: byRate(totals, wording),
    subtotals: amounts(wording, [WORDS.deposits, deposits]),
    payment: [
      ...tenderFields(receipt.payments, wording),
      ...amounts(wording, [WORDS.change, receipt.change]),
    ],
    remarks: fields(
      ['', isSimplifiedInvoice(receipt) && say(WORDS.simplified)],
      ['', say(WORDS.notFiscal)],
    ),
  };
}

function comparison(report: DailyReport, wording: Wording): PrintTable {
  const { say, amount } = wording;
  const own = report.covers?.totals ?? [];
  const rates = [...new Set([...report.totals, ...own].map(({ rate }) => rate))];
  const row = (title: string, device: Amount, books: Amount): string[] => [
    title,
    ...[device, books, subtract(device, books)].map(amount),
  ];
  return {
    title: say(WORDS.comparison),
    columns: [
      wideColumn(say(WORDS.rate)),
      ...[WORDS.onDevice, WORDS.onReceipts, MONEY_WORDS.difference].map(say).map(figureColumn),
    ],
    rows: rates.map((rate) =>
      row(rateText(rate, wording), grossAt(report.totals, rate), grossAt(own, rate)),
    ),
    totalRow: row(say(MONEY_WORDS.total), sumTotals(report.totals).gross, sumTotals(own).gross),
  };
}

function printDailyReport(report: DailyReport, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say, date } = wording;
  const { source, covers, totals, issueDate } = report;
  const isCompared = totals.length > 0 && (source === 'printer' || (source === 'typed' && covers));
  return {
    ...heading(report, TILL_KIND_NAMES['daily-report'], setting),
    ...grandTotal(say(WORDS.sales), sumTotals(totals).gross, HOME_CURRENCY, wording),
    particulars: fields(
      [say(WORDS.source), say(REPORT_SOURCE_NAMES[source])],
      [say(WORDS.device), report.deviceNumber],
      [say(WORDS.reportNumber), report.reportNumber?.toString() ?? null],
      [say(WORDS.receiptsOnDevice), report.receiptCount?.toString() ?? null],
      [say(WORDS.receiptsInBooks), covers && String(covers.count)],
      [
        say(MONEY_WORDS.period),
        covers !== null &&
          covers.since !== issueDate &&
          `${date(covers.since)} – ${date(issueDate)}`,
      ],
    ),
    tables: isCompared ? [comparison(report, wording)] : [],
    summary: byRate(totals, wording),
    payment: [
      ...tenderFields(report.tenders, wording),
      ...amounts(
        wording,
        [WORDS.ofWhichDeposits, report.deposits],
        [WORDS.invoiced, sumTotals(report.invoiced).gross],
      ),
    ],
    remarks: fields(
      ['', differenceOf(report).length > 0 && say(WORDS.differs)],
      ['', source === 'receipts' && say(WORDS.unseen)],
    ),
  };
}

function printReturn(document: TillReturn, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say } = wording;
  const isMistake = document.kind === 'till-mistake';
  const total = sumOf(document.tenders, ({ amount }) => amount);
  return {
    ...heading(document, isMistake ? WORDS.mistakeProtocol : WORDS.returnProtocol, setting),
    ...grandTotal(say(isMistake ? WORDS.takenBack : WORDS.refunded), total, HOME_CURRENCY, wording),
    particulars: fields(
      [say(WORDS.sale), citations([document.sale], wording)],
      [say(WORDS.paperNumber), document.paperNumber],
      [say(WORDS.customer), document.customer],
      [say(isMistake ? WORDS.circumstances : RECORD_WORDS.reason), document.reason],
    ),
    tables: [lineTable(document.lines, wording)],
    summary: byRate(document.totals, wording),
    subtotals: amounts(wording, [WORDS.deposits, document.deposits]),
    payment: tenderFields(document.tenders, wording),
    remarks: fields(['', say(isMistake ? WORDS.attachOriginal : WORDS.attachProof)]),
    signatures: [WORDS.seller, isMistake ? MONEY_WORDS.approvedBy : WORDS.customer].map(say),
  };
}

function drawerTable(shift: ShiftOpening | ShiftClosing, wording: Wording): PrintTable {
  const { say, amount } = wording;
  const steps: (readonly [string, Amount])[] =
    shift.kind === 'shift-opening'
      ? []
      : [
          [say(WORDS.atOpening), shift.opening.counted],
          [say(WORDS.cashSales), amountBy(shift.tenders, 'cash')],
          [say(WORDS.cashRefunds), negate(amountBy(shift.refunds, 'cash'))],
          ...shift.moves.map(
            (move) => [`${move.document.number} ${move.title}`, move.amount] as const,
          ),
        ];
  const rest =
    steps.length > 0
      ? subtract(
          shift.expected,
          sumOf(steps, ([, one]) => one),
        )
      : ZERO;
  const rows = [
    ...steps,
    ...(rest === 0 ? [] : [[say(WORDS.otherChanges), rest] as const]),
    [say(WORDS.expected), shift.expected] as const,
    [say(WORDS.counted), shift.counted] as const,
  ];
  const difference = subtract(shift.counted, shift.expected);
  const verdict = difference > 0 ? WORDS.surplus : WORDS.shortage;
  return {
    title: say(WORDS.drawer),
    columns: [
      { ...textColumn(say(MONEY_WORDS.details)), grows: true },
      figureColumn(say(RECORD_WORDS.amount)),
    ],
    rows: rows.map(([title, figure]) => [title, amount(figure)]),
    totalRow: [say(difference === 0 ? MONEY_WORDS.difference : verdict), amount(difference)],
  };
}

function printShift(shift: ShiftOpening | ShiftClosing, setting: PrintSetting): DocumentPrint {
  const { wording } = setting;
  const { say } = wording;
  const count = {
    ...heading(shift, TILL_KIND_NAMES[shift.kind], setting),
    tables: [drawerTable(shift, wording)],
    remarks: fields(['', shift.note]),
    signatures: [WORDS.cashier, MONEY_WORDS.checkedBy].map(say),
  };
  if (shift.kind === 'shift-opening') return count;
  const { opening } = shift;
  return {
    ...count,
    total: { label: say(WORDS.sales), value: wording.money(sumTotals(shift.totals).gross) },
    particulars: fields(
      [
        say(WORDS.opened),
        [citations([opening], wording), opening.cashier].filter(Boolean).join(', '),
      ],
      [say(WORDS.receipts), String(shift.receiptCount)],
    ),
    summary: byRate(shift.totals, wording),
    payment: [
      ...tenderFields(shift.tenders, wording),
      ...amounts(
        wording,
        [WORDS.ofWhichDeposits, shift.deposits],
        [WORDS.invoiced, shift.invoicedGross],
        [WORDS.refunds, sumOf(shift.refunds, ({ amount }) => amount)],
      ),
    ],
  };
}

export function printTillDocument(document: TillDocument, setting: PrintSetting): DocumentPrint {
  switch (document.kind) {
    case 'receipt':
      return printReceipt(document, setting);
    case 'daily-report':
      return printDailyReport(document, setting);
    case 'till-return':
    case 'till-mistake':
      return printReturn(document, setting);
    case 'shift-opening':
    case 'shift-closing':
      return printShift(document, setting);
  }
}
