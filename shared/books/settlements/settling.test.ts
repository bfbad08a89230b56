import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { line } from '../../../test/support/books';
import { itemOf, type Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm, type WideFirm } from '../../../test/support/wide-firm';
import { faultsOfDocument } from '../verify/document';

const eurAt = (value: string) => ({ currency: 'EUR', exchangeRate: { value } });
const pairOf = (one: { id: string }, other: { id: string }) => ({
  itemId: itemOf(one),
  otherItemId: itemOf(other),
});
const expense = (net: string, changes: Changes<'recordPurchase'> = {}) =>
  ({ procedure: 'no-vat', parts: [{ rate: 'np', net }], ...changes }) as const;
const PAYABLE = expense('14589', { currency: 'EUR', vatExchangeRate: { value: '4.25' } });
const HUNDRED = { lines: [line('1', '100', '0')] };

async function undoOn({ view, run }: WideFirm, { id }: { id: string }, position = 0) {
  return run('undoSettlement', (await view(id)).settlements[position]!.undo!);
}

test.each([
  ['60', true, 40_00, 0],
  ['101.01', true, 0, -1_01],
  ['101', true, -1_00, 0],
  ['101', false, 0, -1_00],
])('an invoice of 100,00 paid %s, keeping a small excess: %s', async (amount, keeps, ...open) => {
  const { sell, payFor, openOf, run } = await openWideFirm();
  if (!keeps) await run('saveSettlementRules', { keepsSmallExcess: false, writeOffLimit: '5' });
  const invoice = await sell(HUNDRED);
  const paid = await payFor(invoice, { amount });
  expect([await openOf(invoice), await openOf(paid)]).toEqual(open);
});

test('an overpayment is refunded or used, and is then in the way of undoing its payment', async () => {
  const firm = await openWideFirm();
  const { sell, payFor, run, openOf, objections, view } = firm;
  const invoice = await sell(HUNDRED);
  const paid = await payFor(invoice, { amount: '100.90' });
  await payFor(invoice, { direction: 'out', amount: '0.50' });
  const later = await sell(HUNDRED);
  await run('settleItems', pairOf(later, invoice));
  expect([await openOf(invoice), await openOf(later)]).toEqual([0, 99_60]);
  const undo = (await view(paid.id)).settlements[0]!.undo!;
  expect(await objections('undoSettlement', undo)).toEqual(['overpayment-used']);
});

test('an advance of 1 300,00 and expenses of 256,97 and 873,95 leave 169,08 to return', async () => {
  const { buy, pay, run, ids, openOf, balances } = await openWideFirm();
  const employee = { purpose: 'employee', counterpartyId: ids.employee } as const;
  const advance = await pay({ ...employee, direction: 'out', amount: '1300' });
  const lines = [{ itemId: itemOf(advance), amount: '1130,92' }];
  for (const amount of ['256,97', '873,95'])
    lines.push({
      itemId: itemOf(await buy(expense(amount, { employeeId: ids.employee }))),
      amount,
    });
  expect((await run('settleMany', { lines })).number).toBeUndefined();
  expect([await openOf(advance), (await balances())['234']]).toEqual([169_08, 169_08]);
});

test('a prepayment of 10 000,00 EUR at 4,20 set against 14 589,00 EUR at 4,25 gains 500,00', async () => {
  const firm = await openWideFirm();
  const { buy, pay, run, effectsOf, view, balances, objections } = firm;
  const paid = await pay({ purpose: 'supplier', amount: '10000', ...eurAt('4.20') });
  const invoice = await buy(PAYABLE);
  const before = await balances();
  const clearing = await run('settleItems', pairOf(invoice, paid));
  expect(clearing.number).toBe('ROZ/1/12/2026');
  expect((await effectsOf(clearing)).posted).toEqual({ 202: 500_00, 756: -500_00 });
  const { openItems, settlements } = await view(invoice.id);
  expect(openItems).toMatchObject([{ open: -19_503_25, foreign: { open: -4589_00 } }]);
  expect(settlements).toMatchObject([{ difference: 500_00, against: [{ id: paid.id }] }]);
  expect(await objections('voidDocument', { documentId: paid.id, reason: 'x' })).toEqual([
    'undo-settlement-first',
  ]);

  await undoOn(firm, invoice);
  expect(await balances()).toEqual(before);
  expect((await view(clearing.id)).entry.voided).toBe(true);
  expect((await view(paid.id)).openItems).toMatchObject([{ open: 42_000_00 }]);
});

test('undoing one settlement of a payment reverses its difference alone, and only once', async () => {
  const firm = await openWideFirm();
  const { sell, pay, balances, view, cancel, run } = firm;
  const [first, second] = [
    await sell({ ...IN_EUR, ...HUNDRED }),
    await sell({ ...IN_EUR, ...HUNDRED }),
  ];
  const before = await balances();
  const settles = [first, second].map((invoice) => ({ itemId: itemOf(invoice) }));
  const paid = await pay({ amount: '250', ...eurAt('4.30'), settles });
  expect((await balances())['756']).toBe(-20_00);

  expect((await undoOn(firm, first)).number).toBe('CR/1/12/2026');
  expect((await balances())['756']).toBe(-10_00);
  expect((await view(first.id)).openItems).toMatchObject([{ open: 420_00 }]);
  expect((await view(paid.id)).openItems).toMatchObject([
    { open: -645_00, foreign: { open: -150_00 } },
  ]);
  expect((await view(paid.id)).settlements.map(({ other }) => other.id)).toEqual([second.id]);

  await run('settleItems', { ...pairOf(first, paid), amount: '40' });
  expect((await balances())['756']).toBe(-14_00);
  await undoOn(firm, first);
  await cancel(paid);
  expect(await balances()).toEqual(before);
});

