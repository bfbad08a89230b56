import { expect, test } from 'vitest';
import { itemOf, type Changes } from '../../../test/support/firm';
import { openMoneyFirm } from '../../../test/support/money-firm';

async function openWithEmployee() {
  const firm = await openMoneyFirm();
  const { pay, buy, ids, tillId } = firm;
  await firm.fillTill('2000');
  const termsOf = (documents: { id: string }[], changes: Changes<'settleAdvance'> = {}) => ({
    counterpartyId: ids.employee,
    date: '2026-12-20',
    lines: documents.map((one) => ({ itemId: itemOf(one) })),
    moneyAccountId: tillId,
    ...changes,
  });
  return {
    ...firm,
    termsOf,
    settle: (...terms: Parameters<typeof termsOf>) => firm.run('settleAdvance', termsOf(...terms)),
    advance: (amount: string, changes: Changes<'recordPayment'> = {}) =>
      pay({
        direction: 'out',
        purpose: 'employee',
        counterpartyId: ids.employee,
        moneyAccountId: tillId,
        amount,
        ...changes,
      }),
    expense: (net: string, euroRate?: string) =>
      buy({
        employeeId: ids.employee,
        procedure: 'no-vat',
        parts: [{ rate: 'np', net }],
        ...(euroRate && { currency: 'EUR', vatExchangeRate: { value: euroRate } }),
      }),
    stillOpen: async () => (await firm.table('open-items', {}, 'open')).flat(),
  };
}

test('1 300,00 against 256,97 and 873,95 leaves 169,08 to return', async () => {
  const {
    advance,
    expense,
    settle,
    documentOf,
    held,
    tillId,
    stillOpen,
    cancel,
    objections,
    termsOf,
  } = await openWithEmployee();
  const documents = [await advance('1300'), await expense('256.97'), await expense('873.95')];
  const settlement = await settle(documents);
  expect(await documentOf(settlement)).toMatchObject({
    number: 'RZ/1/12/2026',
    rest: 169_08,
    restPaidBy: { number: 'KP/1/12/2026' },
  });
  expect([await stillOpen(), await held(tillId)]).toEqual([[], [869_08, 869_08]]);
  expect(await objections('settleAdvance', termsOf(documents))).toEqual([
    'already-settled@lines.0.amount',
  ]);
  await cancel(settlement);
  expect(new Set(await stillOpen())).toEqual(new Set([1300_00, -256_97, -873_95, -169_08]));
});

test.each([
  ['1300', [169_08]],
  ['1000', [-130_92]],
  ['200', [-56_97, -873_95]],
])('with the rest not paid, an advance of %s leaves %j open', async (amount, open) => {
  const { advance, expense, settle, stillOpen } = await openWithEmployee();
  await settle([await advance(amount), await expense('256.97'), await expense('873.95')], {
    moneyAccountId: '',
  });
  expect(await stillOpen()).toEqual(open);
});

test('an expense in euros counts at what it cost, and is topped up from the till', async () => {
  const { advance, expense, run, termsOf, effectsOf, held, tillId, stillOpen } =
    await openWithEmployee();
  const [given, spent] = [await advance('400'), await expense('100', '4.25')];
  const lines = [{ itemId: itemOf(given) }, { itemId: itemOf(spent), amount: '431' }];
  const settlement = await run('settleAdvance', termsOf([], { lines }));
  expect((await effectsOf(settlement)).posted).toEqual({ 234: -6_00, 757: 6_00 });
  expect([await stillOpen(), await held(tillId)]).toEqual([[], [1569_00, 1569_00]]);
});

test('an advance in euros is settled and returned in euros', async () => {
  const { advance, expense, settle, enter, euroTillId, held, balances, objections, termsOf } =
    await openWithEmployee();
  await enter(euroTillId, '12-01', '200', '4.20');
  const documents = [
    await advance('200', { moneyAccountId: euroTillId, exchangeRate: { value: '4.20' } }),
    await expense('150', '4.30'),
  ];
  const exchangeRate = { value: '4.20' };
  expect(await objections('settleAdvance', termsOf(documents, { exchangeRate }))).toEqual([
    'currency-of-account@moneyAccountId',
  ]);
  await settle(documents, { moneyAccountId: euroTillId, exchangeRate });
  expect(await held(euroTillId)).toEqual([50_00, 210_00]);
  expect(await balances()).toMatchObject({ 756: -15_00 });
});

test('only the employee’s own documents are settled, and never one side alone', async () => {
  const { advance, sell, objections, termsOf } = await openWithEmployee();
  const given = await advance('100');
  expect(await objections('settleAdvance', termsOf([given, await sell()]))).toEqual([
    'not-this-employee@lines.1.amount',
  ]);
  expect(await objections('settleAdvance', termsOf([given, given]))).toEqual([
    'item-repeated@lines.1.amount',
  ]);
  expect(await objections('settleAdvance', termsOf([given], { moneyAccountId: '' }))).toEqual([
    'nothing-to-account-for',
  ]);
});
