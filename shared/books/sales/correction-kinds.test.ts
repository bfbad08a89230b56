import { expect, test } from 'vitest';
import { line, SAMPLE_CUSTOMER } from '../../../test/support/books';
import type { Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm, type PartyKind } from '../../../test/support/wide-firm';

const art = (price: string, cost: string) => [{ ...line('1', price), cost }];

// prettier-ignore
test.each<[string, Changes<'issueInvoice'>, Changes<'correctInvoice'>, string[], object, number[]]>([
  ['to zero', { lines: [line('1', '1336.50')] }, { lines: [line('0', '1336.50')] },
    ['sales 12-20 23 -1336.50 -307.40'], { 201: -1643_90, 700: 1336_50, '221-01': 307_40 }, [-1643_90]],
  ['of the price', { lines: [line('1', '40')] }, { lines: [line('1', '50')] },
    ['sales 12-20 23 10.00 2.30'], { 201: 12_30, 700: -10_00, '221-01': -2_30 }, [12_30]],
  ['of a price that was too low by mistake', {}, { lines: [line('1', '110')], cause: 'mistake' },
    ['sales 11-10 23 10.00 2.30'], { 201: 12_30, 700: -10_00, '221-01': -2_30 }, [12_30]],
  ['of the rate', {}, { lines: [line('1', '100', '8')], cause: 'mistake' },
    ['sales 12-20 8 100.00 8.00', 'sales 12-20 23 -100.00 -23.00'], { 201: -15_00, '221-01': 15_00 }, [-15_00]],
  ['of the quantity, in EUR', IN_EUR, { lines: [line('0.5', '100')] },
    ['sales 12-20 23 -205.00 -47.15'], { 201: -258_30, 700: 210_00, '221-01': 47_15, 755: 1_15 }, [-258_30, -61_50]],
  ['of the cost behind a margin', { procedure: 'margin-art', lines: art('346', '223') }, { lines: art('346', '100'), cause: 'mistake' },
    ['sales 11-10 23 100.00 23.00 margin-goods'], { 700: 23_00, '221-01': -23_00 }, []],
  ['of an advance', { advanceAmount: '123' }, { lines: [line('1', '100')], advanceAmount: '61.50' },
    ['sales 12-20 23 -50.00 -11.50'], { 201: -61_50, 841: 50_00, '221-01': 11_50 }, [-61_50]],
  ['of the date of sale', {}, { lines: [line('1', '100')], saleDate: '2026-10-31' },
    ['sales 11-10 23 -100.00 -23.00', 'sales 10-31 23 100.00 23.00'], {}, []],
])('a correction %s', async (_, sale, change, rows, posted, item) => {
  const { sell, correct, effectsOf } = await openWideFirm();
  const invoice = await sell({ issueDate: '2026-11-10', ...sale });
  expect(await effectsOf(await correct(invoice, change))).toEqual({ rows, posted, item });
});

// prettier-ignore
test.each<[string, Changes<'issueInvoice'>, Changes<'correctInvoice'>]>([
  ['date-cannot-move@saleDate', {}, { saleDate: '2026-12-01' }],
  ['date-cannot-move@saleDate', IN_EUR, { saleDate: '2026-12-01', lines: [line('1', '100')] }],
  ['date-cannot-move@saleDate', { procedure: 'margin-art', lines: art('346', '223') }, { saleDate: '2026-12-01', lines: art('346', '100') }],
  ['period-ends-before-start@saleDate', { periodStart: '2026-12-02' }, { saleDate: '2026-12-01', lines: [line('1', '100')] }],
  ['simplified-over-limit@lines', { simplified: true }, { lines: [line('4', '100')] }],
])('a correction is refused with %s', async (problem, sale, change) => {
  const { sell, objections, inputs } = await openWideFirm();
  const correction = inputs.correction((await sell(sale)).id, change);
  expect(await objections('correctInvoice', correction)).toEqual([problem]);
});

