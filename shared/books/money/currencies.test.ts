import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, type Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm } from '../../../test/support/wide-firm';

const eurAt = (value: string) => ({ currency: 'EUR', exchangeRate: { value } });

test('10 000,00 of 14 589,00 EUR booked at 4,25 and paid at 4,20 gains 500,00', async () => {
  const { buy, payFor, effectsOf, view, objections, cancel, balances } = await openWideFirm();
  const invoice = await buy({
    procedure: 'no-vat',
    currency: 'EUR',
    vatExchangeRate: { value: '4.25' },
    parts: [{ rate: 'np', net: '14589' }],
  });
  const paid = await payFor(invoice, { purpose: 'supplier', amount: '10000', ...eurAt('4.20') });
  expect((await effectsOf(paid)).posted).toEqual({
    202: 42_500_00,
    '130-02': -42_000_00,
    756: -500_00,
  });
  expect((await view(invoice.id)).openItems).toMatchObject([
    { open: -19_503_25, foreign: { open: -4589_00 } },
  ]);

  expect(await objections('voidDocument', { documentId: invoice.id, reason: 'Pomyłka' })).toEqual([
    'undo-settlement-first',
  ]);
  await cancel(paid);
  await cancel(invoice);
  expect(await balances()).toEqual({});
});

test.each([
  ['123', '4.30', { '130-02': 528_90, 201: -516_60, 756: -12_30 }, 0],
  ['123', '4.00', { '130-02': 492_00, 201: -516_60, 757: 24_60 }, 0],
  ['133', '4.00', { '130-02': 532_00, 201: -556_60, 757: 24_60 }, -40_00],
])('%s EUR received at %s for 123,00 EUR booked at 4,20', async (amount, rate, posted, open) => {
  const { sell, payFor, effectsOf, openOf } = await openWideFirm();
  const invoice = await sell(IN_EUR);
  const paid = await payFor(invoice, { amount, ...eurAt(rate) });
  expect((await effectsOf(paid)).posted).toEqual(posted);
  expect([await openOf(invoice), await openOf(paid)]).toEqual([0, open]);
});

test('the last part payment takes the last grosz', async () => {
  const { sell, payFor, openOf } = await openWideFirm();
  const invoice = await sell({ ...IN_EUR, lines: [line('1', '0.03', '0')] });
  for (const left of [9, 5, 0]) {
    await payFor(invoice, { amount: '0.01', ...eurAt('4.20') });
    expect(await openOf(invoice)).toBe(left);
  }
});

test('a correction down to what three payments came to leaves no grosz open', async () => {
  const { sell, payFor, correct, report } = await openWideFirm();
  // Each 10,01 EUR is 42,04 zł, but 30,03 EUR is 126,13 zł.
  const invoice = await sell({ ...IN_EUR, lines: [line('10', '10.01', '0')] });
  for (let part = 0; part < 3; part++) await payFor(invoice, { amount: '10.01', ...eurAt('4.20') });
  await correct(invoice, { lines: [line('3', '10.01', '0')] });
  expect((await report('open-items')).rows).toEqual([]);
});

test.each<[string, Changes<'recordPayment'>]>([
  ['exchange-rate-missing@exchangeRate.value', { currency: 'EUR' }],
  ['currency-of-account@moneyAccountId', { currency: 'USD' }],
])('a payment for an invoice in EUR is refused with %s', async (problem, terms) => {
  const { sell, objections, inputs } = await openWideFirm();
  const settles = [{ itemId: itemOf(await sell(IN_EUR)) }];
  expect(await objections('recordPayment', inputs.payment({ settles, ...terms }))).toEqual([
    problem,
  ]);
});

test('the cash limit is on the deal, not on one part of it', async () => {
  const { sell, objections, inputs, tillId } = await openWideFirm();
  const settles = [{ itemId: itemOf(await sell({ lines: [line('1', '20000')] })) }];
  expect(
    await objections('recordPayment', inputs.payment({ moneyAccountId: tillId, settles })),
  ).toEqual(['cash-over-limit@amount']);
});
