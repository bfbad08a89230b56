import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, openTradingFirm, type Changes } from '../../../test/support/firm';

test.each([
  ['60.00', 40_00, 0, 'partly-paid', 'settled'],
  ['101.01', 0, -1_01, 'paid', 'unallocated'],
])('an invoice of 100.00 paid %s', async (amount, open, unallocated, status, paymentStatus) => {
  const { sell, pay, openOf, table } = await openTradingFirm();
  const invoice = await sell({ lines: [line('1', '100')], pricing: 'gross' });
  const payment = await pay({ amount, settles: [{ itemId: itemOf(invoice) }] });
  expect([await openOf(invoice), await openOf(payment)]).toEqual([open, unallocated]);
  expect(await table('sales', {}, 'status')).toEqual([[status]]);
  expect(await table('payments', {}, 'status')).toEqual([[paymentStatus]]);
});

test('one payment settles several invoices, in the order and amounts given', async () => {
  const { sell, pay, openOf } = await openTradingFirm();
  const invoices = [await sell(), await sell(), await sell()];
  const settles = invoices.map((one, index) => ({
    itemId: itemOf(one),
    amount: index ? '' : '23',
  }));
  await pay({ amount: '200', settles });
  expect(await Promise.all(invoices.map(openOf))).toEqual([100_00, 0, 69_00]);
});

test.each([
  ['vat', '221-05'],
  ['income-tax', '222'],
  ['social-insurance', '223'],
  ['wages', '230'],
  ['bank-fee', '402'],
  ['owner', '240'],
  ['own-transfer', '149'],
  ['opening-balance', '899'],
] as const)('a payout for %s is debited to %s', async (purpose, account) => {
  const { pay, balances } = await openTradingFirm();
  await pay({ direction: 'out', purpose, counterpartyId: '' });
  expect(await balances()).toEqual({ '130-01': -123_00, [account]: 123_00 });
});

type Payment = Changes<'recordPayment'>;

test.each<[string, (itemId: string, supplierId: string) => Payment]>([
  ['not-found@moneyAccountId', () => ({ moneyAccountId: 'nowhere' })],
  ['choice-required@counterpartyId', () => ({ counterpartyId: '' })],
  ['not-found@counterpartyId', () => ({ counterpartyId: 'nobody' })],
  ['choice-required@purpose', () => ({ purpose: 'gift' as never })],
  ['too-small@amount', () => ({ amount: '0' })],
  ['date-in-future@date', () => ({ date: '2026-12-21' })],
  ['not-found@settles.0.amount', () => ({ settles: [{ itemId: 'nothing' }] })],
  ['settles-nothing@purpose', (itemId) => ({ purpose: 'vat', settles: [{ itemId }] })],
  ['same-direction@settles.0.amount', (itemId) => ({ direction: 'out', settles: [{ itemId }] })],
  ['allocations-exceed-payment@amount', (itemId) => ({ settles: [{ itemId, amount: '123,01' }] })],
  [
    'exceeds-open-amount@settles.0.amount',
    (itemId) => ({ amount: '200', settles: [{ itemId, amount: '123,01' }] }),
  ],
  [
    'already-settled@settles.1.amount',
    (itemId) => ({ amount: '246', settles: [{ itemId }, { itemId }] }),
  ],
  [
    'different-counterparty@settles.0.amount',
    (itemId, counterpartyId) => ({ counterpartyId, settles: [{ itemId }] }),
  ],
])('a payment meets %s and settles nothing', async (expected, changes) => {
  const { sell, objections, inputs, openOf, supplierId } = await openTradingFirm();
  const invoice = await sell();
  const input = inputs.payment(changes(itemOf(invoice), supplierId));
  expect(await objections('recordPayment', input)).toEqual([expected]);
  expect(await openOf(invoice)).toBe(123_00);
});

test('a prepayment is set against a later invoice, but a purchase is not', async () => {
  const { sell, buy, pay, objections, openOf, customerId } = await openTradingFirm();
  const prepayment = await pay({ amount: '50', date: '2026-11-01' });
  const itemId = itemOf(await sell());
  const settling = (otherItemId: string, amount = '') =>
    objections('settleItems', { itemId, otherItemId, amount });
  expect(await settling(itemOf(await buy({ counterpartyId: customerId })))).toEqual([
    'different-account',
  ]);
  expect(await settling('nothing:1')).toEqual(['not-found@otherItemId']);
  expect(await settling(itemId)).toEqual(['same-direction']);
  expect(await settling(itemOf(prepayment), '50,01')).toEqual(['exceeds-open-amount']);
  expect(await settling(itemOf(prepayment), '20')).toEqual([]);
  expect(await openOf(prepayment)).toBe(-30_00);
});
