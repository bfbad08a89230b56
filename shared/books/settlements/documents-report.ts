import { magnitude, formatMoney } from '#shared/core/money';
import { phrase, phraseBy } from '#shared/core/phrase';
import { SETTLEMENT_KIND_NAMES } from '#shared/domain/settlements/documents';
import type { Layout, Row } from '#shared/formats/report/model';
import { settlementList, type DocumentEntry } from '../documents/lists';
import { column, COLUMNS, filter, kindLabel } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';

const SEVERAL = phrase('Kilku kontrahentów', 'Several counterparties');

const layout: Layout = {
  title: phrase('Dokumenty rozrachunków', 'Settlement documents'),
  period: 'range',
  columns: [
    COLUMNS.number,
    COLUMNS.date,
    column('kind', 'label', phrase('Rodzaj', 'Kind'), { width: 22 }),
    COLUMNS.counterparty,
    COLUMNS.taxId,
    column('concerns', 'text', phrase('Dotyczy', 'Concerns'), { width: 22, grows: true }),
    column('amount', 'amount', phrase('Kwota', 'Amount')),
  ],
  filters: [filter('kind', phrase('Każdy rodzaj', 'Any kind'), SETTLEMENT_KIND_NAMES)],
};

function toRow(entry: DocumentEntry): Row {
  const { id, foreign } = entry;
  const inCurrency =
    foreign &&
    phraseBy((language) => formatMoney(magnitude(foreign.gross), language, foreign.currency));
  return {
    id,
    link: { to: 'document', id },
    ...(entry.voided && { style: 'void' }),
    hints: {
      ...(inCurrency && { amount: inCurrency }),
      ...(entry.partyId === null && { counterparty: SEVERAL }),
    },
    cells: {
      number: entry.number,
      date: entry.date,
      kind: kindLabel(entry.kind),
      counterparty: entry.party,
      taxId: entry.taxId,
      concerns: entry.note ?? '',
      amount: entry.gross,
    },
  };
}

export const settlementDocumentsReport: Report = {
  title: layout.title,
  async open({ store }, query) {
    const kind = query.filters?.['kind'];
    const test = kind ? (entry: DocumentEntry): boolean => entry.kind === kind : undefined;
    return daybookSource(store, {
      layout,
      book: settlementList,
      selection: { ...selectionOf(query), newestFirst: true, test },
      toRow,
      totalled: [],
    });
  },
};
