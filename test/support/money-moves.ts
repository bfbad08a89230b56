/** Random transfers, advances, valuations and closed reports, for the simulation. */
import { earlierOf } from '#shared/core/dates';
import { TODAY } from './books';
import { exchangeOf } from './arbitraries';
import type { Move } from './simulation';

const passed = (date: string) => earlierOf(date, TODAY);

export const MONEY_MOVES = {
  moveMoney({ firm: { bankId, tillId, euroId } }, terms) {
    const [fromAccountId = '', toAccountId = ''] =
      [
        [bankId, tillId],
        [bankId, euroId],
        [euroId, bankId],
      ][terms.target % 3] ?? [];
    const { date, amount, flag: isUnderWay } = terms;
    return [
      'moveMoney',
      { fromAccountId, toAccountId, date, amount, receivedAmount: '700', isUnderWay },
    ];
  },
  /** Joins two legs that are waiting, or else enters one as a statement would. */
  async exchange({ firm, books }, terms) {
    const { rows } = await books.query('wholeReport', { report: 'cash-in-transit', query: {} });
    const [sent, received] = [1, -1].map((sign) =>
      rows.find(({ cells }) => Number(cells['inTransit']) * sign > 0),
    );
    if (sent && received)
      return ['joinTransferLegs', { paymentId: sent.id, otherPaymentId: received.id }];
    const leg = sent
      ? { currency: 'EUR', exchangeRate: { value: '4.25' } }
      : { direction: 'out' as const };
    return [
      'recordPayment',
      firm.inputs.payment({ ...leg, purpose: 'own-transfer', date: terms.date }),
    ];
  },
  async accountFor({ firm, books }, { flag, date, amount }) {
    const terms = { counterpartyId: firm.ids.employee, moneyAccountId: firm.bankId };
    const [employee] = await books.query('employeeAccounts', undefined);
    if (!employee)
      return [
        'recordPayment',
        { ...terms, direction: flag ? 'out' : 'in', purpose: 'employee', date, amount },
      ];
    const lines = employee.items.map(({ itemId }) => ({ itemId }));
    return ['settleAdvance', { ...terms, lines, date: '2027-04-30' }];
  },
  value({ firm }, terms) {
    const date = passed(terms.date);
    const rate = exchangeOf(terms).vatExchangeRate;
    return terms.flag
      ? ['bookFifoDifferences', { moneyAccountId: firm.euroId, to: date }]
      : ['revalueCurrencies', { date, rates: { EUR: rate, HUF: rate } }];
  },
  /** Early days only, so that the other moves are seldom locked out. */
  closeReport: ({ firm }, { flag, date }) => [
    'closeCashReport',
    {
      moneyAccountId: flag ? firm.tillId : firm.bankId,
      from: '2026-10-01',
      to: earlierOf(date, '2026-10-10'),
    },
  ],
} satisfies Record<string, Move>;
