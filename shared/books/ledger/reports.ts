import { addDays, yearOf, yearPeriod } from '#shared/core/dates';
import { add, negate, subtract, ZERO, type Amount } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import { compareExactly, fold, matchesAll, searchTerms } from '#shared/core/text';
import { isUnder, type Account } from '#shared/domain/ledger/chart';
import type { Figure, Layout, Link, ReportQuery, Row } from '#shared/formats/report/model';
import { readRecord, readRecords } from '../records/records';
import { column, COLUMNS, DATA_ONLY, kindLabel, OFF_SCREEN } from '../reports/columns';
import { daybookSource, listSource, selectionOf, type Report } from '../reports/source';
import type { Reader } from '../store/table';
import { amountIn, type Sums } from '../store/totals';
import { accountCard, balanceOf, readTurnover, turnoverOf, type CardEntry } from './books';

const problem = defineProblems({
  'unknown-account': (account: string) =>
    phrase(
      `Wskaż konto z planu kont; „${account}” nim nie jest.`,
      `Name an account from the chart of accounts; “${account}” is not one.`,
    ),
});

const ACCOUNT = column('account', 'text', phrase('Konto', 'Account'), { width: 8 });
const NAME = column('name', 'label', phrase('Nazwa', 'Name'), { width: 22, grows: true });
const OPENING = phrase('Saldo początkowe', 'Opening balance');

async function searchChart(reader: Reader, search = ''): Promise<Account[]> {
  const terms = searchTerms(search);
  return (await readRecords(reader, 'account'))
    .filter(({ id, name }) => matchesAll(fold(`${id} ${name.pl} ${name.en}`), terms))
    .sort((left, right) => compareExactly(left.id, right.id));
}

function readOpening(reader: Reader, { from }: ReportQuery): Promise<Sums> {
  return from === undefined ? Promise.resolve({}) : readTurnover(reader, { to: addDays(from, -1) });
}

function cardLink(account: string, { from, to }: ReportQuery): Link {
  return { to: 'report', report: 'account-card', query: { from, to, filters: { account } } };
}

const trialBalanceLayout: Layout = {
  title: phrase('Zestawienie obrotów i sald', 'Trial balance'),
  period: 'range',
  filters: [],
  columns: [
    ACCOUNT,
    NAME,
    column('opening', 'amount', OPENING, { width: 16 }),
    column('debit', 'amount', phrase('Obroty Wn', 'Debit'), { width: 16 }),
    column('credit', 'amount', phrase('Obroty Ma', 'Credit'), { width: 16 }),
    column('yearDebit', 'amount', phrase('Narastająco Wn', 'Year to date Dr'), OFF_SCREEN),
    column('yearCredit', 'amount', phrase('Narastająco Ma', 'Year to date Cr'), OFF_SCREEN),
    column('balanceDebit', 'amount', phrase('Saldo Wn', 'Balance Dr'), { width: 16 }),
    column('balanceCredit', 'amount', phrase('Saldo Ma', 'Balance Cr'), { width: 16 }),
    column('balance', 'amount', phrase('Saldo', 'Balance'), DATA_ONLY),
  ],
};

/** A row for each account that has a balance, or turnover in the period or its year. */
export const trialBalanceReport: Report = {
  title: trialBalanceLayout.title,
  async open({ store, today }, query) {
    const yearStart = yearPeriod(yearOf(query.to ?? today)).from;
    const [accounts, before, during, year] = await Promise.all([
      searchChart(store, query.search),
      readOpening(store, query),
      readTurnover(store, query),
      readTurnover(store, { from: yearStart, to: query.to }),
    ]);
    const rows = accounts.flatMap(({ id, name }): Row[] => {
      const opening = balanceOf(before, id);
      const { debit, credit } = turnoverOf(during, id);
      const { debit: yearDebit, credit: yearCredit } = turnoverOf(year, id);
      if ([opening, debit, credit, yearDebit, yearCredit].every((amount) => amount === 0))
        return [];
      const balance = add(opening, subtract(debit, credit));
      const sides = {
        balanceDebit: balance > 0 ? balance : ZERO,
        balanceCredit: balance < 0 ? negate(balance) : ZERO,
      };
      const cells = {
        account: id,
        name,
        opening,
        debit,
        credit,
        yearDebit,
        yearCredit,
        ...sides,
        balance,
      };
      return [{ id, cells, link: cardLink(id, query) }];
    });
    const totalled = trialBalanceLayout.columns
      .filter(({ type }) => type === 'amount')
      .map(({ key }) => key);
    return listSource(trialBalanceLayout, rows, (row) => row, totalled);
  },
};