test('a moved sale leaves its old month, and a later mistake follows it', async () => {
  const { sell, correct, balances, effectsOf } = await openWideFirm();
  const invoice = await sell({ issueDate: '2026-11-10' });
  const moved = await correct(invoice, { lines: [line('1', '100')], saleDate: '2026-10-31' });
  expect(await balances({ to: '2026-10-31' })).toMatchObject({ 700: -100_00, '221-01': -23_00 });
  const raised = await correct(moved, { lines: [line('2', '100')], cause: 'mistake' });
  expect((await effectsOf(raised)).rows).toEqual(['sales 10-31 23 100.00 23.00']);
});

test('a correction of the buyer’s data books nothing, and cannot change the NIP', async () => {
  const { sell, correct, run, ids, effectsOf, documentOf, objections, inputs } =
    await openWideFirm();
  const invoice = await sell();
  const change = { lines: [line('1', '100')], refreshBuyer: true };
  await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: ids.customer, city: 'Ełk' });
  const correction = await correct(invoice, change);
  expect(await effectsOf(correction)).toEqual({ rows: [], posted: {}, item: [] });
  expect(await documentOf(correction)).toMatchObject({
    party: { city: 'Ełk' },
    partyBefore: { city: 'Warszawa' },
  });
  await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: ids.customer, taxId: '5555555555' });
  expect(await objections('correctInvoice', inputs.correction(correction.id, change))).toEqual([
    'correction-changes-buyer@refreshBuyer',
  ]);
});

test('a discount is shared among the rates, lowers what is unpaid, and can be corrected', async () => {
  const { sell, discount, correct, totalsOf, openOf, objections, inputs } = await openWideFirm();
  const first = await sell({ lines: [line('1', '300')] });
  const second = await sell({ lines: [line('1', '100', '8')] });
  const given = await discount([first, second], { amount: '40' });
  expect(await totalsOf(given)).toEqual(['23 -30.00 -6.90', '8 -10.00 -0.80']);
  expect([await openOf(first), await openOf(given)]).toEqual([321_30, 0]);

  const restated = (price: string) => ({ lines: [line('-1', price), line('-1', '10', '8')] });
  expect(
    await objections('correctInvoice', inputs.correction(given.id, restated('300.01'))),
  ).toEqual(['discount-too-large@lines']);
  const raised = await correct(given, restated('40'));
  expect(await totalsOf(raised)).toEqual(['23 -10.00 -2.30']);
  expect([await openOf(first), await openOf(raised)]).toEqual([309_00, 0]);
  expect(await objections('correctInvoice', inputs.correction(first.id))).toEqual([
    'already-discounted',
  ]);
});

test('repeated discounts cannot take more than the invoices still hold', async () => {
  const { sell, discount, discountOf, objections, balances } = await openWideFirm();
  const [first, second] = [await sell(), await sell({ lines: [line('3', '100')] })];
  await discount([first, second], { percent: '60' });
  const further = (percent: string) =>
    objections('discountInvoices', discountOf([first], { percent }));
  expect(await further('40.01')).toEqual(['discount-too-large@percent']);
  expect(await further('40')).toEqual(['discounted-before@invoiceIds']);
  await discount([first, second], { percent: '40' });
  expect(await balances()).toEqual({});
});

test('a discount in EUR has its own exchange rate', async () => {
  const { sell, discount, effectsOf } = await openWideFirm();
  const given = await discount([await sell(IN_EUR)], {
    percent: '10',
    vatExchangeRate: { value: '4' },
  });
  expect(await effectsOf(given)).toEqual({
    rows: ['sales 12-20 23 -40.00 -9.20'],
    posted: { 201: -49_20, 700: 40_00, '221-01': 9_20 },
    item: [-49_20, -12_30],
  });
});

