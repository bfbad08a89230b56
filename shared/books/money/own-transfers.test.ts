import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { actualRate } from '#shared/domain/money/transit';
import type { Changes } from '../../../test/support/firm';
import { openMoneyFirm } from '../../../test/support/money-firm';

async function openWithLegs() {
  const firm = await openMoneyFirm();
  const { run, bankId, tillId, entryOf } = firm;
  return {
    ...firm,
    move: (changes: Changes<'moveMoney'>) =>
      run('moveMoney', {
        fromAccountId: bankId,
        toAccountId: tillId,
        date: '2026-11-30',
        amount: '500',
        ...changes,
      }),
    /** One leg by itself, as a statement brings it. */
    leg: (...terms: Parameters<typeof entryOf>) =>
      run('recordPayment', { ...entryOf(...terms), purpose: 'own-transfer' }),
    inTransit: async (to?: string) =>
      (await firm.table('cash-in-transit', { to }, 'inTransit')).flat(),
  };
}

test.each([
  [1000_00, 4312_50, '4.3125'],
  [3_00, 10_00, '3.3333'],
  [700_000_00, 3_000_000_01, '4.2857143'],
])('%i hundredths worth %i have the rate %s', (amount, home, rate) => {
  expect(actualRate(hundredths(amount), hundredths(home), '2026-12-01').value).toBe(rate);
});

test('money is in transit between the day it leaves and the day it arrives', async () => {
  const { move, inTransit, balances, voiding } = await openWithLegs();
  const sent = await move({ arrivalDate: '2026-12-02' });
  expect([await inTransit('2026-11-30'), await inTransit()]).toEqual([[500_00], []]);
  expect(await balances({ to: '2026-11-30' })).toEqual({ '130-01': -500_00, 149: 500_00 });
  expect(await balances()).toEqual({ '130-01': -500_00, '100-01': 500_00 });
  expect(await voiding(sent)).toEqual(['has-corrections']);
});

test('an exchange is booked at the rate obtained, and leaves nothing in transit', async () => {
  const { move, euroId, addAccount, held, balances, bankId } = await openWithLegs();
  await move({ toAccountId: euroId, amount: '4312.50', receivedAmount: '1000' });
  await move({
    fromAccountId: euroId,
    toAccountId: bankId,
    amount: '300',
    receivedAmount: '1260.01',
  });
  const dollars = await addAccount('bank', 'USD');
  await move({
    fromAccountId: euroId,
    toAccountId: dollars,
    amount: '100',
    receivedAmount: '113',
    exchangeRate: { value: '4.25' },
  });
  expect([await held(euroId), await held(dollars)]).toEqual([
    [600_00, 2627_49],
    [113_00, 425_00],
  ]);
  expect(await balances()).not.toHaveProperty('149');
});

test('a transfer that lacks something is refused at its field', async () => {
  const { objections, bankId, tillId, euroId, euroTillId } = await openWithLegs();
  const plain = { fromAccountId: bankId, toAccountId: tillId, date: '2026-11-30', amount: '500' };
  for (const [changes, problem] of [
    [{ toAccountId: bankId }, 'same-account@toAccountId'],
    [{ arrivalDate: '2026-11-29' }, 'arrives-before-sent@arrivalDate'],
    [{ toAccountId: euroId }, 'required@receivedAmount'],
    [
      { fromAccountId: euroId, toAccountId: euroTillId },
      'exchange-rate-missing@exchangeRate.value',
    ],
  ] as const)
    expect(await objections('moveMoney', { ...plain, ...changes })).toEqual([problem]);
});

test('legs that come apart pair by amount, and a lone one is completed once', async () => {
  const { move, leg, inTransit, tillId, objections, balances } = await openWithLegs();
  const first = await move({ isUnderWay: true, date: '2026-11-02' });
  await move({ isUnderWay: true });
  await leg(tillId, '12-01', '500');
  expect(await inTransit()).toEqual([500_00]);
  const arrival = { paymentId: first.id, moneyAccountId: tillId, date: '2026-11-03' };
  expect(await objections('completeTransfer', arrival)).toEqual([]);
  expect(await objections('completeTransfer', arrival)).toEqual(['not-in-transit@paymentId']);
  expect([await inTransit(), await balances()]).toEqual([
    [],
    { '130-01': -1000_00, '100-01': 1000_00 },
  ]);
});

test('the legs of an exchange, booked apart at NBP’s rate, take the real one with FIFO', async () => {
  const { leg, run, bankId, euroId, inTransit, held, balances, report, voiding } =
    await openWithLegs();
  const [paid, bought] = [
    await leg(bankId, '12-01', '-4300'),
    await leg(euroId, '12-01', '1000', '4.25'),
  ];
  expect(await inTransit()).toEqual([4300_00, -4250_00]);
  const exchange = await run('joinTransferLegs', { paymentId: bought.id, otherPaymentId: paid.id });
  const sold = await leg(euroId, '12-05', '-400', '4.25');
  await run('completeTransfer', {
    paymentId: sold.id,
    moneyAccountId: bankId,
    date: '2026-12-05',
    amount: '1680',
  });
  expect(await report('cash-in-transit')).toMatchObject({
    rows: [],
    figures: [{ amounts: [{ amount: 70_00 }] }],
  });

  // 400,00 EUR bought at 4,30 are sold at 4,20.
  await run('bookFifoDifferences', { moneyAccountId: euroId, to: '2026-12-05' });
  expect(await balances()).toEqual({ '130-01': -2620_00, '130-02': 2580_00, 757: 40_00 });
  expect([await held(euroId), await voiding(exchange)]).toEqual([
    [600_00, 2580_00],
    ['funds-valued@date'],
  ]);
});

test('a payment explained later as a transfer is a leg, and its report names it so', async () => {
  const { run, move, entryOf, bankId, tillId, fillTill, inTransit, close, documentOf, table } =
    await openWithLegs();
  await fillTill();
  await move({ fromAccountId: tillId, toAccountId: bankId, isUnderWay: true });
  const { id } = await run('recordPayment', {
    ...entryOf(bankId, '12-01', '500'),
    purpose: 'unexplained',
  });
  expect(await inTransit()).toEqual([500_00]);
  await run('explainPayments', { explanations: [{ paymentId: id, purpose: 'own-transfer' }] });
  expect(await inTransit()).toEqual([]);
  expect(await table('payments', { filters: { account: bankId } }, 'counterparty')).toEqual([
    ['Own transfer'],
  ]);
  expect(await documentOf(await close(bankId, '12-01', '12-01'))).toMatchObject({
    lines: [{ purpose: 'own-transfer', otherAccount: '149' }],
  });
});
