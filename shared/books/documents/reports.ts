/** The sales list and the purchase list. */
import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Column, Row } from '#shared/formats/report/model';
import { column, COLUMNS, filter, kindLabel, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import type { Daybook } from '../store/daybook';
import { purchaseList, salesList, type DocumentEntry } from './lists';
import { leftToPay, STATUSES, statusOf } from './status';

const FILTERS = [
  filter('status', phrase('Każdy status', 'Any status'), {
    unpaid: phrase('Do zapłaty', 'To be paid'),
    overdue: STATUSES.overdue,
    settled: phrase('Rozliczone', 'Settled'),
  }),
  filter('kind', phrase('Każdy rodzaj', 'Any kind'), {
    invoice: phrase('Faktury', 'Invoices'),
    correction: phrase('Korekty', 'Corrections'),
  }),
];

function hasStatus(entry: DocumentEntry, wanted: string, today: CalendarDate): boolean {
  if (wanted === 'settled') return entry.open === 0 && !entry.voided;
  return wanted === 'overdue' ? statusOf(entry, today) === STATUSES.overdue : leftToPay(entry) > 0;
}

function toRow(entry: DocumentEntry, today: CalendarDate): Row {
  const { id, number, net, vat, gross, taxId } = entry;
  return {
    id,
    link: { to: 'document', id },
    ...(entry.voided && { style: 'void' }),
    cells: {
      number,
      ownNumber: entry.ownNumber ?? null,
      kind: kindLabel(entry.kind),
      issued: entry.date,
      counterparty: entry.party,
      taxId,
      net,
      vat,
      gross,
      open: leftToPay(entry),
      due: entry.due ?? null,
      status: statusOf(entry, today),
    },
  };
}

function invoiceReport(
  title: Phrase,
  book: Daybook<DocumentEntry>,
  numbers: readonly Column[],
): Report {
  const columns = [
    ...numbers,
    COLUMNS.kind,
    COLUMNS.issued,
    COLUMNS.counterparty,
    COLUMNS.taxId,
    COLUMNS.net,
    { ...COLUMNS.vat, ...OFF_SCREEN },
    COLUMNS.gross,
    column('open', 'amount', phrase('Do zapłaty', 'To pay')),
    COLUMNS.due,
    COLUMNS.status,
  ];
  return {
    title,
    async open({ store, today }, query) {
      const { status, kind } = query.filters ?? {};
      const test = (entry: DocumentEntry): boolean =>
        (!kind || entry.kind.endsWith(kind)) && (!status || hasStatus(entry, status, today));
      return daybookSource(store, {
        layout: { title, period: 'range', columns, filters: FILTERS },
        book,
        selection: {
          ...selectionOf(query),
          newestFirst: true,
          test: status || kind ? test : undefined,
        },
        toRow: (entry) => toRow(entry, today),
        totalled: ['net', 'vat', 'gross', 'open'],
      });
    },
  };
}

export const salesReport = invoiceReport(phrase('Sprzedaż', 'Sales'), salesList, [COLUMNS.number]);

export const purchasesReport = invoiceReport(phrase('Zakupy', 'Purchases'), purchaseList, [
  COLUMNS.number,
  column('ownNumber', 'text', phrase('Numer własny', 'Own number'), OFF_SCREEN),
]);
