/** The till's lists. Those of returns and of mistakes are the registers that the law asks for. */
import { ZERO } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { TENDERS } from '#shared/domain/devices/fiscal';
import type { DocumentKind } from '#shared/domain/documents/document';
import { TENDER_NAMES } from '#shared/domain/till/basket';
import { REPORT_SOURCE_NAMES } from '#shared/domain/till/documents';
import { amountBy } from '#shared/domain/till/takings';
import type { Column, Figure, Label, Row } from '#shared/formats/report/model';
import { dailyReportList, receiptList, shiftList, tillReturnList } from '../documents/lists';
import type { DocumentEntry } from '../documents/lists';
import { STATUSES } from '../documents/status';
import { readRecords } from '../records/records';
import { column, COLUMNS, DATA_ONLY, filter, kindLabel, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import type { Daybook } from '../store/daybook';
import { amountIn, type Sums } from '../store/totals';

const text = (key: string, pl: string, en: string, extra?: Parameters<typeof column>[3]): Column =>
  column(key, 'text', phrase(pl, en), extra);
const amount = (
  key: string,
  pl: string,
  en: string,
  extra?: Parameters<typeof column>[3],
): Column => column(key, 'amount', phrase(pl, en), extra);

const TILL = text('till', 'Kasa', 'Till', { width: 12, grows: true });
const CASHIER = text('cashier', 'Kasjer', 'Cashier', { width: 12 });
const DEPOSITS = amount('deposits', 'Kaucje', 'Deposits', { width: 10 });
const DIFFERENCE = amount('difference', 'Różnica', 'Difference', { width: 10 });
const PAYMENT = column('payment', 'label', phrase('Zapłata', 'Payment'));
const BY_TENDER = TENDERS.map((method) =>
  column(method, 'amount', TENDER_NAMES[method], DATA_ONLY),
);
const offScreen = (one: Column): Column => ({ ...one, ...OFF_SCREEN });

function paymentOf({ till }: DocumentEntry): Label | null {
  const [first, second] = till?.tenders ?? [];
  if (second) return { ...phrase('Mieszana', 'Mixed'), code: 'mixed' };
  return first ? { ...TENDER_NAMES[first.method], code: first.method } : null;
}

function sourceOf({ till, voided }: DocumentEntry): Label | null {
  if (voided) return STATUSES.voided;
  if (!till?.source) return null;
  const tone = till.source === 'receipts' || till.difference !== 0 ? 'attention' : 'good';
  return { ...REPORT_SOURCE_NAMES[till.source], code: till.source, tone };
}

function toRow(entry: DocumentEntry): Row {
  const { id, number, date, net, vat, gross, till, note = '' } = entry;
  const tenders = till?.tenders ?? [];
  const hint = entry.kind === 'receipt' && note !== '' && { number: phrase(note, note) };
  return {
    id,
    link: { to: 'document', id },
    ...(entry.voided && { style: 'void' }),
    ...(hint && { hints: hint }),
    cells: {
      number,
      date,
      kind: kindLabel(entry.kind),
      till: till?.name ?? '',
      cashier: till?.cashier ?? '',
      paper: till?.paper ?? '',
      buyerNip: till?.buyerNip ?? '',
      reference: till?.reference ?? '',
      about: till?.about ?? '',
      saleDate: till?.saleDate ?? null,
      goods: till?.goods ?? '',
      note,
      source: sourceOf(entry),
      payment: paymentOf(entry),
      net,
      vat,
      gross,
      deposits: till?.deposits ?? ZERO,
      difference: till?.difference ?? ZERO,
      counted: till?.counted ?? null,
      ...Object.fromEntries(TENDERS.map((method) => [method, amountBy(tenders, method)])),
    },
  };
}

function tenderFigures(sums: Sums): Figure[] {
  return TENDERS.filter((method) => method in sums).map((method) => ({
    title: TENDER_NAMES[method],
    amounts: [{ title: null, amount: amountIn(sums, method) }],
  }));
}

function tillReport(
  title: Phrase,
  book: Daybook<DocumentEntry>,
  own: readonly Column[],
  kind?: DocumentKind,
): Report {
  const columns = [COLUMNS.number, COLUMNS.date, TILL, ...own];
  const totalled = own.filter(({ type, key }) => type === 'amount' && key !== 'counted');
  return {
    title,
    async open({ store }, query) {
      const names = (await readRecords(store, 'till')).map(
        ({ id, name }) => [id, phrase(name, name)] as const,
      );
      const tills = filter('till', phrase('Każda kasa', 'Any till'), Object.fromEntries(names));
      const wanted = query.filters?.['till'];
      const test = (entry: DocumentEntry): boolean =>
        (!wanted || entry.till?.id === wanted) && (!kind || entry.kind === kind);
      return daybookSource(store, {
        layout: { title, period: 'range', columns, filters: names.length > 1 ? [tills] : [] },
        book,
        selection: {
          ...selectionOf(query),
          newestFirst: true,
          test: wanted || kind ? test : undefined,
        },
        toRow(entry) {
          const row = toRow(entry);
          return {
            ...row,
            cells: Object.fromEntries(columns.map(({ key }) => [key, row.cells[key] ?? null])),
          };
        },
        totalled: totalled.map(({ key }) => key),
        figures: tenderFigures,
      });
    },
  };
}

function returnColumns(reason: Column): Column[] {
  return [
    text('about', 'Sprzedaż', 'Sale', { width: 15 }),
    offScreen(text('paper', 'Nr paragonu', 'Receipt no.', { width: 9 })),
    column('saleDate', 'date', phrase('Z dnia', 'Sold on'), OFF_SCREEN),
    text('goods', 'Towar lub usługa', 'Goods or services', { grows: true, ...OFF_SCREEN }),
    reason,
    { ...PAYMENT, ...DATA_ONLY },
    { ...COLUMNS.net, ...DATA_ONLY },
    COLUMNS.vat,
    COLUMNS.gross,
    DEPOSITS,
    ...BY_TENDER,
  ];
}

export const TILL_REPORTS = {
  receipts: tillReport(phrase('Paragony', 'Till receipts'), receiptList, [
    text('paper', 'Nr z drukarki', 'Printer’s no.', { width: 11 }),
    CASHIER,
    text('buyerNip', 'NIP nabywcy', 'Buyer’s NIP', { width: 12, ...OFF_SCREEN }),
    text('reference', 'Numer obcy', 'Outside reference', DATA_ONLY),
    PAYMENT,
    offScreen(COLUMNS.net),
    offScreen(COLUMNS.vat),
    COLUMNS.gross,
    DEPOSITS,
    ...BY_TENDER,
  ]),
  'daily-reports': tillReport(phrase('Raporty dobowe', 'Daily reports'), dailyReportList, [
    text('paper', 'Nr', 'No.', { width: 5 }),
    column('source', 'label', phrase('Źródło', 'Source'), { width: 16 }),
    COLUMNS.net,
    COLUMNS.vat,
    COLUMNS.gross,
    offScreen(DEPOSITS),
    DIFFERENCE,
    ...BY_TENDER,
  ]),
  'till-returns': tillReport(
    phrase('Ewidencja zwrotów i reklamacji', 'Register of returns and complaints'),
    tillReturnList,
    returnColumns(text('note', 'Powód', 'Reason', { grows: true })),
    'till-return',
  ),
  'till-mistakes': tillReport(
    phrase('Ewidencja oczywistych pomyłek', 'Register of obvious mistakes'),
    tillReturnList,
    returnColumns(text('note', 'Przyczyna', 'Cause', { grows: true })),
    'till-mistake',
  ),
  shifts: tillReport(phrase('Zmiany', 'Shifts'), shiftList, [
    column('kind', 'label', phrase('Rodzaj', 'Kind'), { width: 16 }),
    CASHIER,
    amount('gross', 'Sprzedaż', 'Sales'),
    amount('counted', 'Policzono', 'Counted'),
    DIFFERENCE,
  ]),
} as const;
