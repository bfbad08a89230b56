import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, type Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm, type PartyKind } from '../../../test/support/wide-firm';
import { inferRate } from '#shared/domain/vat/calculator';
import { hundredths } from '#shared/core/money';

type Terms = Changes<'recordPurchase'>;

const net = (amount: string, rate = '23') => ({ parts: [{ rate, net: amount }] });
const IMPORTED = { procedure: 'customs-import', customs: { number: 'MRN-1', duty: '20' } } as const;

// prettier-ignore
test.each<[string, PartyKind, Terms, string[], object, number[]]>([
  ['300,00 EUR at 22%', 'supplier', { ...IN_EUR, ...net('300', '22') },
    ['purchases 12-20 22 1230.00 270.60'], { 402: 1260_00, '221-02': 270_60, 755: 6_60, 202: -1537_20 }, [-1537_20, -366_00]],
  ['a purchase in EUR with a VAT of the supplier’s own', 'supplier', { ...IN_EUR, parts: [{ rate: '23', net: '100', vat: '22' }] },
    ['purchases 12-20 23 410.00 90.20'], { 402: 420_00, '221-02': 90_20, 755: 2_20, 202: -512_40 }, [-512_40, -122_00]],
  ['an intra-EU acquisition', 'eu', { procedure: 'intra-eu-acquisition', ...net('800') },
    ['purchases 12-20 23 800.00 184.00 intra-eu-acquisition', 'sales 12-20 23 800.00 184.00 intra-eu-acquisition'],
    { 402: 800_00, '221-02': 184_00, '221-01': -184_00, 202: -800_00 }, [-800_00]],
  ['an intra-EU acquisition invoiced late, in EUR', 'eu', { ...IN_EUR, procedure: 'intra-eu-acquisition', saleDate: '2026-11-03' },
    ['purchases 12-15 23 410.00 94.30 intra-eu-acquisition', 'sales 12-15 23 410.00 94.30 intra-eu-acquisition'],
    { 402: 420_00, '221-02': 94_30, '221-01': -94_30, 202: -420_00 }, [-420_00, -100_00]],
  ['an import of services in EUR', 'foreign', { ...IN_EUR, procedure: 'services-import', saleDate: '2026-11-30' },
    ['purchases 11-30 23 410.00 94.30 services-import', 'sales 11-30 23 410.00 94.30 services-import'],
    { 402: 420_00, '221-02': 94_30, '221-01': -94_30, 202: -420_00 }, [-420_00, -100_00]],
  ['an import of services that is not deducted', 'eu', { procedure: 'services-import', deduction: 'none' },
    ['sales 12-20 23 100.00 23.00 services-import'], { 402: 123_00, '221-01': -23_00, 202: -100_00 }, [-100_00]],
  ['a customs import', 'foreign', IMPORTED,
    ['purchases 12-20 23 120.00 27.60 customs-import'], { 402: 120_00, '221-02': 27_60, 225: -47_60, 202: -100_00 }, [-100_00]],
  ['a customs import in EUR, settled in the return', 'foreign', { ...IN_EUR, ...IMPORTED, customs: { ...IMPORTED.customs, base: '440', vat: '101', inReturn: true } },
    ['purchases 12-20 23 440.00 101.00 customs-import', 'sales 12-20 23 440.00 101.00 customs-import'],
    { 402: 440_00, '221-02': 101_00, '221-01': -101_00, 225: -20_00, 202: -420_00 }, [-420_00, -100_00]],
  ['an expense with no VAT', 'supplier', { procedure: 'no-vat' }, [], { 402: 100_00, 202: -100_00 }, [-100_00]],
  ['an expense with no VAT, in EUR', 'eu', { ...IN_EUR, procedure: 'no-vat' }, [], { 402: 420_00, 202: -420_00 }, [-420_00, -100_00]],
  ['a car', 'supplier', { deduction: 'car' },
    ['purchases 12-20 23 50.00 11.50'], { 402: 111_50, '221-02': 11_50, 202: -123_00 }, [-123_00]],
  ['a car, in EUR', 'supplier', { ...IN_EUR, deduction: 'car' },
    ['purchases 12-20 23 205.00 47.15'], { 402: 467_15, '221-02': 47_15, 755: 2_30, 202: -516_60 }, [-516_60, -123_00]],
  ['a deduction in part', 'supplier', { deduction: 'partial', deductionPercent: '80' },
    ['purchases 12-20 23 80.00 18.40'], { 402: 104_60, '221-02': 18_40, 202: -123_00 }, [-123_00]],
  ['no deduction', 'supplier', { deduction: 'none' }, [], { 402: 123_00, 202: -123_00 }, [-123_00]],
  ['a fixed asset with a service and a deposit', 'supplier', { parts: [{ rate: '23', net: '1000', category: 'fixed-asset' }, { rate: '23', net: '100' }, { rate: 'deposit', net: '5' }] },
    ['purchases 12-20 23 1000.00 230.00 asset', 'purchases 12-20 23 100.00 23.00'],
    { '080': 1000_00, 402: 100_00, 248: 5_00, '221-02': 253_00, 202: -1358_00 }, [-1358_00]],
  ['an advance paid', 'supplier', { isAdvance: true },
    ['purchases 12-20 23 100.00 23.00'], { 305: 100_00, '221-02': 23_00, 202: -123_00 }, [-123_00]],
  ['the supplier’s own VAT in PLN', 'supplier', { ...IN_EUR, homeVat: [{ rate: '23', vat: '95,01' }] },
    ['purchases 12-20 23 410.00 95.01'], { 402: 420_00, '221-02': 95_01, 755: 1_59, 202: -516_60 }, [-516_60, -123_00]],
  ['the supplier’s own VAT in PLN, on a car', 'supplier', { ...IN_EUR, deduction: 'car', homeVat: [{ rate: '23', vat: '95' }] },
    ['purchases 12-20 23 205.00 47.50'], { 402: 467_50, '221-02': 47_50, 755: 1_60, 202: -516_60 }, [-516_60, -123_00]],
])('%s is booked, and its voiding leaves nothing', async (_, supplier, terms, rows, posted, item) => {
  const { run, buy, ids, effectsOf, cancel, balances } = await openWideFirm();
  await run('saveVatRate', { code: '22', validFrom: '2026-01-01', source: 'Próba' });
  const purchase = await buy({ counterpartyId: ids[supplier], ...terms });
  expect(await effectsOf(purchase)).toEqual({ rows, posted, item });
  await cancel(purchase);
  expect(await balances()).toEqual({});
});

