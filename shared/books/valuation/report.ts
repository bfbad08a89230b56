import { phrase } from '#shared/core/phrase';
import type { Layout } from '#shared/formats/report/model';
import { valuationList } from '../documents/lists';
import { statusOf } from '../documents/status';
import { ACCOUNT_COLUMN, namesOf } from '../money/cash-reports';
import { readRecords } from '../records/records';
import { column, COLUMNS, kindLabel } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';

const layout: Layout = {
  title: phrase('Różnice od środków i wyceny', 'Differences on funds and revaluations'),
  period: 'range',
  filters: [],
  columns: [
    { ...COLUMNS.number, width: 16 },
    column('kind', 'label', COLUMNS.kind.title, { width: 27 }),
    ACCOUNT_COLUMN,
    column('from', 'date', phrase('Od', 'From')),
    column('to', 'date', phrase('Na dzień', 'As of')),
    column('difference', 'amount', phrase('Różnica PLN', 'Difference in PLN')),
    COLUMNS.status,
  ],
};

/** Realised and unrealised differences must not be added up, so it has no total. */
export const valuationsReport: Report = {
  title: layout.title,
  async open({ store, today }, query) {
    const names = namesOf(await readRecords(store, 'moneyAccount'));
    return daybookSource(store, {
      layout,
      book: valuationList,
      selection: { ...selectionOf(query), newestFirst: true, test: undefined },
      totalled: [],
      toRow: (entry) => ({
        id: entry.id,
        link: { to: 'document', id: entry.id },
        ...(entry.voided && { style: 'void' }),
        cells: {
          number: entry.number,
          kind: kindLabel(entry.kind),
          account:
            names[entry.moneyAccountId ?? ''] ??
            (entry.note ? phrase(entry.note, entry.note) : null),
          from: entry.since ?? null,
          to: entry.date,
          difference: entry.legIds ? null : (entry.realised ?? entry.gross),
          status: statusOf(entry, today),
        },
      }),
    });
  },
};
