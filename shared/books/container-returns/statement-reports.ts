import { formatDate, formatMonth, monthPeriod } from '#shared/core/dates';
import { add } from '#shared/core/money';
import { phrase, phraseBy } from '#shared/core/phrase';
import { compareExactly, compareText } from '#shared/core/text';
import { issueDeadline } from '#shared/domain/container-returns/review';
import type { Layout, ReportQuery, Row } from '#shared/formats/report/model';
import type { QueryContext } from '../query';
import { column, COLUMNS, DATA_ONLY, OFF_SCREEN } from '../reports/columns';
import type { Report } from '../reports/source';
import { readBilling, type Partner } from './partner';
import { nameOf } from './queries';
import {
  COUNT,
  FILTERS,
  isOfKind,
  partnersOf,
  PLACE,
  placeCells,
  searched,
  touchesPeriod,
} from './report-parts';
import { isAt, readStatements, type Statement } from './statements';
import { statusOfStatement } from './status';

const MONTH = phrase('Miesiąc', 'Month');
const AMOUNTS = [
  column('deposit', 'amount', phrase('Kaucja', 'Deposit'), { width: 11 }),
  column('fee', 'amount', phrase('Opłata netto', 'Net fee'), { width: 12 }),
  column('net', 'amount', phrase('Razem netto', 'Net total')),
];
const TOTALLED = AMOUNTS.map(({ key }) => key);

type Listed = Statement & { id: string; partner: Partner; counterparty: string };

/** Newest first. The filters `partner`, `month` and `invoice` name one statement. */
async function statementsOf({ store, today }: QueryContext, query: ReportQuery): Promise<Listed[]> {
  const { month, invoice: invoiceId } = query.filters ?? {};
  const statements: Listed[] = [];
  for (const partner of await partnersOf(store, query)) {
    const counterparty = await nameOf(store, partner.id);
    for (const one of await readStatements(store, partner, today)) {
      const id = one.invoice?.id ?? `${partner.id} ${one.month}`;
      if (isAt(one, { month: month ?? one.month, invoiceId }) && touchesPeriod(one.month, query))
        statements.push({ ...one, id, partner, counterparty });
    }
  }
  return statements.sort(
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
      const { count, deposit, fee } = statement.sums;
      const deadline = issueDeadline(month);
      const by = formatDate(deadline);
      const filters = { partner: counterpartyId, month, ...(invoice && { invoice: invoice.id }) };
      return {
        id: statement.id,
        link: { to: 'report', report: 'container-breakdown', query: { filters } },
        hints:
          invoice || statement.presented > 0
            ? {}
            : { invoice: phrase(`termin ${by}`, `due by ${by}`) },
        cells: {
          month: { ...phraseBy((language) => formatMonth(month, language)), code: month },
          counterparty,
          count,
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
    const breakdowns = (await statementsOf(context, query)).map(async (statement) => {
      const { partner, counterparty, month, invoice, pending } = statement;
      const billed = invoice && (await readBilling(context.store, partner, month, invoice.id));
      return ((billed ?? pending)?.rows ?? []).flatMap((row, index): Row[] => {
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
        const id = `${statement.id} ${index}`;
        return isOfKind(row, query) ? [{ id, link, cells }] : [];
      });
    });
    const rows = (await Promise.all(breakdowns)).flat();
    const period = query.filters?.['month'] ? 'none' : 'range';
    return searched({ ...breakdownLayout, period }, rows, query, TOTALLED);
  },
};