// prettier-ignore
test.each<[string, PartyKind, Terms]>([
  ['acquisition-needs-eu-supplier@counterpartyId', 'foreign', { procedure: 'intra-eu-acquisition' }],
  ['import-needs-foreign-supplier@counterpartyId', 'supplier', { procedure: 'services-import' }],
  ['import-needs-declaration@customs.number', 'foreign', { procedure: 'customs-import' }],
  ['no-amounts@parts', 'foreign', { ...IMPORTED, parts: [] }],
  ['advance-not-taxed@isAdvance', 'eu', { procedure: 'intra-eu-acquisition', isAdvance: true }],
  ['foreign-vat@counterpartyId', 'eu', {}],
  ['farmer-needs-farmer@counterpartyId', 'supplier', { procedure: 'farmer', lines: [line('1', '1')] }],
  ['farmer-not-allowed@procedure', 'farmer', { ...IN_EUR, procedure: 'farmer', lines: [line('1', '1')] }],
  ['farmer-paid-in-cash@paymentMethod', 'farmer', { procedure: 'farmer', paymentMethod: 'cash', lines: [line('1', '1')] }],
  ['produce-needs-grade@lines.0.grade', 'farmer', { procedure: 'farmer', lines: [{ ...line('1', '1'), category: 'goods' }] }],
  ['own-invoice-needs-lines@lines', 'farmer', { procedure: 'farmer' }],
  ['no-self-billing-agreement@counterpartyId', 'supplier', { selfBilled: true, lines: [line('1', '1')] }],
  ['vat-on-no-vat@parts.0.vat', 'supplier', { procedure: 'no-vat', parts: [{ rate: '23', net: '100', vat: '19' }] }],
  ['required@deductionPercent', 'supplier', { deduction: 'partial' }],
  ['exchange-rate-missing@vatExchangeRate.value', 'supplier', { currency: 'USD' }],
  ['deducted-too-early@vatDate', 'supplier', { vatDate: '2026-12-19' }],
  ['deducted-too-late@vatDate', 'supplier', { vatDate: '2027-04-01' }],
  ['vat-differs-from-rate@homeVat.0.vat', 'supplier', { ...IN_EUR, homeVat: [{ rate: '23', vat: '23' }] }],
  ['home-vat-without-rate@homeVat.0.vat', 'supplier', { ...IN_EUR, homeVat: [{ rate: '8', vat: '5' }] }],
  ['cash-over-limit@paymentMethod', 'supplier', { paymentMethod: 'cash', ...net('15000.01', '0') }],
])('objects with %s', async (problem, supplier, terms) => {
  const { objections, inputs, ids } = await openWideFirm();
  const input = inputs.purchase({ counterpartyId: ids[supplier], ...terms });
  expect(await objections('recordPurchase', input)).toEqual([problem]);
});

