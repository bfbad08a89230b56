/** Random work at a till, for the simulation. Each move books what a printer would have done. */
import { earlierOf } from '#shared/core/dates';
import { amountToText, hundredths } from '#shared/core/money';
import { TENDERS } from '#shared/domain/devices/fiscal';
import { calculateBasket, EMPTY_BASKET, type BasketLine } from '#shared/domain/till/basket';
import { grossByRate } from '#shared/domain/till/daily-report';
import { receiptOfBasket } from '#shared/domain/till/receipt';
import type { Terms } from './arbitraries';
import { TODAY } from './books';
import { pick } from './settlement-moves';
import type { Move, Stage } from './simulation';

const RATES = ['23', '8', '5', '0', 'zw'];

async function jobAt({ books }: Stage, { date }: Terms) {
  const { firstTillId: tillId } = await books.query('tills', undefined);
  return { tillId, date: earlierOf(date, TODAY), cashier: 'Kasjer' };
}

const ring: Move = async (stage, terms) => {
  const { target, other, flag } = terms;
  const lines = terms.lines.map((_, index): BasketLine => ({
    itemId: null,
    kind: (target + index) % 3 === 0 ? 'service' : 'goods',
    name: `Towar ${index}`,
    unit: 'kg',
    rate: pick(RATES, other + index) ?? '23',
    quantity: String(1 + ((target + index) % 4) / 4),
    price: hundredths(100 + ((other >> index) % 30_000)),
    discount: null,
    deposit: hundredths(index === 1 ? 50 : 0),
  }));
  const basket = { ...EMPTY_BASKET, lines, discount: flag ? { percent: '7.5' } : null };
  const payments = [
    { method: pick(TENDERS, target) ?? 'cash', amount: hundredths(50) },
    { method: 'cash' as const, amount: calculateBasket(basket).due },
  ];
  const receipt = receiptOfBasket({ ...basket, payments }, '');
  return ['bookReceipt', { kind: 'receipt', ...(await jobAt(stage, terms)), receipt, mark: null }];
};

/** Now and then the printer holds a sale that the books do not. */
const report: Move = async (stage, terms) => {
  const job = await jobAt(stage, terms);
  const { count, totals } = await stage.books.query('tillDay', job);
  const own = grossByRate(totals);
  const gross = terms.flag ? { ...own, 23: hundredths((own['23'] ?? 0) + 999) } : own;
  const day = { deviceNumber: 'SYM1', reportNumber: terms.other % 2000, receipts: count, gross };
  return ['bookDailyReport', { kind: 'daily-report', ...job, day }];
};

const saleAmong = ({ made }: Stage, { other }: Terms) =>
  pick(
    made.filter(({ kind }) => kind === 'receipt' || kind === 'daily-report'),
    other,
  )?.id ?? '';

const takeBack: Move = (stage, terms) => [
  'recordTillReturn',
  {
    kind: terms.flag ? 'till-return' : 'till-mistake',
    saleId: saleAmong(stage, terms),
    quantities: [terms.target % 3 === 0 ? '1' : '0.333'],
    paperNumber: '7',
    lines: [{ name: 'Towar', rate: '23', gross: '4.10' }],
    method: pick(TENDERS, terms.other),
    reason: 'Wada',
  },
];

const count: Move = async (stage, terms) => {
  const { tillId } = await jobAt(stage, terms);
  const { tills } = await stage.books.query('tills', undefined);
  const status = tills.find(({ till }) => till.id === tillId);
  const counted = terms.flag && status ? amountToText(status.cash) : terms.amount;
  return [status?.shift ? 'closeShift' : 'openShift', { tillId, counted }];
};

/** A payout is checked before it prints. One that the drawer cannot bear becomes cash paid in. */
const moveCash: Move = async (stage, terms) => {
  const job = await jobAt(stage, terms);
  const payout = await stage.books.query('prepareDrawerCash', {
    id: `payout-${terms.other}`,
    tillId: job.tillId,
    direction: 'out',
    amount: '20',
    purpose: 'owner',
  });
  if (!terms.flag && payout.ok && 'intent' in payout.value)
    return ['bookDrawerCash', JSON.parse(payout.value.intent.booking)];
  const paidIn = { amount: hundredths(50_00), purpose: 'owner', otherAccountId: null } as const;
  return ['bookDrawerCash', { kind: 'cash', ...job, ...paidIn, title: '' }];
};

const MOVES: Move[] = [
  ring,
  ring,
  ring,
  report,
  takeBack,
  takeBack,
  count,
  count,
  (stage, terms) => [
    'invoiceReceipt',
    {
      receiptId: saleAmong(stage, terms),
      counterpartyId: stage.firm.ids.consumer,
      exemptionBasis: 'art. 43',
    },
  ],
  async (stage, terms) => [
    'enterDailyReport',
    { ...(await jobAt(stage, terms)), rates: [{ rate: '23', gross: terms.amount }] },
  ],
  moveCash,
  ({ made }, { other }) => [
    'voidTillDocument',
    {
      documentId:
        pick(
          made.filter((one) => 'tenders' in one),
          other,
        )?.id ?? '',
      reason: 'Błąd',
    },
  ],
  async (stage, terms) => {
    const { tillId } = await jobAt(stage, terms);
    const invoice = stage.made.findLast(
      (one) => one.kind === 'sales-invoice' && one.party.kind === 'consumer' && !one.receipt,
    );
    const id = `fiscalising-${terms.other}`;
    const prepared = await stage.books.query('prepareFiscalising', {
      id,
      tillId,
      invoiceId: invoice?.id ?? '',
    });
    if (prepared.ok && 'intent' in prepared.value)
      return ['bookReceipt', { ...JSON.parse(prepared.value.intent.booking), mark: null }];
    const lines = [{ name: 'Towar', quantity: '3', price: terms.amount, rate: '23' }];
    return ['issueInvoice', { counterpartyId: stage.firm.ids.consumer, issueDate: TODAY, lines }];
  },
];

export const TILL_MOVES = {
  /** The first one at a desk rings up a receipt, which makes its till. */
  till: (stage, terms) =>
    (stage.made.some(({ kind }) => kind === 'receipt') ? pick(MOVES, terms.target >> 4) : ring)?.(
      stage,
      terms,
    ),
} satisfies Record<string, Move>;
