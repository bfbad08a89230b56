import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { hundredths } from '#shared/core/money';
import { openMoneyFirm } from '../../../test/support/money-firm';
import { IN_EUR } from '../../../test/support/wide-firm';
import { readRecord } from '../records/records';
import { issuePayment } from './issue-payment';

test('each till numbers its own slips, and keeps its own currency', async () => {
  const { enter, tillId, euroTillId, held, objections, report } = await openMoneyFirm();
  const slips = [
    await enter(tillId, '12-01', '100'),
    await enter(euroTillId, '12-01', '200', '4.23'),
    await enter(euroTillId, '12-02', '-120', '4.20'),
    await enter(tillId, '12-02', '50'),
  ];
  expect(slips.map(({ number }) => number)).toEqual([
    'KP/1/12/2026',
    'KP2/1/12/2026',
    'KW2/1/12/2026',
    'KP/2/12/2026',
  ]);
  expect([await held(tillId), await held(euroTillId)]).toEqual([
    [150_00, 150_00],
    [80_00, 342_00],
  ]);
  const { figures } = await report('payments', { to: '2026-12-01' });
  expect(
    figures.flatMap(({ amounts }) =>
      amounts.map(({ amount, currency }) => `${amount} ${currency}`),
    ),
  ).toEqual(['10000 PLN', '20000 EUR', '84600 PLN']);
  expect(
    await objections('saveMoneyAccount', { id: euroTillId, kind: 'cash', currency: 'USD' }),
  ).toEqual(['currency-is-fixed@currency']);
  expect(await objections('saveMoneyAccount', { kind: 'cash' })).toEqual(['till-name-taken@name']);
  expect(await objections('saveMoneyAccount', { kind: 'bank', iban: '0123' })).toEqual([
    'invalid-iban@iban',
  ]);
});

test('no route takes a till below zero, on its own day or a later one', async () => {
  const { enter, entryOf, tillId, bankId, euroTillId, objections, inputs, voiding } =
    await openMoneyFirm();
  const receipt = await enter(tillId, '12-01', '100');
  await enter(tillId, '12-10', '-80');
  await enter(tillId, '12-15', '500');
  await enter(euroTillId, '12-01', '10', '4');
  const transfer = {
    fromAccountId: tillId,
    toAccountId: bankId,
    date: '2026-12-05',
    amount: '20.01',
  };
  const refusals = [
    await objections('recordPayment', entryOf(tillId, '11-30', '-0.01')),
    await objections('recordPayment', entryOf(tillId, '12-05', '-20.01')),
    await objections('recordPayment', entryOf(euroTillId, '12-05', '-10.01', '1')),
    await objections(
      'recordPurchase',
      inputs.purchase({ issueDate: '2026-12-12', paidNow: true, paymentMethod: 'cash' }),
    ),
    await objections('moveMoney', transfer),
    await voiding(receipt),
  ];
  expect(refusals).toEqual(refusals.map(() => ['till-below-zero@amount']));
  expect(await objections('recordPayment', entryOf(tillId, '12-05', '-20'))).toEqual([]);
  expect(await objections('recordPayment', entryOf(bankId, '12-05', '-1000'))).toEqual([]);
});

test('a till takes slips only from its own desk', async () => {
  const { open, session, entryOf, tillId, periodOf } = await openMoneyFirm();
  const other = await open({ session: { ...session, deviceId: 'other-desk' } });
  expect(await other.execute('recordPayment', entryOf(tillId, '12-01', '1'))).toMatchObject({
    problems: [{ code: 'till-of-other-desk' }],
  });
  expect(await other.execute('closeCashReport', periodOf(tillId, '12-01', '12-01'))).toMatchObject({
    problems: [{ code: 'reports-of-other-desk' }],
  });
});

test('"paid now" goes to the account that holds the invoice’s currency', async () => {
  const { sell, held, euroId, euroTillId, bankId, documentOf } = await openMoneyFirm();
  expect(await documentOf(await sell(IN_EUR))).toMatchObject({ bankAccount: { iban: 'BANKEUR' } });
  await sell({ ...IN_EUR, currency: 'USD', paidNow: true });
  expect(await held(bankId)).toEqual([516_60, 516_60]);
  await sell({ ...IN_EUR, paidNow: true });
  await sell({ ...IN_EUR, paidNow: true, paymentMethod: 'cash' });
  expect([await held(euroId), await held(euroTillId)]).toEqual([
    [123_00, 516_60],
    [123_00, 516_60],
  ]);
});

test('a payment is posted to a chosen account, but not to one with a book of its own', async () => {
  const { pay, objections, inputs, balances } = await openMoneyFirm();
  await pay({ purpose: 'ledger-account', otherAccount: '800' });
  expect(await balances()).toEqual({ '130-01': 123_00, 800: -123_00 });
  for (const otherAccount of ['201', '221', '221-01', '130-02', '999']) {
    expect(
      await objections(
        'recordPayment',
        inputs.payment({ purpose: 'ledger-account', otherAccount }),
      ),
    ).toEqual(['account-not-for-payments@otherAccount']);
  }
});

test('payments issued within one command take consecutive numbers in each period', async () => {
  const { books, bankId, session } = await openMoneyFirm();
  const numbers = await books.inspect(async ({ store: reader, today }) => {
    const context = { ...session, reader, today };
    const account = (await readRecord(reader, 'moneyAccount', bankId))!;
    const terms = {
      kind: 'payment-out',
      purpose: 'bank-fee',
      party: null,
      amount: hundredths(100),
      currency: 'PLN',
      exchangeRate: null,
      title: '',
    } as const;
    const issued = [];
    for (const issueDate of ['2026-11-30', '2026-12-01', '2026-11-30'])
      issued.push(
        unwrap(await issuePayment(context, { ...terms, issueDate }, account, [])).payment.number,
      );
    return issued;
  });
  expect(numbers).toEqual(['OB/1/11/2026', 'OB/1/12/2026', 'OB/2/11/2026']);
});

test('nothing is counted twice beside an opening balance without a warning', async () => {
  const { fillTill, entryOf, tillId, bankId, objections } = await openMoneyFirm();
  await fillTill('500', '2026-11-02');
  const opening = { ...entryOf(tillId, '11-02', '500'), purpose: 'opening-balance' as const };
  const transfer = { fromAccountId: bankId, toAccountId: tillId, date: '2026-11-01', amount: '5' };
  expect([
    await objections('recordPayment', opening),
    await objections('recordPayment', entryOf(tillId, '11-01', '5')),
    await objections('moveMoney', transfer),
    await objections('recordPayment', entryOf(tillId, '11-02', '5')),
  ]).toEqual([
    ['second-opening-balance@date'],
    ['before-opening-balance@date'],
    ['before-opening-balance@date'],
    [],
  ]);
});
