import { isWithin } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { compareExactly, fold, matchesAll, searchTerms } from '#shared/core/text';
import { moneyAccountName } from '#shared/domain/money/money-account';
import type { ImportedStatement } from '#shared/domain/statements/imported';
import type { ReportQuery, Row } from '#shared/formats/report/model';
import { readRecords } from '../records/records';
import { column, COLUMNS, DATA_ONLY, filter } from '../reports/columns';
import { listSource, type Report } from '../reports/source';
import { readWaitingPayments, type WaitingPayment } from './waiting-payments';

const isFound = ({ search = '' }: ReportQuery, text: string): boolean =>
  matchesAll(fold(text), searchTerms(search));

const STATEMENTS = phrase('Wczytane wyciągi', 'Imported statements');

export const statementsReport: Report = {
  title: STATEMENTS,
  async open({ store }, query) {
    const accounts = (await readRecords(store, 'moneyAccount')).filter(
      ({ kind }) => kind === 'bank',
    );
    const names = Object.fromEntries(accounts.map((one) => [one.id, moneyAccountName(one)]));
    const columns = [
      column('from', 'date', phrase('Od', 'From')),
      column('to', 'date', phrase('Do', 'To')),
      column('account', 'label', phrase('Rachunek', 'Account'), { width: 18, grows: true }),
      column('file', 'text', phrase('Plik', 'File'), { grows: true }),
      column('currency', 'text', phrase('Waluta', 'Currency'), { width: 6 }),
      column('opening', 'amount', phrase('Saldo pocz.', 'Opening')),
      column('closing', 'amount', phrase('Saldo końc.', 'Closing')),
      column('lines', 'count', phrase('Operacje', 'Lines'), { width: 9 }),
      column('booked', 'count', phrase('Nowe', 'New')),
      column('hash', 'text', phrase('Skrót SHA-256', 'SHA-256'), DATA_ONLY),
    ];
    const filters = [filter('account', phrase('Każdy rachunek', 'Any account'), names)];
    const statements = (await readRecords(store, 'importedStatement'))
      .filter(({ from, to }) => from <= (query.to ?? from) && to >= (query.from ?? to))
      .filter(({ moneyAccountId: id }) => (query.filters?.['account'] || id) === id)
      .filter(({ fileName, account }) => isFound(query, `${fileName} ${account}`))
      .sort((left, right) => compareExactly(left.to, right.to))
      .reverse();
    const toRow = (statement: ImportedStatement): Row => {
      const { id, from, to, currency, opening, closing, lines, booked, hash, moneyAccountId } =
        statement;
      const account = names[moneyAccountId] ?? null;
      return {
        id,
        link: {
          to: 'report',
          report: 'payments',
          query: { from, to, filters: { account: moneyAccountId } },
        },
        cells: {
          from,
          to,
          account,
          file: statement.fileName,
          currency,
          opening,
          closing,
          lines,
          booked,
          hash,
        },
      };
    };
    return listSource({ title: STATEMENTS, period: 'range', columns, filters }, statements, toRow);
  },
};

const UNEXPLAINED = phrase('Płatności do wyjaśnienia', 'Payments to explain');

export const unexplainedReport: Report = {
  title: UNEXPLAINED,
  async open({ store }, query) {
    const columns = [
      { ...COLUMNS.number, width: 16 },
      COLUMNS.date,
      COLUMNS.counterparty,
      column('title', 'text', phrase('Tytuł', 'Title'), { grows: true }),
      column('currency', 'text', phrase('Waluta', 'Currency'), { width: 6 }),
      column('amount', 'amount', phrase('Kwota', 'Amount')),
    ];
    const waiting = (await readWaitingPayments(store)).filter(
      ({ payment, transfer }) =>
        isWithin(transfer.date, query) &&
        isFound(query, `${payment.number} ${transfer.counterparty} ${transfer.title}`),
    );
    const toRow = ({ payment: { id, number }, transfer }: WaitingPayment): Row => {
      const { date, counterparty, title, currency, amount } = transfer;
      const cells = { number, date, counterparty, title, currency, amount };
      return { id, cells, link: { to: 'document', id } };
    };
    return listSource(
      { title: UNEXPLAINED, period: 'range', columns, filters: [] },
      waiting,
      toRow,
    );
  },
};