test.each<[string, Changes<'issueInvoice'>, Changes<'discountInvoices'>]>([
  ['discount-is-nothing@amount', {}, {}],
  ['discount-too-large@amount', {}, { amount: '100.01' }],
  ['discount-not-for@invoiceIds', { advanceAmount: '10' }, { percent: '1' }],
  ['discount-not-for@invoiceIds', { kind: 'pro-forma' }, { percent: '1' }],
  ['exchange-rate-missing@vatExchangeRate.value', IN_EUR, { percent: '1' }],
  ['correction-before-original@issueDate', {}, { percent: '1', issueDate: '2026-12-19' }],
])('a discount is refused with %s', async (problem, sale, terms) => {
  const { sell, discountOf, objections } = await openWideFirm();
  expect(await objections('discountInvoices', discountOf([await sell(sale)], terms))).toEqual([
    problem,
  ]);
});

test('a sale at 23% becomes an export when its proof comes', async () => {
  const { sell, correct, ids, effectsOf } = await openWideFirm();
  const invoice = await sell({ counterpartyId: ids.foreign, issueDate: '2026-11-10' });
  const proven = await correct(invoice, { lines: [line('1', '100', '0-export')] });
  expect(await effectsOf(proven)).toEqual({
    rows: ['sales 12-20 0-export 100.00 0.00', 'sales 12-20 23 -100.00 -23.00'],
    posted: { 201: -23_00, '221-01': 23_00 },
    item: [-23_00],
  });
  const lowered = await correct(proven, { cause: 'mistake', lines: [line('1', '60', '0-export')] });
  expect((await effectsOf(lowered)).rows).toEqual(['sales 12-20 0-export -40.00 0.00']);
});

test.each<[PartyKind, Changes<'issueInvoice'>, string, string[]]>([
  ['foreign', {}, '0-export', []],
  ['eu', {}, 'np-eu', []],
  ['eu', {}, '0-wdt', ['becomes-intra-eu@vatDate']],
  ['eu', {}, '0-export', ['export-inside-eu@lines']],
  ['eu', { advanceAmount: '10' }, '0-wdt', ['rate-not-in-force@lines.0.rate']],
  ['foreign', {}, '0-wdt', ['rate-not-in-force@lines.0.rate']],
  ['customer', {}, '0-export', ['rate-not-in-force@lines.0.rate']],
  ['eu', { procedure: 'intra-eu-supply' }, '23', ['loses-zero-rate@lines']],
  ['foreign', { procedure: 'export' }, '23', ['loses-zero-rate@lines']],
])('a sale to a buyer (%s) on %j, corrected to %s, brings %j', async (buyer, sale, rate, found) => {
  const { sell, ids, objections, inputs } = await openWideFirm();
  const invoice = await sell({ counterpartyId: ids[buyer], ...sale });
  const correction = inputs.correction(invoice.id, { lines: [line('1', '100', rate)] });
  expect(await objections('correctInvoice', correction)).toEqual(found);
});

test('a discount waits for the last tax point of its invoices', async () => {
  const { sell, discount, effectsOf } = await openWideFirm();
  const invoices = [await sell({ saleDate: '2027-01-10' }), await sell()];
  const given = await discount(invoices, { percent: '10' });
  expect((await effectsOf(given)).rows).toEqual(['sales 01-10 23 -20.00 -4.60']);
});

test.each([
  ['eu', 'intra-eu-supply', '0-wdt'],
  ['foreign', 'export', '0-export'],
  ['foreign', 'services-abroad', 'np'],
  ['customer', 'domestic', '0'],
] as const)('a sale (%s, %s) lowered for a mistake goes back', async (buyer, procedure, rate) => {
  const { sell, correct, ids, effectsOf } = await openWideFirm();
  const terms = { counterpartyId: ids[buyer], procedure, issueDate: '2026-11-03' };
  const invoice = await sell({ ...terms, lines: [line('1', '100', '0')] });
  const mistake = await correct(invoice, { cause: 'mistake', lines: [line('1', '60', rate)] });
  expect((await effectsOf(mistake)).rows).toEqual([`sales 11-03 ${rate} -40.00 0.00`]);
  const rebate = await correct(mistake, { lines: [line('1', '50', rate)] });
  expect((await effectsOf(rebate)).rows).toEqual([`sales 12-20 ${rate} -10.00 0.00`]);
});