const CARD_TITLE = phrase('Zapisy na koncie', 'Account card');
const CARD_COLUMNS = [
  COLUMNS.date,
  { ...COLUMNS.number, title: phrase('Dokument', 'Document') },
  COLUMNS.kind,
  COLUMNS.counterparty,
  column('against', 'text', phrase('Konta przeciwstawne', 'Contra accounts'), { width: 19 }),
  column('debit', 'amount', phrase('Wn', 'Debit')),
  column('credit', 'amount', phrase('Ma', 'Credit')),
];

function figure(title: Phrase, amount: Amount): Figure {
  return { title, amounts: [{ title: null, amount }] };
}

export const accountCardReport: Report = {
  title: CARD_TITLE,
  async open({ store }, query) {
    const number = query.filters?.['account'] ?? '';
    const account = await readRecord(store, 'account', number);
    if (!account) throw new Refusal(problem('unknown-account', number));
    const selection = selectionOf(query);
    // A balance means nothing once a search has left entries out.
    const isWhole = selection.terms?.length === 0 && selection.partyIds === undefined;
    const opening = balanceOf(await readOpening(store, query), number);
    const balanceAfter = (sums: Sums): Amount =>
      add(opening, subtract(amountIn(sums, 'debit'), amountIn(sums, 'credit')));
    const toRow = (entry: CardEntry, running: Sums): Row => ({
      id: `${entry.id} ${entry.date}`,
      link: { to: 'document', id: entry.documentId },
      cells: {
        date: entry.date,
        number: entry.number,
        kind: kindLabel(entry.kind),
        counterparty: entry.party,
        against: entry.against,
        debit: entry.debit || null,
        credit: entry.credit || null,
        balance: isWhole ? balanceAfter(running) : null,
      },
    });
    return daybookSource(store, {
      layout: {
        title: phraseBy((language) => `${number} ${account.name[language]}`),
        period: 'range',
        filters: [],
        columns: [
          ...CARD_COLUMNS,
          column('balance', 'amount', phrase('Saldo', 'Balance'), { width: 16 }),
        ],
      },
      book: accountCard(number),
      selection: { ...selection, test: undefined },
      toRow,
      totalled: ['debit', 'credit'],
      figures: (sums) =>
        isWhole
          ? [
              figure(OPENING, opening),
              figure(phrase('Saldo końcowe', 'Closing balance'), balanceAfter(sums)),
            ]
          : [],
    });
  },
};

const ACCOUNT_KINDS: Readonly<Record<Account['kind'], Phrase>> = {
  balance: phrase('Bilansowe', 'Balance sheet'),
  settlement: phrase('Rozrachunkowe', 'Settlement'),
  result: phrase('Wynikowe', 'Profit and loss'),
};

const chartLayout: Layout = {
  title: phrase('Plan kont', 'Chart of accounts'),
  period: 'none',
  filters: [],
  columns: [
    { ...ACCOUNT, width: 10 },
    NAME,
    column('kind', 'label', phrase('Typ', 'Kind'), { width: 18 }),
    column('balance', 'amount', phrase('Saldo', 'Balance'), { width: 16 }),
  ],
};

export const chartReport: Report = {
  title: chartLayout.title,
  async open({ store }, query) {
    const [all, accounts, turnover] = await Promise.all([
      searchChart(store),
      searchChart(store, query.search),
      readTurnover(store, {}),
    ]);
    return listSource(chartLayout, accounts, ({ id, name, kind }): Row => {
      const children = all.filter((other) => isUnder(other.id, id));
      const balance = children.reduce(
        (sum, child) => add(sum, balanceOf(turnover, child.id)),
        balanceOf(turnover, id),
      );
      const cells = {
        account: id,
        name,
        kind: { ...ACCOUNT_KINDS[kind], code: kind },
        balance: balance || null,
      };
      if (children.length === 0) return { id, cells, link: cardLink(id, {}) };
      return {
        id,
        cells,
        style: 'heading',
        link: { to: 'report', report: 'trial-balance', query: { search: `${id}-` } },
      };
    });
  },
};
