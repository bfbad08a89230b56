import { describe, expect, test } from 'vitest';
import { line, SAMPLE_COMPANY } from '../../../test/support/books';
import { openTradingFirm, type Changes } from '../../../test/support/firm';

type Invoice = Changes<'issueInvoice'>;
const tenths = [line('1', '0,10'), line('1', '0,10'), line('1', '0,10')];

test.each<[Invoice, net: number, vat: number]>([
  [{ lines: [line('1', '344.54')] }, 344_54, 79_24],
  [{ lines: [line('1', '1336.50')] }, 1336_50, 307_40],
  [{ lines: [line('1', '297.50', '19')] }, 297_50, 56_53],
  [{ lines: [line('1', '313.224912')] }, 313_22, 72_04],
  [{ lines: [line('10', '23.77', '22')], issueDate: '2010-06-01' }, 237_70, 52_29],
  [{ lines: [line('10', '29', '22')], issueDate: '2010-06-01', pricing: 'gross' }, 237_70, 52_30],
  [{ lines: tenths }, 30, 7],
  [{ lines: tenths, vatMethod: 'lines' }, 30, 6],
  [{ lines: [{ ...line('10', '712.04', '0'), discount: '-2' }] }, 7262_81, 0],
  [{ lines: [line('1', '340', '19'), line('1', '13.90', '19')], pricing: 'gross' }, 297_39, 56_51],
])('worked example %#: net and VAT reach the register and the ledger', async (terms, net, vat) => {
  const { run, sell, report, balances } = await openTradingFirm();
  await run('saveVatRate', { code: '19', validFrom: '2026-01-01', source: 'Przykład' });
  await sell(terms);
  expect((await report('vat-sales')).totals).toMatchObject({ net, vat, gross: net + vat });
  expect(await balances()).toEqual({ 201: net + vat, 700: -net, ...(vat && { '221-01': -vat }) });
});

test.each<[Invoice, string[]]>([
  [{ counterpartyId: '' }, ['choice-required@counterpartyId']],
  [{ counterpartyId: 'nobody' }, ['not-found@counterpartyId']],
  [{ bankAccountId: 'nowhere' }, ['not-found@bankAccountId']],
  [{ seriesId: 'none' }, ['series-unavailable@seriesId']],
  [{ lines: [] }, ['no-lines@lines']],
  [{ lines: Array.from({ length: 2001 }, () => line('1', '1')) }, ['too-many@lines']],
  [{ lines: [line('1', '1'), line('0', '1')] }, ['zero-quantity@lines.1.quantity']],
  [{ lines: [line('x', '-1')] }, ['invalid-number@lines.0.quantity', 'too-small@lines.0.price']],
  [{ lines: [line('1', '1', '22')] }, ['rate-not-in-force@lines.0.rate']],
  [{ lines: [line('1', '1', 'zw')] }, ['exemption-needs-basis@exemptionBasis']],
  [{ lines: [line('1000000000', '9999999999')] }, ['document-too-large@lines']],
  [{ dueDate: '2026-12-19' }, ['due-before-issue@dueDate']],
  [{ issueDate: '2026-12-21' }, ['date-in-future@issueDate']],
  [{ issueDate: '2025-12-31' }, ['date-before-books@issueDate']],
  [{ saleDate: '2025-12-31' }, ['date-before-books@saleDate', 'vat-period-filed@saleDate']],
  [{ saleDate: '2027-02-19' }, ['issued-too-early@saleDate']],
])('objection %#: nothing is issued and no number is used', async (changes, expected) => {
  const { objections, inputs, sell } = await openTradingFirm();
  expect(await objections('issueInvoice', inputs.invoice(changes))).toEqual(expected);
  expect((await sell()).number).toBe('FV/1/12/2026');
});

test('an invoice needs both addresses', async () => {
  const { run, objections, inputs } = await openTradingFirm({ street: '', city: '' });
  const { id } = await run('saveCounterparty', { kind: 'consumer', name: 'Klient 1' });
  expect(await objections('issueInvoice', inputs.invoice({ counterpartyId: id }))).toEqual([
    'seller-needs-address',
    'buyer-needs-address@counterpartyId',
  ]);
});

