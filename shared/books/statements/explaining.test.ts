import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import { CUSTOMER, openBankingFirm, statementOf } from '../../../test/support/importing';
import { mt940 } from '../../../test/support/mt940';

const EARLY = { issueDate: '2026-11-02' };
const BLANK = { date: '2026-11-20', amount: 123_00, counterparty: 'Ktoś' };

test('an explanation settles on the payment’s day, in parts, and can be voided', async () => {
  const { sell, take, waiting, run, balances, openOf, cancel, objections, findings, customerId } =
    await openBankingFirm();
  const invoice = await sell(EARLY);
  await take(statementOf([{ ...BLANK, amount: 150_00 }]));
  const paymentId = (await waiting())[0]!.key;
  const paying = {
    paymentId,
    purpose: 'customer',
    counterpartyId: customerId,
    billIds: [itemOf(invoice)],
  } as const;
  const first = await run('explainPayments', {
    explanations: [{ ...paying, billIds: [...paying.billIds], amount: '123' }],
  });
  expect([await openOf(invoice), (await waiting())[0]!.transfer.amount]).toEqual([0, 27_00]);

  const rest = { paymentId, purpose: 'other-income' } as const;
  expect(
    await objections('explainPayments', { explanations: [{ ...rest, amount: '28' }] }),
  ).toEqual(['exceeds-unexplained@amount']);
  expect(await objections('explainPayments', { explanations: [rest, rest] })).toEqual([
    'not-waiting',
  ]);
  await run('explainPayments', { explanations: [rest] });
  expect(await waiting()).toEqual([]);
  expect(await balances({ to: '2026-11-20' })).toEqual({
    '130-01': 150_00,
    '221-01': -23_00,
    700: -100_00,
    760: -27_00,
  });
  expect(await objections('voidDocument', { documentId: paymentId, reason: 'x' })).toEqual([
    'has-corrections',
  ]);

  await cancel(first);
  expect([await openOf(invoice), (await waiting())[0]!.transfer.amount]).toEqual([123_00, 123_00]);
  expect(await findings()).toEqual([]);
});

test('a waiting payment becomes certain once its invoice is entered', async () => {
  const { buy, take, waiting } = await openBankingFirm();
  await take(
    statementOf([{ ...BLANK, amount: -123_00, counterparty: 'ZWIROWNIA PROBNA', title: 'D/1' }]),
  );
  expect(await waiting()).toMatchObject([{ state: 'doubtful' }]);
  await buy(EARLY);
  expect(await waiting()).toMatchObject([
    { state: 'certain', proposals: [{ shares: [{ number: 'D/1' }] }] },
  ]);
});

test('a wrong match is undone with its exchange difference, and explained anew', async () => {
  const firm = await openBankingFirm();
  const { sell, take, waiting, run, view, balances, openOf, objections, findings, customerId } =
    firm;
  const inEuros = (value: string) =>
    sell({ ...EARLY, currency: 'EUR', vatExchangeRate: { value } });
  const [wrong, right] = [await inEuros('4.25'), await inEuros('4.10')];
  await take(mt940('DE1', 0, [{ ...BLANK, ...CUSTOMER, title: wrong.number! }], 'EUR'), {
    rates: { EUR: { value: '4.20' } },
  });
  const paymentId = (await view(wrong.id)).settlements[0]!.other.id;

  await run('unmatchPayment', { paymentId });
  expect(await objections('unmatchPayment', { paymentId })).toEqual(['not-matched']);
  expect(await balances()).toMatchObject({ '130-02': 516_60, 247: -516_60 });
  expect(await balances()).not.toHaveProperty('757');
  expect([await openOf(wrong), await findings()]).toEqual([522_75, []]);

  await run('explainPayments', {
    explanations: [
      { paymentId, purpose: 'customer', counterpartyId: customerId, billIds: [itemOf(right)] },
    ],
  });
  // 123,00 EUR paid 0,10 above the invoice's rate.
  expect(await balances()).toMatchObject({ 756: -12_30, 201: 522_75 });
  expect([await openOf(right), await waiting(), await findings()]).toEqual([0, [], []]);
});

test('złoty that the bank converted settle an invoice in euros', async () => {
  const { sell, take, waiting, run, balances, openOf, findings, customerId } =
    await openBankingFirm();
  const invoice = await sell({ ...EARLY, currency: 'EUR', vatExchangeRate: { value: '4.25' } });
  await take(statementOf([{ ...BLANK, amount: 515_00, title: invoice.number! }]));
  const [{ key: paymentId, proposals }] = (await waiting()) as [
    Awaited<ReturnType<typeof waiting>>[0],
  ];
  const billIds = proposals[0]!.shares.map(({ id }) => id);
  await run('explainPayments', {
    explanations: [{ paymentId, purpose: 'customer', counterpartyId: customerId, billIds }],
  });
  expect([await openOf(invoice), (await balances())['757'], await findings()]).toEqual([
    0,
    7_75,
    [],
  ]);
});

test('a farmer’s VAT is deducted on the day of each transfer, matched or explained', async () => {
  const { run, buy, take, waiting, table, findings } = await openBankingFirm();
  const farmer = await run('saveCounterparty', {
    kind: 'farmer',
    name: 'Pasieka Próbna',
    street: 'Próbna 1',
    postalCode: '00-001',
    city: 'Łąka',
    taxId: '4444444444',
  });
  const invoice = await buy({
    ...EARLY,
    counterpartyId: farmer.id,
    procedure: 'farmer',
    supplierNumber: '',
    lines: [line('1', '1000')],
  });
  const part = {
    date: '2026-11-10',
    amount: -321_00,
    counterparty: 'PASIEKA PROBNA',
    title: invoice.number!,
  };
  await take(statementOf([part, { ...part, date: '2026-11-11' }, { ...BLANK, amount: -428_00 }]));
  const paymentId = (await waiting())[0]!.key;
  await run('explainPayments', {
    explanations: [
      { paymentId, purpose: 'supplier', counterpartyId: farmer.id, billIds: [itemOf(invoice)] },
    ],
  });
  expect(await table('vat-purchases', { to: '2026-11-11' }, 'vat')).toEqual([[21_00], [21_00]]);
  expect(await table('vat-purchases', { from: '2026-11-20', to: '2026-11-20' }, 'vat')).toEqual([
    [28_00],
  ]);
  expect(await findings()).toEqual([]);
});

test('a closed report takes no new lines, but its payments can still be explained', async () => {
  const { take, waiting, run, preview, objections, balances, bankId, tillId, findings } =
    await openBankingFirm();
  await take(statementOf([{ ...BLANK, amount: -123_00 }], 200_00));
  const report = { moneyAccountId: bankId, from: '2026-11-01', to: '2026-11-30' };
  expect(await objections('closeCashReport', report)).toEqual(['report-has-unexplained@to']);
  await run('closeCashReport', report);
  const { problems } = await preview(statementOf([{ ...BLANK, date: '2026-11-21' }], 77_00));
  expect(problems).toMatchObject([
    { code: 'report-closed', message: { en: expect.stringMatching(/^Line 5: /) } },
  ]);

  const paymentId = (await waiting())[0]!.key;
  await run('explainPayments', { explanations: [{ paymentId, purpose: 'own-transfer' }] });
  await run('completeTransfer', { paymentId, moneyAccountId: tillId, date: '2026-11-21' });
  expect(await balances()).toEqual({ '100-01': 123_00, '130-01': 77_00, 899: -200_00 });
  expect(await findings()).toEqual([]);
});
