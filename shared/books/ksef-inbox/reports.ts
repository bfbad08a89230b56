/** The inbox's three lists. The daybook finds a page, and its records then fill the rows. */
import { phrase, type Phrase } from '#shared/core/phrase';
import { E_INVOICE_KIND_NAMES } from '#shared/domain/ksef-inbox/e-invoice';
import { receivedDateOf, type InboxState } from '#shared/domain/ksef-inbox/received';
import type { ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import { COST_CATEGORY_DETAILS, DEDUCTION_NAMES } from '#shared/domain/purchases/purchase';
import type { Column, Label, Row, Tone } from '#shared/formats/report/model';
import type { QueryContext } from '../query';
import { readRecord } from '../records/records';
import { column, COLUMNS, DATA_ONLY, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import { INBOX_LISTS, type InboxEntry } from './books';
import { outlookOf, readBookedAs, type Outlook } from './queries';

const TITLES: Readonly<Record<InboxState, Phrase>> = {
  waiting: phrase('E-faktury do zaksięgowania', 'E-invoices to book'),
  aside: phrase('E-faktury odłożone', 'E-invoices set aside'),
  booked: phrase('E-faktury zaksięgowane', 'Booked e-invoices'),
};

const OWN_COLUMNS: Readonly<Record<InboxState, readonly Column[]>> = {
  waiting: [
    column('proposal', 'label', phrase('Propozycja', 'Proposal'), { width: 16 }),
    { ...COLUMNS.status, width: 16 },
  ],
  aside: [column('reason', 'text', phrase('Powód', 'Reason'), { grows: true })],
  booked: [column('document', 'text', phrase('Dokument', 'Document'), { width: 16 })],
};

const label = (code: string, tone: Tone, pl: string, en: string): Label => ({ pl, en, code, tone });

const STATUSES = {
  ready: label('ready', 'good', 'Gotowa', 'Ready'),
  doubtful: label('doubtful', 'attention', 'Do sprawdzenia', 'To check'),
  noRate: label('no-rate', 'bad', 'Brak kursu', 'No rate'),
  unbookable: label('unbookable', 'bad', 'Błędna', 'Unbookable'),
};

const WORDS = {
  sale: phrase('Sprzedaż', 'Sale'),
  typed: phrase('Już w księgach', 'Already booked'),
  newParty: phrase('nowy kontrahent', 'new counterparty'),
  trial: phrase('KSeF próbny', 'trial KSeF'),
};

function statusOf(outlook: Outlook | null): Label {
  const obstacle = outlook?.problems.find(({ warning }) => !warning);
  if (obstacle?.code === 'rate-missing') return STATUSES.noRate;
  if (!outlook || obstacle) return STATUSES.unbookable;
  return outlook.problems.length > 0 ? STATUSES.doubtful : STATUSES.ready;
}

function proposalOf({ terms }: ReceivedInvoice, outlook: Outlook | null): Phrase | null {
  if (outlook?.same) return WORDS.typed;
  if (terms?.side === 'sale') return WORDS.sale;
  return outlook?.choices ? COST_CATEGORY_DETAILS[outlook.choices.category].name : null;
}

type Part = Pick<Row, 'cells' | 'hints' | 'links'>;

async function waitingPart(context: QueryContext, received: ReceivedInvoice): Promise<Part> {
  const outlook = await outlookOf(context, received);
  const kind = received.terms?.side === 'purchase' ? outlook?.choices?.deduction.kind : undefined;
  return {
    cells: { proposal: proposalOf(received, outlook), status: statusOf(outlook) },
    hints: {
      ...(kind && kind !== 'full' && { proposal: DEDUCTION_NAMES[kind] }),
      ...(outlook?.counterpartyId === null && { counterparty: WORDS.newParty }),
    },
  };
}

async function ownPart(
  context: QueryContext,
  state: InboxState,
  received: ReceivedInvoice,
): Promise<Part> {
  if (state === 'waiting') return waitingPart(context, received);
  if (state === 'aside') return { cells: { reason: received.setAside ?? '' } };
  const documents = await readBookedAs(context.store, received);
  return {
    cells: { document: documents.map(({ number }) => number).join(', ') },
    links: documents[0] ? { document: { to: 'document', id: documents[0].id } } : {},
  };
}

async function filled(context: QueryContext, state: InboxState, row: Row): Promise<Row> {
  const received = await readRecord(context.store, 'eInvoice', row.id);
  if (!received) return row;
  const { terms, ksef } = received;
  const kind = terms ? { ...E_INVOICE_KIND_NAMES[terms.kind], code: terms.kind } : null;
  const own = await ownPart(context, state, received);
  return {
    ...row,
    ...own,
    cells: { ...row.cells, kind, received: receivedDateOf(received), ...own.cells },
    hints: {
      ...(kind && kind.code !== 'VAT' && { number: kind }),
      ...(ksef && ksef.environment !== 'production' && { received: WORDS.trial }),
      ...own.hints,
    },
  };
}

function toRow({ id, date, number, party, taxId, gross, currency, ksefNumber }: InboxEntry): Row {
  return {
    id,
    link: { to: 'eInvoice', id },
    cells: { number, issued: date, counterparty: party, taxId, gross, currency, ksefNumber },
  };
}

export function inboxReport(state: InboxState): Report {
  const title = TITLES[state];
  const columns = [
    COLUMNS.number,
    COLUMNS.kind,
    COLUMNS.issued,
    column('received', 'date', phrase('Otrzymano', 'Received')),
    COLUMNS.counterparty,
    COLUMNS.taxId,
    COLUMNS.gross,
    column('currency', 'text', phrase('Waluta', 'Currency'), { width: 6 }),
    ...OWN_COLUMNS[state],
    column('ksefNumber', 'text', phrase('Numer KSeF', 'KSeF number'), {
      width: 35,
      ...(state === 'booked' ? OFF_SCREEN : DATA_ONLY),
    }),
  ];
  return {
    title,
    async open(context, query) {
      const source = daybookSource(context.store, {
        layout: { title, period: 'range', columns, filters: [] },
        book: INBOX_LISTS[state],
        selection: { ...selectionOf(query), newestFirst: state !== 'waiting', test: undefined },
        toRow,
        totalled: [],
      });
      return {
        ...source,
        async page(limit, cursor) {
          const { rows, next } = await source.page(limit, cursor);
          return { rows: await Promise.all(rows.map((row) => filled(context, state, row))), next };
        },
      };
    },
  };
}