test('594,00 gross with 111,07 of VAT is 482,93 at 23%', async () => {
  const { buy, effectsOf } = await openWideFirm();
  expect(inferRate(hundredths(594_00), hundredths(111_07), ['23', '8', '5', '0'])).toBe('23');
  const purchase = await buy({ pricing: 'gross', lines: [line('1', '594')] });
  expect((await effectsOf(purchase)).rows).toEqual(['purchases 12-20 23 482.93 111.07']);
});

test('an employee with 1 300,00 and invoices of 256,97 and 873,95 returns 169,08', async () => {
  const { pay, buy, run, ids, openOf, payFor, balances } = await openWideFirm();
  const terms = { purpose: 'employee', counterpartyId: ids.employee } as const;
  const advance = await pay({ ...terms, direction: 'out', amount: '1300' });
  for (const price of ['256.97', '873.95']) {
    const expense = await buy({
      employeeId: ids.employee,
      pricing: 'gross',
      lines: [line('1', price)],
    });
    await run('settleItems', { itemId: itemOf(expense), otherItemId: itemOf(advance) });
  }
  expect(await openOf(advance)).toBe(169_08);
  expect(await balances()).toMatchObject({ 234: 169_08 });
  await payFor(advance, { ...terms, amount: '169.08' });
  expect(await openOf(advance)).toBe(0);
});

test('a self-billed invoice and its correction are numbered in the seller’s series', async () => {
  const { run, buy, ids, objections } = await openWideFirm();
  await run('saveSelfBillingAgreement', {
    counterpartyId: ids.supplier,
    role: 'buyer',
    validFrom: '2026-01-01',
  });
  const invoice = await buy({ selfBilled: true, lines: [line('2', '100')] });
  const correction = await buy({ correctedId: invoice.id, lines: [line('-1', '100')] });
  expect([invoice.number, correction.number]).toEqual(['SF/S1/1/2026', 'SF/S1/2/2026']);
  expect(
    await objections('voidDocument', { documentId: correction.id, reason: 'Pomyłka' }),
  ).toEqual(['own-invoice-not-voidable']);
});

test('a final invoice moves a corrected advance into costs, once and for good', async () => {
  const { buy, effectsOf, objections, inputs } = await openWideFirm();
  const advance = await buy({ isAdvance: true });
  const lowered = await buy({ correctedId: advance.id, ...net('-40') });
  const advanceIds = [advance.id];
  expect((await effectsOf(await buy({ advanceIds }))).posted).toEqual({
    402: 160_00,
    305: -60_00,
    '221-02': 23_00,
    202: -123_00,
  });
  expect(await objections('recordPurchase', inputs.purchase({ advanceIds }))).toEqual([
    'advance-not-open@advanceIds',
  ]);
  expect(await objections('recordPurchase', inputs.purchase({ correctedId: advance.id }))).toEqual([
    'corrects-settled-advance',
  ]);
  for (const { id } of [advance, lowered]) {
    expect(await objections('voidDocument', { documentId: id, reason: 'Pomyłka' })).toEqual([
      'has-corrections',
    ]);
  }
});

test('halved corrections add up to the halved invoice, and are voided from the last', async () => {
  const { buy, balances, objections, cancel } = await openWideFirm();
  // Half of 0,46 is 0,23, but half of each 0,23 would round to 0,12.
  const invoice = await buy({ deduction: 'car', ...net('2') });
  const first = await buy({ correctedId: invoice.id, ...net('-1') });
  const second = await buy({ correctedId: invoice.id, ...net('-1') });
  expect(await balances()).toEqual({});
  expect(await objections('voidDocument', { documentId: first.id, reason: 'Pomyłka' })).toEqual([
    'has-corrections',
  ]);
  for (const document of [second, first, invoice]) await cancel(document);
  expect(await balances()).toEqual({});
});

