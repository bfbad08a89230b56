import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, type Changes } from '../../../test/support/firm';
import { openWideFirm } from '../../../test/support/wide-firm';

/** 1 000,00 of produce, and 70,00 of VAT that waits for the payment. */
async function openWithProduce() {
  const firm = await openWideFirm();
  await firm.fillTill();
  const counterpartyId = firm.ids.farmer;
  const terms = { counterpartyId, issueDate: '2026-11-10' };
  const invoice = await firm.buy({ ...terms, procedure: 'farmer', lines: [line('10', '100')] });
  return {
    ...firm,
    invoice,
    amend: (quantity: string, changes: Changes<'recordPurchase'> = {}) =>
      firm.buy({ ...terms, correctedId: invoice.id, lines: [line(quantity, '100')], ...changes }),
    settle: (bill: { id: string }, amount: string, changes: Changes<'recordPayment'> = {}) =>
      firm.payFor(bill, { purpose: 'supplier', counterpartyId, amount, ...changes }),
    /** Deducted, waiting, and lost. */
    vat: async () => {
      const balances = await firm.balances();
      return ['221-02', '221-04', '409'].map((account) => balances[account] ?? 0);
    },
  };
}

test('each transfer lets its share into the register, and cash loses its share', async () => {
  const { invoice, settle, effectsOf, tillId, vat, table } = await openWithProduce();
  const first = await settle(invoice, '100', { date: '2026-11-30' });
  expect((await effectsOf(first)).rows).toEqual(['purchases 11-30 7-rr 93.46 6.54 farmer']);
  await settle(invoice, '435');
  await settle(invoice, '535', { moneyAccountId: tillId });
  expect(await vat()).toEqual([35_00, 0, 35_00]);
  expect(await table('vat-purchases', {}, 'number', 'vat')).toEqual([
    [invoice.number, 6_54],
    [invoice.number, 28_46],
  ]);
});

test('a reduction before payment lowers what the payment lets in', async () => {
  const { invoice, amend, settle, vat } = await openWithProduce();
  await amend('-1');
  await settle(invoice, '963');
  expect(await vat()).toEqual([63_00, 0, 0]);
});

test.each([
  ['bankId', 'bankId', [63_00, 0, 0]],
  ['bankId', 'tillId', [63_00, 0, 0]],
  ['tillId', 'bankId', [0, 0, 63_00]],
] as const)('paid from %s and refunded to %s, the VAT is %j', async (paid, refunded, expected) => {
  const firm = await openWithProduce();
  await firm.settle(firm.invoice, '1070', { moneyAccountId: firm[paid] });
  await firm.settle(await firm.amend('-1'), '107', {
    direction: 'in',
    moneyAccountId: firm[refunded],
  });
  expect(await firm.vat()).toEqual(expected);
});

test('a refund in cash at issue takes back VAT that a transfer deducted', async () => {
  const { invoice, amend, settle, vat } = await openWithProduce();
  await settle(invoice, '1070');
  await amend('-1', { paidNow: true, paymentMethod: 'cash' });
  expect(await vat()).toEqual([63_00, 0, 0]);
});

test('neither the invoice nor its correction can be voided, but a payment can', async () => {
  const { invoice, amend, settle, cancel, objections, vat } = await openWithProduce();
  for (const { id } of [invoice, await amend('1')]) {
    expect(await objections('voidDocument', { documentId: id, reason: 'Pomyłka' })).toEqual([
      'own-invoice-not-voidable',
    ]);
  }
  await cancel(await settle(invoice, '1070'));
  expect(await vat()).toEqual([0, 77_00, 0]);
});

/** 63,00 of the VAT is lost, and 7,00 deducted. */
async function openPaidBothWays() {
  const firm = await openWithProduce();
  await firm.settle(firm.invoice, '963', { moneyAccountId: firm.tillId });
  await firm.settle(firm.invoice, '107');
  return firm;
}

