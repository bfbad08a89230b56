import { add, HOME_CURRENCY, magnitude, negate, sumOf } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import type { Label, Layout } from '#shared/formats/report/model';
import { balanceOf, readTurnover } from '../ledger/books';
import { readRecords } from '../records/records';
import { column, COLUMNS } from '../reports/columns';
import { listSource, type Report } from '../reports/source';
import { ACCOUNT_COLUMN, CURRENCY_COLUMN, namesOf } from './cash-reports';
import { readLoneLegs } from './legs';

const STATES = {
  sent: { ...phrase('Nie dotarło', 'Not arrived'), code: 'sent', tone: 'attention' },
  received: { ...phrase('Brak wypłaty', 'No payout'), code: 'received', tone: 'attention' },
} as const satisfies Record<string, Label>;

const AWAITING_FIFO = phrase(
  'Zostaje w drodze do policzenia różnic kursowych od środków',
  'Stays in transit until the differences on own funds are booked',
);

const layout: Layout = {
  title: phrase('Środki w drodze', 'Cash in transit'),
  period: 'as-of',
  filters: [],
  columns: [
    { ...COLUMNS.number, width: 16 },
    COLUMNS.date,
    ACCOUNT_COLUMN,
    column('title', 'text', phrase('Tytuł', 'Title'), { grows: true }),
    column('amount', 'amount', phrase('Kwota', 'Amount')),
    CURRENCY_COLUMN,
    column(
      'inTransit',
      'amount',
      phrase(`W drodze ${HOME_CURRENCY}`, `In transit ${HOME_CURRENCY}`),
    ),
    COLUMNS.status,
  ],
};

export const transitReport: Report = {
  title: layout.title,
  async open({ store }, { to, search = '' }) {
    const names = namesOf(await readRecords(store, 'moneyAccount'));
    const terms = searchTerms(search);
    const all = await readLoneLegs(store, to);
    const legs = all.filter(({ number, title }) => matchesAll(fold(`${number} ${title}`), terms));
    const booked = balanceOf(await readTurnover(store, { to }), ACCOUNTS.cashInTransit);
    const source = listSource(
      layout,
      legs,
      ({ id, number, date, title, currency, amount, home, accountId }) => ({
        id,
        link: { to: 'document', id },
        cells: {
          number,
          date,
          account: names[accountId] ?? null,
          title,
          amount: magnitude(amount),
          currency,
          inTransit: negate(home),
          status: amount < 0 ? STATES.sent : STATES.received,
        },
      }),
      ['inTransit'],
    );
    const amount = add(
      booked,
      sumOf(all, ({ home }) => home),
    );
    const figures =
      amount === 0 ? [] : [{ title: AWAITING_FIFO, amounts: [{ title: null, amount }] }];
    return { ...source, summary: async () => ({ ...(await source.summary()), figures }) };
  },
};