test('terms come from the buyer, and later edits never reach the invoice', async () => {
  const { run, sell, view } = await openTradingFirm();
  const buyer = { kind: 'consumer', name: 'Klient 1', city: 'Łódź' } as const;
  const { id } = await run('saveCounterparty', {
    ...buyer,
    paymentDays: '3',
    paymentMethod: 'card',
  });
  const [own, usual] = [await sell({ counterpartyId: id }), await sell()];
  await run('saveCounterparty', { ...buyer, id, name: 'Klient 2' });
  await run('updateCompany', { ...SAMPLE_COMPANY, name: 'Nowa nazwa' });
  expect((await view(own.id)).document).toMatchObject({
    dueDate: '2026-12-23',
    paymentMethod: 'card',
    party: { name: 'Klient 1' },
    issuer: { name: SAMPLE_COMPANY.name },
  });
  expect((await view(usual.id)).document).toMatchObject({ dueDate: '2027-01-03' });
});

test.each([
  ['cash', '100-01', 'KP/1/12/2026'],
  ['card', '130-01', 'OB/1/12/2026'],
] as const)('paid at issue by %s, the money goes to %s', async (paymentMethod, account, number) => {
  const { sell, view, balances } = await openTradingFirm();
  const lines = [line('1', '100'), { ...line('1', '50', '8'), kind: 'goods' as const }];
  const { settlements } = await view((await sell({ lines, paymentMethod, paidNow: true })).id);
  expect(settlements).toMatchObject([{ amount: 177_00, other: { number } }]);
  expect(await balances()).toEqual({
    [account]: 177_00,
    '221-01': -27_00,
    700: -100_00,
    730: -50_00,
  });
});

test('paying by card needs a bank account', async () => {
  const { objections, inputs } = await openTradingFirm({ bankAccounts: [] });
  const input = inputs.invoice({ paymentMethod: 'card', paidNow: true });
  expect(await objections('issueInvoice', input)).toEqual(['no-money-account@paidNow']);
});

test.each<[string, Invoice, string, object]>([
  [
    'sold in November and invoiced in December',
    { saleDate: '2026-11-30', issueDate: '2026-12-02' },
    '2026-11-30',
    { 201: 123_00, '221-01': -23_00, 700: -100_00 },
  ],
  [
    'invoiced in November for a sale in December',
    { saleDate: '2026-12-02', issueDate: '2026-11-30' },
    '2026-12-02',
    { 201: 123_00, '221-03': -23_00, 700: -100_00 },
  ],
  [
    'paid in November for a sale in December',
    { saleDate: '2026-12-02', issueDate: '2026-11-30', paidNow: true },
    '2026-11-30',
    { '130-01': 123_00, '221-01': -23_00, 700: -100_00 },
  ],
])('the tax point when %s', async (_, dates, taxPoint, november) => {
  const { sell, table, balances } = await openTradingFirm();
  await sell(dates);
  expect(await table('vat-sales', {}, 'date')).toEqual([[taxPoint]]);
  expect(await balances({ to: '2026-11-30' })).toEqual(november);
});

describe('a VAT-exempt firm', () => {
  const exemptLines = [line('1', '100', 'zw')];

  test('prints its own basis, and charges no VAT by an invoice or by a correction', async () => {
    const { sell, view, objections, inputs } = await openTradingFirm({ vatStatus: 'exempt' });
    const { id } = await sell({ lines: exemptLines });
    const refusal = ['exempt-firm-charges-vat@lines.0.rate'];
    expect((await view(id)).document).toMatchObject({
      exemptionBasis: 'art. 113 ust. 1 ustawy o VAT',
    });
    expect(await objections('issueInvoice', inputs.invoice())).toEqual(refusal);
    const taxed = inputs.correction(id, { lines: [line('1', '100')] });
    expect(await objections('correctInvoice', taxed)).toEqual(refusal);
  });

  test('books the gross of a purchase as its cost', async () => {
    const { buy, balances, report } = await openTradingFirm({ vatStatus: 'exempt' });
    await buy();
    expect(await balances()).toEqual({ 202: -123_00, 402: 123_00 });
    expect((await report('vat-purchases')).count).toBe(0);
  });

  test('still corrects the documents of its time as a VAT payer with VAT', async () => {
    const { run, sell, buy, correct, balances } = await openTradingFirm();
    const [invoice, purchase] = [await sell(), await buy()];
    await run('updateCompany', { ...SAMPLE_COMPANY, vatStatus: 'exempt' });
    await correct(invoice);
    await buy({ correctedId: purchase.id, parts: [{ rate: '23', net: '-100' }] });
    expect(await balances()).toEqual({});
  });
});
