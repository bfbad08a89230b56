import { negate, subtract, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import type { Layout, Row } from '#shared/formats/report/model';
import { advanceSettlementList, type DocumentEntry } from '../documents/lists';
import { column, COLUMNS } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import { CURRENCY_COLUMN } from './cash-reports';

const layout: Layout = {
  title: phrase('Rozliczenia zaliczek', 'Advance settlements'),
  period: 'range',
  filters: [],
  columns: [
    { ...COLUMNS.number, width: 15 },
    COLUMNS.date,
    { ...COLUMNS.counterparty, title: phrase('Pracownik', 'Employee') },
    column('given', 'amount', phrase('Zaliczki', 'Advances')),
    column('spent', 'amount', phrase('Wydatki', 'Expenses')),
    column('toReturn', 'amount', phrase('Do zwrotu', 'To return')),
    column('toTopUp', 'amount', phrase('Do dopłaty', 'To top up')),
    CURRENCY_COLUMN,
  ],
};

function toRow({ id, number, date, party, advance, voided }: DocumentEntry): Row {
  const { given = ZERO, rest = ZERO, currency = null } = advance ?? {};
  return {
    id,
    link: { to: 'document', id },
    ...(voided && { style: 'void' }),
    cells: {
      number,
      date,
      counterparty: party,
      given,
      spent: subtract(given, rest),
      toReturn: rest > 0 ? rest : null,
      toTopUp: rest < 0 ? negate(rest) : null,
      currency,
    },
  };
}

export const advanceSettlementsReport: Report = {
  title: layout.title,
  open: async ({ store }, query) =>
    daybookSource(store, {
      layout,
      book: advanceSettlementList,
      selection: { ...selectionOf(query), newestFirst: true, test: undefined },
      toRow,
      totalled: [],
    }),
};