test.each([
  [{ amount: '430', itemAmount: '100' }, { '130-01': 430_00, 201: -420_00, 756: -10_00 }, 0, 0],
  [{}, { '130-01': 430_00, 201: -430_00 }, 0, -10_00],
  [{ amount: '210' }, { '130-01': 430_00, 201: -430_00 }, 210_00, -220_00],
])('430,00 zł pays 100,00 EUR booked at 4,20 with %o', async (amounts, posted, ...open) => {
  const { sell, pay, effectsOf, openOf } = await openWideFirm();
  const invoice = await sell({ ...IN_EUR, ...HUNDRED });
  const paid = await pay({ amount: '430', settles: [{ itemId: itemOf(invoice), ...amounts }] });
  expect((await effectsOf(paid)).posted).toEqual(posted);
  expect([await openOf(invoice), await openOf(paid)]).toEqual(open);
});

test('an employee’s advance in PLN settles an expense in EUR, at the rate that was paid', async () => {
  const { buy, pay, run, ids, openOf, effectsOf, objections } = await openWideFirm();
  const advance = await pay({
    purpose: 'employee',
    counterpartyId: ids.employee,
    direction: 'out',
    amount: '1000',
  });
  const hotel = await buy(expense('100', { ...IN_EUR, employeeId: ids.employee }));
  const pair = pairOf(hotel, advance);
  expect(await objections('settleItems', { ...pair, amount: '100', otherAmount: '43.50' })).toEqual(
    ['doubtful-conversion'],
  );
  const clearing = await run('settleItems', { ...pair, amount: '100', otherAmount: '435' });
  expect((await effectsOf(clearing)).posted).toEqual({ 234: -15_00, 757: 15_00 });
  expect([await openOf(hotel), await openOf(advance)]).toEqual([0, 565_00]);
});

test('a farmer’s VAT comes out against an earlier transfer, and goes back when that is undone', async () => {
  const firm = await openWideFirm();
  const { buy, pay, payFor, run, ids, balances } = firm;
  const farmer = { purpose: 'supplier', counterpartyId: ids.farmer } as const;
  const prepaid = await pay({ ...farmer, amount: '428' });
  const lines = [{ ...line('1', '1000'), grade: 'klasa I' }];
  const invoice = await buy({ procedure: 'farmer', counterpartyId: ids.farmer, lines });
  const vat = async () => [(await balances())['221-02'], (await balances())['221-04']];
  await run('settleItems', pairOf(invoice, prepaid));
  expect(await vat()).toEqual([28_00, 42_00]);
  const rest = await payFor(invoice, { ...farmer, amount: '642' });
  expect(await vat()).toEqual([70_00, undefined]);
  await undoOn(firm, rest);
  expect(await vat()).toEqual([28_00, 42_00]);
  await run('settleItems', pairOf(invoice, rest));
  expect(await vat()).toEqual([70_00, undefined]);
});

test('a discount in a currency at a rate of its own lowers the invoice that it is for', async () => {
  const { sell, discount, run, effectsOf, view } = await openWideFirm();
  const invoice = await sell({ ...IN_EUR, ...HUNDRED });
  const lowered = await discount([invoice], { percent: '10', vatExchangeRate: { value: '4.30' } });
  const clearing = await run('settleItems', pairOf(invoice, lowered));
  expect((await effectsOf(clearing)).posted).toEqual({ 201: 1_00, 756: -1_00 });
  expect((await view(invoice.id)).openItems).toMatchObject([{ open: 378_00 }]);
});

test('a posting whose currency amount differs from its item is a fault', async () => {
  const { sell, documentOf } = await openWideFirm();
  const invoice = await documentOf(await sell(IN_EUR));
  const postings = invoice.effects.postings.map((posting) => ({
    ...posting,
    ...(posting.foreign && { foreign: { currency: 'EUR', amount: hundredths(123_01) } }),
  }));
  expect(faultsOfDocument(invoice)).toEqual([]);
  expect(faultsOfDocument({ ...invoice, effects: { ...invoice.effects, postings } })).toMatchObject(
    [{ en: 'its open items differ from its postings' }],
  );
});

test('lines that cannot be settled are refused at their own fields', async () => {
  const { sell, buy, pay, objections } = await openWideFirm();
  const [invoice, paid, purchase] = [await sell(), await pay(), await buy()];
  const refusal = (...lines: [{ id: string }, string][]) =>
    objections('settleMany', {
      lines: lines.map(([one, amount]) => ({ itemId: itemOf(one), amount })),
    });
  expect(await refusal([invoice, '10'])).toEqual(['one-side-only']);
  expect(await refusal([invoice, '10'], [paid, '9'])).toEqual(['sides-differ']);
  expect(await refusal([invoice, '10'], [paid, '124'])).toEqual([
    'exceeds-open-amount@lines.1.amount',
  ]);
  expect(await refusal([invoice, '5'], [invoice, '5'], [paid, '10'])).toEqual([
    'item-repeated@lines.1.amount',
  ]);
  expect(await refusal([invoice, '10'], [purchase, '10'])).toEqual([
    'different-counterparty@lines.1.amount',
  ]);
  expect(await objections('undoSettlement', pairOf(invoice, paid))).toEqual(['not-settled']);
});