test('a correction of the duty alone adds to the cost and to the VAT', async () => {
  const { buy, ids, effectsOf } = await openWideFirm();
  const counterpartyId = ids.foreign;
  const invoice = await buy({ counterpartyId, ...IMPORTED });
  const raised = await buy({
    counterpartyId,
    correctedId: invoice.id,
    parts: [],
    customs: { number: 'MRN-1', duty: '10' },
  });
  expect(await effectsOf(raised)).toEqual({
    rows: ['purchases 12-20 23 10.00 2.30 customs-import'],
    posted: { 402: 10_00, '221-02': 2_30, 225: -12_30 },
    item: [],
  });
});

test('a correction may move a cost to another kind', async () => {
  const { buy, effectsOf } = await openWideFirm();
  const parts = [
    { rate: '23', net: '-100' },
    { rate: '23', net: '100', category: 'goods' as const },
  ];
  const moved = await buy({ correctedId: (await buy()).id, parts });
  expect(await effectsOf(moved)).toEqual({
    rows: [],
    posted: { 402: -100_00, 330: 100_00 },
    item: [],
  });
});

test('an invoice of a merged duplicate is corrected under the survivor', async () => {
  const { buy, run, add, ids, openOf } = await openWideFirm();
  const duplicateId = await add('foreign');
  const invoice = await buy({ counterpartyId: duplicateId, procedure: 'no-vat' });
  await run('mergeCounterparties', { duplicateId, counterpartyId: ids.foreign });
  await buy({ counterpartyId: ids.foreign, correctedId: invoice.id, ...net('-40') });
  expect(await openOf(invoice)).toBe(-60_00);
});

test('a supplier’s credit note leaves what customs assessed, at each rate', async () => {
  const { buy, ids, effectsOf, objections, inputs } = await openWideFirm();
  const counterpartyId = ids.foreign;
  const parts = [...net('1000').parts, ...net('1000', '5').parts];
  const invoice = await buy({ counterpartyId, ...IMPORTED, parts });
  const correction = { counterpartyId, correctedId: invoice.id, ...net('-400') };
  for (const customs of [{}, { number: 'MRN-1', base: '0', vat: '0' }]) {
    expect(await effectsOf(await buy({ ...correction, customs }))).toEqual({
      rows: [],
      posted: { 202: 400_00, 402: -400_00 },
      item: [400_00],
    });
  }
  const undeclared = inputs.purchase({ ...correction, ...net('1'), customs: { duty: '5' } });
  expect(await objections('recordPurchase', undeclared)).toEqual([
    'import-needs-declaration@customs.number',
  ]);
});

test('a correction waits for an invoice whose deduction was put off', async () => {
  const { buy, effectsOf, balances } = await openWideFirm();
  const invoice = await buy({ issueDate: '2026-10-05', vatDate: '2026-12-01' });
  const lowered = await buy({ correctedId: invoice.id, issueDate: '2026-10-20', ...net('-40') });
  expect((await effectsOf(lowered)).rows).toEqual(['purchases 12-01 23 -40.00 -9.20']);
  expect(await balances({ to: '2026-11-30' })).toEqual({
    402: 60_00,
    '221-04': 13_80,
    202: -73_80,
  });
});

test('an advance moved to another kind of cost is settled as that kind', async () => {
  const { buy, balances } = await openWideFirm();
  const asset = { rate: '23', net: '100', category: 'fixed-asset' } as const;
  const advance = await buy({ isAdvance: true });
  await buy({ correctedId: advance.id, parts: [...net('-100').parts, asset] });
  await buy({ advanceIds: [advance.id], parts: [asset] });
  expect(await balances()).toEqual({ '080': 200_00, '221-02': 46_00, 202: -246_00 });
});

test.each<[string, Terms]>([
  ['advance-in-other-currency@advanceIds', IN_EUR],
  ['advance-after-purchase@advanceIds', { issueDate: '2026-12-19' }],
])('a final invoice is doubted with %s', async (problem, terms) => {
  const { buy, objections, inputs } = await openWideFirm();
  const advanceIds = [(await buy({ isAdvance: true })).id];
  const final = inputs.purchase({ advanceIds, ...terms });
  expect(await objections('recordPurchase', final)).toEqual([problem]);
});