test('a refund takes back no more than was deducted, and the rest from costs', async () => {
  const { amend, settle, effectsOf, balances } = await openPaidBothWays();
  const refund = await settle(await amend('-10'), '1070', { direction: 'in' });
  expect((await effectsOf(refund)).rows).toEqual(['purchases 12-20 7-rr -100.00 -7.00 farmer']);
  expect(await balances()).toEqual({ '100-01': 99_037_00, '130-01': 963_00, 899: -100_000_00 });
});

test('refunds share one deduction, whether they come together or one by one', async () => {
  const { amend, settle, vat } = await openPaidBothWays();
  const [first, second] = [await amend('-2'), await amend('-3')];
  const settles = [first, second].map((one) => ({ itemId: itemOf(one) }));
  await settle(first, '535', { direction: 'in', settles });
  expect(await vat()).toEqual([0, 0, 35_00]);
  await amend('-5', { paidNow: true });
  expect(await vat()).toEqual([0, 0, 0]);
});

test('a refund leaves alone what the same transfer deducted for another invoice', async () => {
  const { invoice, amend, settle, buy, ids, tillId, vat } = await openWithProduce();
  const lines = [line('1', '500')];
  const other = await buy({ counterpartyId: ids.farmer, procedure: 'farmer', lines });
  await settle(invoice, '963', { moneyAccountId: tillId });
  await settle(invoice, '642', {
    settles: [invoice, other].map((one) => ({ itemId: itemOf(one) })),
  });
  await settle(await amend('-10'), '1070', { direction: 'in' });
  expect(await vat()).toEqual([35_00, 0, 0]);
});

test('an invoice books its VAT as waiting', async () => {
  const { invoice, effectsOf } = await openWithProduce();
  expect(await effectsOf(invoice)).toEqual({
    rows: [],
    posted: { 402: 1000_00, '221-04': 70_00, 202: -1070_00 },
    item: [-1070_00],
  });
});

/** What is left is taxed at 7% as a whole: 100,07 less 33,36 is 66,71, with 4,67 of VAT. */
const PART_CORRECTIONS = [
  ['100,07', '33,36', '71,38', 66_71, 4_67],
  ['10,07', '5,08', '5,34', 4_99, 35],
  ['250,50', '20,07', '246,56', 230_43, 16_13],
  ['1000,21', '100,22', '962,99', 899_99, 63_00],
  ['10,07', '0,14', '10,63', 9_93, 70],
] as const;

test.each(PART_CORRECTIONS)(
  '%s less %s and paid with %s, in either order, leaves no grosz waiting or owed',
  async (price, reduction, amount, net, vat) => {
    const { buy, payFor, ids, balances, table, findings } = await openWideFirm();
    const terms = { counterpartyId: ids.farmer };
    for (const isPaidFirst of [false, true]) {
      const invoice = await buy({ ...terms, procedure: 'farmer', lines: [line('1', price)] });
      const pay = () => payFor(invoice, { ...terms, purpose: 'supplier', amount });
      if (isPaidFirst) await pay();
      await buy({ ...terms, correctedId: invoice.id, lines: [line('-1', reduction)] });
      if (!isPaidFirst) await pay();
    }
    expect(await balances()).toEqual({
      402: 2 * net,
      '221-02': 2 * vat,
      '130-01': -2 * (net + vat),
    });
    const bases = (await table('vat-purchases', {}, 'net')).flat();
    expect(bases.reduce((sum: number, base) => sum + Number(base), 0)).toBe(2 * net);
    expect(await findings()).toEqual([]);
  },
);

test('two items at 10,07 taken off one by one leave nothing owed', async () => {
  const { buy, ids, balances } = await openWideFirm();
  const counterpartyId = ids.farmer;
  const { id } = await buy({ counterpartyId, procedure: 'farmer', lines: [line('2', '10,07')] });
  for (const _ of [1, 2])
    await buy({ counterpartyId, correctedId: id, lines: [line('-1', '10,07')] });
  expect(await balances()).toEqual({});
});
