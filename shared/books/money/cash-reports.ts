/** The list of closed reports, and one account's book with its running balance. */
import { amountToText, HOME_CURRENCY, magnitude, type Amount } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { comesIn, TURNOVER_NAMES, type ReportLine } from '#shared/domain/money/cash-report';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import { MONEY_RECORD_NAMES } from '#shared/domain/money/records';
import { addValued, type Valued } from '#shared/domain/money/valued';
import type { Column, Figure, Label, Row } from '#shared/formats/report/model';
import { cashReportList, type DocumentEntry } from '../documents/lists';
import { progress } from '../progress';
import { readRecords } from '../records/records';
import { column, COLUMNS, filter, OFF_SCREEN } from '../reports/columns';
import { daybookSource, listSource, selectionOf, type Report } from '../reports/source';
import { readCashBook } from './cash-book';

const problem = defineProblems({
  'unknown-money-account': () =>
    phrase(
      'Wskaż kasę lub rachunek, na przykład przez konto: 100-01.',
      'Name a till or a bank account, for instance by its ledger account: 100-01.',
    ),
});

export const ACCOUNT_COLUMN = column(
  'account',
  'label',
  phrase('Kasa lub rachunek', 'Till or account'),
  { width: 16, grows: true },
);
export const CURRENCY_COLUMN = column('currency', 'text', phrase('Waluta', 'Currency'), {
  width: 7,
});

export function namesOf(accounts: readonly MoneyAccount[]): Record<string, Phrase> {
  return Object.fromEntries(accounts.map((account) => [account.id, moneyAccountName(account)]));
}

/** The balance in the account's currency and, under it, in PLN. */
export function balanceFigure(title: Phrase, { amount, home }: Valued, currency: string): Figure {
  const own = { title: null, amount, currency };
  return {
    title,
    amounts:
      currency === HOME_CURRENCY
        ? [own]
        : [own, { title: null, amount: home, currency: HOME_CURRENCY }],
  };
}

const STATES = {
  closed: { ...phrase('Zamknięty', 'Closed'), code: 'closed', tone: 'good' },
  reopened: { ...phrase('Anulowany', 'Voided'), code: 'voided', tone: 'muted' },
} as const satisfies Record<string, Label>;

const listTitle = phrase('Raporty kasowe i bankowe', 'Cash and bank reports');

/** Its accounts differ in currency, so it has no totals. */
export const cashReportsReport: Report = {
  title: listTitle,
  async open({ store }, query) {
    const names = namesOf(await readRecords(store, 'moneyAccount'));
    const account = query.filters?.['account'];
    const columns = [
      { ...COLUMNS.number, width: 15 },
      ACCOUNT_COLUMN,
      column('from', 'date', phrase('Od', 'From')),
      column('to', 'date', phrase('Do', 'To')),
      ...Object.entries(TURNOVER_NAMES).map(([key, name]) =>
        column(key, 'amount', name, { width: key === 'opening' ? 15 : 13 }),
      ),
      CURRENCY_COLUMN,
      { ...COLUMNS.status, ...OFF_SCREEN },
    ];
    const toRow = ({ id, turnover, voided, ...entry }: DocumentEntry): Row => ({
      id,
      link: { to: 'document', id },
      ...(voided && { style: 'void' }),
      cells: {
        number: entry.number,
        account: names[entry.moneyAccountId ?? ''] ?? null,
        from: entry.since ?? null,
        to: entry.date,
        opening: turnover?.opening.amount ?? null,
        received: turnover?.received.amount ?? null,
        paid: turnover?.paid.amount ?? null,
        closing: turnover?.closing.amount ?? null,
        currency: turnover?.currency ?? null,
        status: voided ? STATES.reopened : STATES.closed,
      },
    });
    const filters = [filter('account', phrase('Każdy rachunek', 'Any account'), names)];
    return daybookSource(store, {
      layout: { title: listTitle, period: 'range', columns, filters },
      book: cashReportList,
      selection: {
        ...selectionOf(query),
        newestFirst: true,
        test: account ? (entry) => entry.moneyAccountId === account : undefined,
      },
      toRow,
      totalled: [],
    });
  },
};

function bookColumns(currency: string): Column[] {
  const isForeign = currency !== HOME_CURRENCY;
  const inUnit = (name: Phrase): Phrase =>
    isForeign ? phraseBy((language) => `${name[language]} ${currency}`) : name;
  return [
    COLUMNS.date,
    { ...COLUMNS.number, width: 16 },
    { ...COLUMNS.counterparty, type: 'label', width: 16 },
    column('title', 'text', phrase('Tytuł', 'Title'), { width: 14, grows: true }),
    column('received', 'amount', inUnit(TURNOVER_NAMES.received)),
    column('paid', 'amount', inUnit(TURNOVER_NAMES.paid)),
    column('balance', 'amount', inUnit(phrase('Saldo', 'Balance'))),
    ...(isForeign ? [column('home', 'amount', phrase('Wartość PLN', 'Value in PLN'))] : []),
  ];
}

function otherSideOf({ party, purpose }: ReportLine): Phrase {
  if (party !== '') return phrase(party, party);
  return purpose ? PURPOSE_DETAILS[purpose].name : MONEY_RECORD_NAMES['fifo-differences'];
}

function bookRow(line: ReportLine, balance: Amount): Row {
  const { id, number, issueDate: date } = line.document;
  const size = magnitude(line.amount) || null;
  return {
    id,
    link: { to: 'document', id },
    cells: {
      date,
      number,
      counterparty: otherSideOf(line),
      title: line.title,
      received: comesIn(line) ? size : null,
      paid: comesIn(line) ? null : size,
      balance,
      home: line.home,
    },
  };
}

export const cashBookReport: Report = {
  title: phrase('Zapisy kasy lub rachunku', 'Cash book'),
  async open({ store }, { from, to, search = '', filters = {} }) {
    const account = (await readRecords(store, 'moneyAccount')).find(({ id, ledgerAccount }) =>
      [id, ledgerAccount].includes(filters['account'] ?? id),
    );
    if (!account) throw new Refusal(problem('unknown-money-account'));
    const { id, currency } = account;
    const { turnover, lines } = await store.derive(
      'cash book',
      progress,
      () => readCashBook(store, id, { from, to }),
      [id, from, to].join(),
    );
    let balance = turnover.opening;
    const terms = searchTerms(search);
    const shown = lines
      .map((line) => ({ line, after: (balance = addValued(balance, line)).amount }))
      .filter(
        ({ line: { document, party, title, amount } }) =>
          terms.length === 0 ||
          matchesAll(
            fold(`${document.number} ${party} ${title} ${amountToText(magnitude(amount))}`),
            terms,
          ),
      );
    const source = listSource(
      {
        title: moneyAccountName(account),
        period: 'range',
        filters: [],
        columns: bookColumns(currency),
      },
      shown,
      ({ line, after }) => bookRow(line, after),
      ['received', 'paid'],
    );
    const figures = (['opening', 'closing'] as const).map((key) =>
      balanceFigure(TURNOVER_NAMES[key], turnover[key], currency),
    );
    return { ...source, summary: async () => ({ ...(await source.summary()), figures }) };
  },
};
