import { HOME_CURRENCY, magnitude, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import type { Label, Layout } from '#shared/formats/report/model';
import { readRecords } from '../records/records';
import { column, COLUMNS } from '../reports/columns';
import { listSource, type Report } from '../reports/source';
import { ACCOUNT_COLUMN, CURRENCY_COLUMN, namesOf } from './cash-reports';
import { readLoneLegs } from './legs';

const STATES = {
  sent: { ...phrase('Nie dotarło', 'Not arrived'), code: 'sent', tone: 'attention' },
  received: { ...phrase('Brak wypłaty', 'No payout'), code: 'received', tone: 'attention' },
} as const satisfies Record<string, Label>;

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
    const legs = (await readLoneLegs(store, to)).filter(({ number, title }) =>
      matchesAll(fold(`${number} ${title}`), terms),
    );
    return listSource(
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
  },
};
