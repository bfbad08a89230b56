import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { adjustmentOf, runFifo } from '#shared/domain/valuation/fifo';
import { openMoneyFirm } from '../../../test/support/money-firm';
import { IN_EUR } from '../../../test/support/wide-firm';

async function openWithEuros() {
  const firm = await openMoneyFirm();
  return {
    ...firm,
    fifo: (moneyAccountId: string, day: string) =>
      firm.run('bookFifoDifferences', { moneyAccountId, to: `2026-${day}` }),
    postedBy: async (outcome: { id: string }) => (await firm.effectsOf(outcome)).posted,
  };
}

test('200,00 EUR in at 4,23 and 120,00 out at 4,20 lose 3,60 and leave 338,40', async () => {
  const {
    enter,
    entryOf,
    euroTillId,
    fifo,
    postedBy,
    held,
    close,
    periodOf,
    documentOf,
    objections,
    voiding,
  } = await openWithEuros();
  await enter(euroTillId, '11-02', '200', '4.23');
  await enter(euroTillId, '11-10', '-120', '4.20');
  expect(await objections('closeCashReport', periodOf(euroTillId, '11-01', '11-30'))).toEqual([
    'differences-not-booked@to',
  ]);
  const differences = await fifo(euroTillId, '11-30');
  expect(await postedBy(differences)).toEqual({ 757: 3_60, '100-02': -3_60 });
  expect(await held(euroTillId)).toEqual([80_00, 338_40]);
  expect(await objections('recordPayment', entryOf(euroTillId, '11-30', '1', '4'))).toEqual([
    'funds-valued@date',
  ]);

  const report = await close(euroTillId, '11-01', '11-30');
  expect(await documentOf(report)).toMatchObject({
    number: 'RK2/1/11/2026',
    turnover: { paid: { amount: 120_00, home: 507_60 }, closing: { amount: 80_00, home: 338_40 } },
  });
  expect(await voiding(differences)).toEqual(['report-closed@date']);
  for (const document of [report, differences]) expect(await voiding(document)).toEqual([]);
  expect(await held(euroTillId)).toEqual([80_00, 342_00]);
});

test('a period starts from the lots of the last, and keeps gains and losses apart', async () => {
  const { enter, euroId, fifo, postedBy, held, objections, voiding } = await openWithEuros();
  await enter(euroId, '10-02', '100', '4.00');
  await enter(euroId, '10-03', '100', '4.40');
  await enter(euroId, '10-04', '-50', '4.10');
  // 50 × 4,00 + 30 × 4,40 = 332 against 344, and then 20 × 4,40 = 88 against 86.
  await enter(euroId, '11-04', '-80', '4.30');
  await enter(euroId, '11-05', '-20', '4.30');
  const october = await fifo(euroId, '10-31');
  expect(await postedBy(october)).toEqual({ 756: -5_00, '130-02': 5_00 });
  expect(await postedBy(await fifo(euroId, '11-30'))).toEqual({
    756: -12_00,
    757: 2_00,
    '130-02': 10_00,
  });
  expect(await held(euroId)).toEqual([50_00, 220_00]);
  expect(
    await objections('bookFifoDifferences', { moneyAccountId: euroId, to: '2026-11-15' }),
  ).toEqual(['already-valued@to']);
  expect(await voiding(october)).toEqual(['has-corrections']);
});

test.each([true, false])(
  'a transfer takes its lots along (the sender valued first: %s)',
  async (isSenderFirst) => {
    const { enter, run, euroId, euroTillId, fifo, balances } = await openWithEuros();
    await enter(euroId, '11-02', '100', '4.00');
    await enter(euroId, '11-03', '100', '4.40');
    await run('moveMoney', {
      fromAccountId: euroId,
      toAccountId: euroTillId,
      date: '2026-11-04',
      amount: '150',
      exchangeRate: { value: '4.50' },
    });
    // 100 × 4,00 + 20 × 4,40 = 488 against 504.
    await enter(euroTillId, '11-05', '-120', '4.20');
    for (const id of isSenderFirst ? [euroId, euroTillId] : [euroTillId, euroId])
      await fifo(id, '11-30');
    expect(await balances()).toEqual({
      '130-02': 220_00,
      '100-02': 132_00,
      240: -336_00,
      756: -16_00,
    });
  },
);

test('selling a currency realises its difference, and so does covering an overdraft', async () => {
  const { enter, run, euroId, bankId, fifo, postedBy, held } = await openWithEuros();
  await enter(euroId, '11-02', '100', '4.00');
  await run('moveMoney', {
    fromAccountId: euroId,
    toAccountId: bankId,
    date: '2026-11-04',
    amount: '150',
    receivedAmount: '630',
  });
  await enter(euroId, '11-06', '60', '4.30');
  expect(await postedBy(await fifo(euroId, '11-30'))).toEqual({
    756: -20_00,
    757: 5_00,
    '130-02': 15_00,
  });
  expect(await held(euroId)).toEqual([10_00, 43_00]);
});

