import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import { IN_EUR, openWideFirm } from '../../../test/support/wide-firm';

const lines = [line('2', '2500')];

test('two advances and the final invoice make up the order', async () => {
  const { sell, totalsOf, effectsOf, objections, inputs } = await openWideFirm();
  const first = await sell({ lines, advanceAmount: '1000' });
  const second = await sell({ lines, advanceAmount: '3000', earlierAdvanceId: first.id });
  const third = inputs.invoice({ lines, advanceAmount: '2150.01', earlierAdvanceId: first.id });
  expect(await objections('issueInvoice', third)).toEqual(['advance-exceeds-order@advanceAmount']);
  const final = await sell({ lines, advanceIds: [first.id, second.id] });
  expect(await totalsOf(first)).toEqual(['23 813.01 186.99']);
  expect(await totalsOf(second)).toEqual(['23 2439.02 560.98']);
  expect(await effectsOf(final)).toEqual({
    rows: ['sales 12-20 23 1747.97 402.03'],
    posted: { 201: 2150_00, 841: 3252_03, 700: -5000_00, '221-01': -402_03 },
    item: [2150_00],
  });
  const again = inputs.invoice({ lines, advanceIds: [first.id] });
  expect(await objections('issueInvoice', again)).toEqual(['advance-unused@advanceIds']);
});

test('a part delivery takes 1 000,00 of 5 000,00, and its correction gives that back', async () => {
  const { sell, correct, books, ids, totalsOf, objections, inputs, balances } =
    await openWideFirm();
  const left = async () =>
    (await books.query('openAdvances', { counterpartyId: ids.customer })).map(
      (one) => one.left.totals[0]?.gross,
    );
  const advance = await sell({ lines, advanceAmount: '5000' });
  const final = await sell({
    lines: [line('1', '1000')],
    pricing: 'gross',
    advanceIds: [advance.id],
  });
  expect(await totalsOf(final)).toEqual([]);
  expect(await left()).toEqual([4000_00]);
  const tooLow = inputs.correction(advance.id, { lines, advanceAmount: '999.99' });
  expect(await objections('correctInvoice', tooLow)).toEqual([
    'advance-already-deducted@advanceAmount',
  ]);

  await correct(final, { lines: [line('0', '1000')] });
  expect(await left()).toEqual([5000_00]);
  expect(await totalsOf(await correct(advance, { lines, advanceAmount: '0' }))).toEqual([
    '23 -4065.04 -934.96',
  ]);
  expect(await balances()).toEqual({ '130-01': 5000_00, 201: -5000_00 });
});

test('an advance is shared among the rates, but not the deposits', async () => {
  const { sell, totalsOf } = await openWideFirm();
  const order = [line('1', '1000'), line('1', '500', '8'), line('10', '1', 'deposit')];
  const advance = await sell({ lines: order, advanceAmount: '885' });
  expect(await totalsOf(advance)).toEqual(['23 500.00 115.00', '8 250.00 20.00']);
  expect(await totalsOf(await sell({ lines: order, advanceIds: [advance.id] }))).toEqual([
    '23 500.00 115.00',
    '8 250.00 20.00',
    'deposit 10.00 0.00',
  ]);
});

test('a final invoice in EUR takes its advance into revenue at the advance’s rate', async () => {
  const { sell, effectsOf } = await openWideFirm();
  const advance = await sell({ ...IN_EUR, advanceAmount: '61.50' });
  const final = await sell({
    currency: 'EUR',
    vatExchangeRate: { value: '4' },
    advanceIds: [advance.id],
  });
  expect(await effectsOf(final)).toEqual({
    rows: ['sales 12-20 23 200.00 46.00'],
    posted: { 201: 246_00, 841: 210_00, 700: -410_00, '221-01': -46_00 },
    item: [246_00, 61_50],
  });
});

test('an advance for a recorded receipt takes its date, and no more than it holds', async () => {
  const { sell, pay, effectsOf, openOf, objections, inputs } = await openWideFirm();
  const receipt = await pay({ date: '2026-12-02', amount: '100' });
  const receiptItemId = itemOf(receipt);
  const tooMuch = inputs.invoice({ advanceAmount: '100.01', receiptItemId });
  expect(await objections('issueInvoice', tooMuch)).toEqual(['receipt-too-small@advanceAmount']);
  const advance = await sell({ advanceAmount: '61.50', receiptItemId });
  expect((await effectsOf(advance)).rows).toEqual(['sales 12-02 23 50.00 11.50']);
  expect([await openOf(advance), await openOf(receipt)]).toEqual([0, -38_50]);
});

test('an advance serves only its own buyer and currency, and later invoices', async () => {
  const { sell, objections, inputs, ids } = await openWideFirm();
  const advanceIds = [(await sell({ advanceAmount: '10' })).id];
  const final = (terms: object) =>
    objections('issueInvoice', inputs.invoice({ advanceIds, ...terms }));
  expect(await final({ counterpartyId: ids.consumer })).toEqual([
    'advance-of-another-sale@advanceIds',
  ]);
  expect(await final(IN_EUR)).toEqual(['advance-of-another-sale@advanceIds']);
  expect(await final({ issueDate: '2026-12-19' })).toEqual(['advance-after-invoice@advanceIds']);
  expect(await final({ advanceAmount: '1' })).toEqual(['advance-or-final@advanceIds']);
});

