/** The lists of sales, of purchases, and of the other documents that the firm issues. */
import { pick } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { formatMoney, HOME_CURRENCY } from '#shared/core/money';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import {
  nameOfKind,
  PURCHASE_VARIANT_NAMES,
  SALE_VARIANT_NAMES,
} from '#shared/domain/documents/variants';
import type { KsefOutage } from '#shared/domain/ksef-outbox/deadlines';
import { returnMarkOf } from '#shared/domain/ksef-outbox/names';
import type { Column, Row } from '#shared/formats/report/model';
import { readOutages } from '../ksef-outbox/situation';
import { hasKsefStatus, KSEF_CHOICES, ksefHintOf, ksefStatusOf } from '../ksef-outbox/status';
import { column, COLUMNS, DATA_ONLY, filter, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import type { Daybook } from '../store/daybook';
import { otherSalesList, purchaseList, salesList, type DocumentEntry } from './lists';
import { leftToPay, STATUSES, statusOf } from './status';

const STATUS_FILTER = filter('status', phrase('Każdy status', 'Any status'), {
  unpaid: phrase('Do zapłaty', 'To be paid'),
  overdue: STATUSES.overdue,
  settled: phrase('Rozliczone', 'Settled'),
});

const KSEF_FILTER = filter('ksef', phrase('KSeF: wszystkie', 'KSeF: any'), KSEF_CHOICES);
const KSEF_COLUMNS = [
  column('ksef', 'label', phrase('KSeF', 'KSeF'), { width: 11, ...OFF_SCREEN }),
  column('ksefNumber', 'text', phrase('Numer KSeF', 'KSeF number'), { width: 36, ...DATA_ONLY }),
  column('ksefMark', 'text', phrase('Oznaczenie w JPK', 'JPK mark'), DATA_ONLY),
];

const INVOICE_KINDS = {
  invoice: phrase('Faktury', 'Invoices'),
  correction: phrase('Korekty', 'Corrections'),
};

/** "invoice" and "correction" take in all their variants. */
function hasKind({ kind, variant }: DocumentEntry, wanted: string): boolean {
  return variant === wanted || kind.endsWith(wanted);
}

function hasStatus(entry: DocumentEntry, wanted: string, today: CalendarDate): boolean {
  if (wanted === 'settled') return entry.open === 0 && !entry.voided;
  return wanted === 'overdue' ? statusOf(entry, today) === STATUSES.overdue : leftToPay(entry) > 0;
}

/** A plain invoice in PLN needs no hint. */
function hintsOf(entry: DocumentEntry): Pick<Row, 'hints'> {
  const { kind, variant, foreign } = entry;
  const isPlain = !variant && kind.endsWith('-invoice');
  const amount =
    variant === 'from-receipt'
      ? phrase('poza sumą', 'not in the total')
      : foreign && phraseBy((language) => formatMoney(foreign.gross, language, foreign.currency));
  return isPlain && !amount
    ? {}
    : {
        hints: { ...(!isPlain && { number: nameOfKind(entry) }), ...(amount && { gross: amount }) },
      };
}

function toRow(entry: DocumentEntry, today: CalendarDate): Row {
  const { id, number, net, vat, gross, taxId } = entry;
  return {
    id,
    link: { to: 'document', id },
    ...(entry.voided && { style: 'void' }),
    ...hintsOf(entry),
    cells: {
      number,
      ownNumber: entry.ownNumber ?? number,
      kind: { ...nameOfKind(entry), code: entry.kind },
      variant: entry.variant ?? null,
      currency: entry.foreign?.currency ?? HOME_CURRENCY,
      foreignGross: entry.foreign?.gross ?? null,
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

function withKsefCells(
  row: Row,
  { ksef, date }: DocumentEntry,
  outages: readonly KsefOutage[],
): Row {
  const told = { ksefNumber: ksef?.number ?? null, ksefMark: returnMarkOf(ksef, date, outages) };
  const status = ksefStatusOf(ksef);
  const hint = ksefHintOf(status);
  // A column of its own would leave the counterparty no room on a small screen.
  const hints = hint && { hints: { ...row.hints, issued: hint } };
  return { ...row, ...hints, cells: { ...row.cells, ksef: status, ...told } };
}

function invoiceReport(
  title: Phrase,
  book: Daybook<DocumentEntry>,
  numbers: readonly Column[],
  kinds: Readonly<Record<string, Phrase>>,
): Report {
  const isSales = book === salesList;
  const filters = [
    STATUS_FILTER,
    filter('kind', phrase('Każdy rodzaj', 'Any kind'), kinds),
    ...(isSales ? [KSEF_FILTER] : []),
  ];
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
    ...(isSales ? KSEF_COLUMNS : []),
    column('variant', 'text', phrase('Odmiana', 'Variant'), DATA_ONLY),
    COLUMNS.currency,
    column('foreignGross', 'amount', phrase('Brutto w walucie', 'Gross in currency'), DATA_ONLY),
  ];
  return {
    title,
    async open({ store, today }, query) {
      const { status, kind, ksef } = query.filters ?? {};
      const outages = isSales ? await readOutages(store) : null;
      const test = (entry: DocumentEntry): boolean =>
        (!kind || hasKind(entry, kind)) &&
        (!status || hasStatus(entry, status, today)) &&
        (!ksef || hasKsefStatus(entry.ksef, ksef));
      return daybookSource(store, {
        layout: { title, period: 'range', columns, filters },
        book,
        selection: {
          ...selectionOf(query),
          newestFirst: true,
          test: status || kind || ksef ? test : undefined,
        },
        toRow: (entry) =>
          outages ? withKsefCells(toRow(entry, today), entry, outages) : toRow(entry, today),
        totalled: ['net', 'vat', 'gross', 'open'],
      });
    },
  };
}

const OWN_NUMBER = column('ownNumber', 'text', phrase('Numer własny', 'Own number'), OFF_SCREEN);

export const salesReport = invoiceReport(phrase('Sprzedaż', 'Sales'), salesList, [COLUMNS.number], {
  ...INVOICE_KINDS,
  ...SALE_VARIANT_NAMES,
});

export const otherSalesReport = invoiceReport(
  phrase('Pro formy i noty', 'Pro formas and notes'),
  otherSalesList,
  [COLUMNS.number],
  pick(DOCUMENT_KIND_NAMES, ['pro-forma', 'accounting-note', 'own-use']),
);

export const purchasesReport = invoiceReport(
  phrase('Zakupy', 'Purchases'),
  purchaseList,
  [COLUMNS.number, OWN_NUMBER],
  { ...INVOICE_KINDS, ...PURCHASE_VARIANT_NAMES },
);