test('whatever the flows, the lots left are the balance, and worth what the ledger says', () => {
  const anyFlow = fc.tuple(
    fc.integer({ min: -5000, max: 5000 }).filter(Boolean),
    fc.integer({ min: 1, max: 500 }),
  );
  const property = fc.property(fc.array(anyFlow, { maxLength: 30 }), (drawn) => {
    const flows = drawn.map(([amount, rate], index) => ({
      source: { id: String(index), number: '', issueDate: '2026-01-01' },
      amount: hundredths(amount),
      home: hundredths(Math.round((amount * rate) / 100)),
    }));
    const content = runFifo('a', new Map([['a', { opening: [], flows }]]));
    const sum = (all: readonly (typeof flows)[number][], unit: 'amount' | 'home') =>
      all.reduce((total, one) => total + one[unit], 0);
    expect(sum(content.closing, 'amount')).toBe(sum(flows, 'amount'));
    expect(sum(content.closing, 'home')).toBe(sum(flows, 'home') + adjustmentOf(content));
  });
  fc.assert(property, { seed: 2026 });
});

test('a revaluation stands for one day, and leaves the realised difference as it was', async () => {
  const { sell, buy, enter, euroId, run, objections, balances, payFor, postedBy, fifo } =
    await openWithEuros();
  const invoice = await sell({ ...IN_EUR, issueDate: '2026-11-10' });
  await buy({
    issueDate: '2026-11-11',
    procedure: 'no-vat',
    currency: 'EUR',
    vatExchangeRate: { value: '4.25' },
    parts: [{ rate: 'np', net: '1000' }],
  });
  await enter(euroId, '11-02', '200', '4.23');
  await enter(euroId, '11-10', '-120', '4.20');
  const paid = await payFor(invoice, {
    date: '2026-12-05',
    currency: 'EUR',
    exchangeRate: { value: '4.22' },
  });
  const terms = { date: '2026-11-30', rates: { EUR: { value: '4.30' } } };
  expect(await objections('revalueCurrencies', { ...terms, rates: {} })).toEqual([
    'exchange-rate-missing@rates.EUR.value',
  ]);
  expect(await objections('revalueCurrencies', terms)).toEqual(['funds-not-valued']);
  await fifo(euroId, '11-30');
  const before = await balances();
  await run('revalueCurrencies', terms);
  // 80 × 0,07 on the account, 123 × 0,10 on the receivable and 1 000 × 0,05 on the payable.
  expect(await balances({ to: '2026-11-30' })).toMatchObject({
    139: 5_60,
    201: 516_60,
    208: 12_30,
    202: -4250_00,
    209: -50_00,
    753: -17_90,
    754: 50_00,
  });
  expect(await balances()).toEqual(before);
  expect(await postedBy(paid)).toMatchObject({ '130-02': 519_06, 201: -516_60 });
  expect(await objections('revalueCurrencies', terms)).toEqual(['already-valued@date']);
});

test('the differences of one year are not booked in the next', async () => {
  const { run, enter, entryOf, euroId, objections, postedBy } = await openWithEuros();
  const inDecember = (day: string, amount: string, rate: string) =>
    run('recordPayment', { ...entryOf(euroId, day, amount, rate), date: `2025-${day}` });
  await inDecember('12-02', '200', '4.00');
  await inDecember('12-10', '-100', '4.10');
  await enter(euroId, '01-05', '-100', '4.30');
  const upTo = (to: string) => ({ moneyAccountId: euroId, to });
  const january = upTo('2026-01-31');
  expect(await objections('bookFifoDifferences', january)).toEqual(['earlier-year-not-valued@to']);
  const report = await run('closeCashReport', { ...upTo('2025-12-31'), from: '2025-12-01' });
  expect(await objections('bookFifoDifferences', january)).toEqual(['earlier-year-closed']);
  await run('voidDocument', { documentId: report.id, reason: 'Różnice' });
  const gainOf = async (to: string) =>
    (await postedBy(await run('bookFifoDifferences', upTo(to))))['756'];
  expect([await gainOf('2025-12-31'), await gainOf('2026-01-31')]).toEqual([-10_00, -30_00]);
});

test.each([
  [false, { 139: 10_00, 753: -10_00, 209: -10_00, 754: 10_00 }],
  [true, { 139: 10_00, 753: -10_00 }],
])('a prepayment is revalued unless left out: %s', async (withoutPrepayments, expected) => {
  const { pay, run, balances } = await openWithEuros();
  await pay({ date: '2026-11-05', amount: '100', currency: 'EUR', exchangeRate: { value: '4.2' } });
  const rates = { EUR: { value: '4.30' } };
  await run('revalueCurrencies', { date: '2026-11-30', rates, withoutPrepayments });
  expect(await balances({ to: '2026-11-30' })).toEqual({
    '130-02': 420_00,
    201: -420_00,
    ...expected,
  });
});
