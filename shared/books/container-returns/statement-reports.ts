import { formatDate, formatMonth, monthOf, monthPeriod } from '#shared/core/dates';
import { add, sumOf } from '#shared/core/money';
import { phrase, phraseBy } from '#shared/core/phrase';
import { compareExactly, compareText } from '#shared/core/text';
import { countOf } from '#shared/domain/container-returns/calculation';
import { monthId } from '#shared/domain/container-returns/month';
import { issueDeadline } from '#shared/domain/container-returns/review';
import type { Layout, ReportQuery, Row } from '#shared/formats/report/model';
import type { QueryContext } from '../query';
import { column, COLUMNS, DATA_ONLY, OFF_SCREEN } from '../reports/columns';
import type { Report } from '../reports/source';
import { nameOf } from './queries';
import {
  COUNT,
  FILTERS,
  isOfCounterparty,
  isOfKind,
  PLACE,
  placeCells,
  searched,
} from './report-parts';
import { readMonths, readStatements, type Statement } from './statements';
import { statusOfStatement } from './status';

const MONTH = phrase('Miesiąc', 'Month');
const AMOUNTS = [
  column('deposit', 'amount', phrase('Kaucja', 'Deposit'), { width: 11 }),
  column('fee', 'amount', phrase('Opłata netto', 'Net fee'), { width: 12 }),
  column('net', 'amount', phrase('Razem netto', 'Net total')),
];
const TOTALLED = AMOUNTS.map(({ key }) => key);

/** Newest first. The filters `partner` and `month` name one statement. */
async function statementsOf(
  { store, today }: QueryContext,
  query: ReportQuery,
): Promise<(Statement & { counterparty: string })[]> {
  const { partner, month: only } = query.filters ?? {};
  const ids = new Set((await readMonths(store, partner)).map((one) => one.counterpartyId));
  const statements = [];
  for (const id of [...ids].filter((one) => isOfCounterparty(one, query))) {
    const counterparty = await nameOf(store, id);
    const own = await readStatements(store, id, today);
    statements.push(...own.map((statement) => ({ ...statement, counterparty })));
  }
  return statements
    .filter(({ month }) => (only ?? month) === month)
    .filter(({ month }) => month >= monthOf(query.from ?? month))
    .filter(({ month }) => month <= monthOf(query.to ?? month))
    .sort(
      (a, b) => compareExactly(b.month, a.month) || compareText(a.counterparty, b.counterparty),
    );
}

const statementsLayout: Layout = {
  title: phrase('Rozliczenia zwrotów opakowań', 'Statements of container returns'),
  period: 'range',
  columns: [
    column('month', 'label', MONTH, { width: 15 }),
    COLUMNS.counterparty,
    COUNT,
    ...AMOUNTS,
    column('deadline', 'date', phrase('Wystawić do', 'To issue by'), DATA_ONLY),
    column('invoice', 'text', phrase('Faktura', 'Invoice'), { width: 15 }),
    { ...COLUMNS.status, width: 12 },
  ],
  filters: [],
};

export const containerStatementsReport: Report = {
  title: statementsLayout.title,
  async open(context, query) {
    const rows = (await statementsOf(context, query)).map((statement): Row => {
      const { counterpartyId, counterparty, month, invoice } = statement;
      const deposit = sumOf(statement.rows, (row) => row.deposit);
      const fee = sumOf(statement.rows, (row) => row.fee);
      const deadline = issueDeadline(month);
      const by = formatDate(deadline);
      const filters = { partner: counterpartyId, month };
      return {
        id: monthId(counterpartyId, month),
        link: { to: 'report', report: 'container-breakdown', query: { filters } },
        hints: invoice ? {} : { invoice: phrase(`termin ${by}`, `due by ${by}`) },
        cells: {
          month: { ...phraseBy((language) => formatMonth(month, language)), code: month },
          counterparty,
          count: countOf(statement.rows),
          deposit,
          fee,
          net: add(deposit, fee),
          deadline,
          invoice: invoice?.number ?? null,
          status: statusOfStatement(statement, context.today),
        },
      };
    });
    return searched(statementsLayout, rows, query, TOTALLED);
  },
};

const breakdownLayout: Layout = {
  title: phrase('Specyfikacja zwrotów opakowań', 'Breakdown of container returns'),
  period: 'range',
  columns: [
    column('month', 'text', MONTH, { width: 8, ...OFF_SCREEN }),
    { ...COLUMNS.counterparty, ...OFF_SCREEN },
    column('invoice', 'text', phrase('Faktura', 'Invoice'), DATA_ONLY),
    ...PLACE,
    COUNT,
    column('depositRate', 'decimal', phrase('Kaucja za sztukę', 'Deposit each'), DATA_ONLY),
    column('feeRate', 'decimal', phrase('Opłata za sztukę', 'Fee each'), DATA_ONLY),
    ...AMOUNTS,
  ],
  filters: FILTERS,
};

export const containerBreakdownReport: Report = {
  title: breakdownLayout.title,
  async open(context, query) {
    const rows = (await statementsOf(context, query)).flatMap((statement) => {
      const { counterpartyId, counterparty, month, invoice } = statement;
      return statement.rows.flatMap((row, index): Row[] => {
        const { depositRate, feeRate, deposit, fee } = row;
        const cells = {
          month,
          counterparty,
          invoice: invoice?.number ?? null,
          ...placeCells(row),
          depositRate,
          feeRate,
          deposit,
          fee,
          net: add(deposit, fee),
        };
        const records = { ...monthPeriod(month), search: row.source };
        const link = { to: 'report', report: 'container-returns', query: records } as const;
        const id = `${monthId(counterpartyId, month)} ${index}`;
        return isOfKind(row, query) ? [{ id, link, cells }] : [];
      });
    });
    const period = query.filters?.['month'] ? 'none' : 'range';
    return searched({ ...breakdownLayout, period }, rows, query, TOTALLED);
  },
};