test('renaming a line of an advance leaves its VAT alone', async () => {
  const { sell, correct, totalsOf } = await openWideFirm();
  const order = [line('1', '100')];
  const first = await sell({ advanceAmount: '0.03' });
  await sell({ advanceAmount: '0.03', earlierAdvanceId: first.id });
  // It takes the 22,98 of VAT that is left, though 122,94 by itself holds 22,99.
  const last = await sell({ advanceAmount: '122.94', earlierAdvanceId: first.id });
  expect(await totalsOf(last)).toEqual(['23 99.96 22.98']);
  await correct(first, { lines: order, advanceAmount: '0' });
  const renamed = [line('1', '100', '23', 'Inna nazwa')];
  expect(await totalsOf(await correct(last, { lines: renamed }))).toEqual([]);
});

test('merged counterparties share their advances, discounts and payments', async () => {
  const { sell, pay, run, add, ids, discount, totalsOf, openOf } = await openWideFirm();
  const duplicateId = await add('consumer');
  const counterpartyId = ids.consumer;
  const advance = await sell({ counterpartyId: duplicateId, advanceAmount: '61.50' });
  const invoice = await sell({ counterpartyId: duplicateId });
  const receipt = await pay({ counterpartyId, amount: '110.70' });
  await run('mergeCounterparties', { duplicateId, counterpartyId });

  expect(await totalsOf(await sell({ counterpartyId, advanceIds: [advance.id] }))).toEqual([
    '23 50.00 11.50',
  ]);
  await discount([invoice], { counterpartyId, percent: '10' });
  await run('settleItems', { itemId: itemOf(invoice), otherItemId: itemOf(receipt) });
  expect([await openOf(invoice), await openOf(receipt)]).toEqual([0, 0]);
});

test('a final invoice that grows takes what its advances still hold', async () => {
  const { sell, correct, effectsOf, totalsOf, balances } = await openWideFirm();
  const advance = await sell({ lines: [line('10', '100')], advanceAmount: '615' });
  const final = await sell({ advanceIds: [advance.id] });
  const covered = await correct(final, { lines: [line('3', '100')] });
  expect(await effectsOf(covered)).toEqual({
    rows: [],
    posted: { 841: 200_00, 700: -200_00 },
    item: [],
  });
  const beyond = await correct(covered, { lines: [line('10', '100')] });
  expect(await totalsOf(beyond)).toEqual(['23 500.00 115.00']);
  expect(await balances()).toEqual({
    '130-01': 615_00,
    201: 615_00,
    700: -1000_00,
    '221-01': -230_00,
  });
});

test('a final invoice restored after a correction takes back only what no other has', async () => {
  const { sell, correct, totalsOf, balances } = await openWideFirm();
  const advanceIds = [(await sell({ ...IN_EUR, advanceAmount: '123' })).id];
  const emptied = await correct(await sell({ ...IN_EUR, advanceIds }));
  await sell({ ...IN_EUR, lines: [line('1', '30')], advanceIds });
  expect(await totalsOf(await correct(emptied, { lines: [line('1', '100')] }))).toEqual([
    '23 30.00 6.90',
  ]);
  expect(await balances()).not.toHaveProperty('841');
});

test('renaming a line of a final invoice takes no more of its advance', async () => {
  const { sell, correct, totalsOf } = await openWideFirm();
  const advance = await sell({ advanceAmount: '61.50' });
  const final = await sell({ advanceIds: [advance.id] });
  await correct(advance, { lines: [line('1', '100')], advanceAmount: '100' });
  const renamed = [line('1', '100', '23', 'Inna nazwa')];
  expect(await totalsOf(await correct(final, { lines: renamed }))).toEqual([]);
});

test('a final invoice at one rate warns of a mixed advance, and the advice clears it', async () => {
  const { sell, correct, run, inputs, objections, openOf, balances } = await openWideFirm();
  // 615,00 at 23% and 540,00 at 8%.
  const order = [line('1', '1000'), line('1', '1000', '8')];
  const advance = await sell({ lines: order, advanceAmount: '1155' });
  const terms = { lines: [line('1', '2000')], advanceIds: [advance.id] };
  expect(await objections('issueInvoice', inputs.invoice(terms))).toEqual([
    'advance-left-open@advanceIds',
  ]);
  const final = await sell(terms);
  const lowered = await correct(advance, {
    lines: [line('1', '1000'), line('0', '1000', '8')],
    advanceAmount: '615',
  });
  await run('settleItems', { itemId: itemOf(final), otherItemId: itemOf(lowered) });
  expect(await openOf(final)).toBe(1305_00);
  expect(await balances()).toEqual({
    '130-01': 1155_00,
    201: 1305_00,
    700: -2000_00,
    '221-01': -460_00,
  });
});
