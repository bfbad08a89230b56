import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, type Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm, type PartyKind } from '../../../test/support/wide-firm';

type Terms = Changes<'issueInvoice'>;

const tenth = line('1', '0.10');
const goods = { ...line('1', '100'), kind: 'goods' } as const;
const used = (price: string, cost: string) => ({ ...goods, price, cost });

// prettier-ignore
test.each<[Terms, string]>([
  [{ lines: [line('1', '344.54')] }, '23 344.54 79.24'],
  [{ lines: [line('1', '1336.50')] }, '23 1336.50 307.40'],
  [{ lines: [line('1', '297.50', '19')] }, '19 297.50 56.53'],
  [{ lines: [line('1', '313.224912')] }, '23 313.22 72.04'],
  [{ lines: [line('10', '23.77', '22')] }, '22 237.70 52.29'],
  [{ lines: [line('10', '29', '22')], pricing: 'gross' }, '22 237.70 52.30'],
  [{ lines: [tenth, tenth, tenth] }, '23 0.30 0.07'],
  [{ lines: [tenth, tenth, tenth], vatMethod: 'lines' }, '23 0.30 0.06'],
  [{ lines: [line('1', '20000')], advanceAmount: '10000' }, '23 8130.08 1869.92'],
  [{ lines: [used('2415', '1800')], procedure: 'margin-used-goods' }, 'margin 2415.00 0.00'],
])('%j comes to %s', async (terms, totals) => {
  const { run, sell, totalsOf } = await openWideFirm();
  for (const code of ['19', '22']) await run('saveVatRate', { code, validFrom: '2026-01-01', source: 'Próba' });
  expect(await totalsOf(await sell(terms))).toEqual([totals]);
});

// prettier-ignore
test.each<[string, PartyKind, Terms, string[], object, number[]]>([
  ['a simplified invoice', 'customer', { simplified: true },
    ['sales 12-20 23 100.00 23.00'], { 201: 123_00, 700: -100_00, '221-01': -23_00 }, [123_00]],
  ['a domestic sale in EUR', 'customer', IN_EUR,
    ['sales 12-20 23 410.00 94.30'], { 201: 516_60, 700: -420_00, '221-01': -94_30, 755: -2_30 }, [516_60, 123_00]],
  ['a sale in EUR at gross prices', 'customer', { ...IN_EUR, pricing: 'gross' },
    ['sales 12-20 23 333.33 76.67'], { 201: 420_00, 700: -341_46, '221-01': -76_67, 755: -1_87 }, [420_00, 100_00]],
  ['a sale paid before delivery', 'customer', { issueDate: '2026-12-10', saleDate: '2027-01-05', paidNow: true },
    ['sales 12-10 23 100.00 23.00'], { 201: 123_00, 700: -100_00, '221-01': -23_00 }, [123_00]],
  ['a sale with its own tax point', 'customer', { vatDate: '2026-12-01' },
    ['sales 12-01 23 100.00 23.00'], { 201: 123_00, 700: -100_00, '221-01': -23_00 }, [123_00]],
  ['an intra-EU supply', 'eu', { procedure: 'intra-eu-supply', lines: [goods], saleDate: '2026-11-28', issueDate: '2026-12-03' },
    ['sales 12-03 0-wdt 100.00 0.00'], { 201: 100_00, 730: -100_00 }, [100_00]],
  ['an intra-EU supply invoiced late, in EUR', 'eu', { ...IN_EUR, procedure: 'intra-eu-supply', lines: [goods], saleDate: '2026-11-28' },
    ['sales 12-15 0-wdt 410.00 0.00'], { 201: 420_00, 730: -420_00 }, [420_00, 100_00]],
  ['an export', 'foreign', { procedure: 'export', lines: [goods] },
    ['sales 12-20 0-export 100.00 0.00'], { 201: 100_00, 730: -100_00 }, [100_00]],
  ['an export in EUR', 'foreign', { ...IN_EUR, procedure: 'export', lines: [goods] },
    ['sales 12-20 0-export 410.00 0.00'], { 201: 420_00, 730: -420_00 }, [420_00, 100_00]],
  ['a service for an EU firm', 'eu', { ...IN_EUR, procedure: 'services-abroad' },
    ['sales 12-20 np-eu 410.00 0.00'], { 201: 420_00, 700: -420_00 }, [420_00, 100_00]],
  ['a service outside the EU', 'foreign', { procedure: 'services-abroad' },
    ['sales 12-20 np 100.00 0.00'], { 201: 100_00, 700: -100_00 }, [100_00]],
  ['used goods', 'consumer', { procedure: 'margin-used-goods', lines: [used('2415', '1800')] },
    ['sales 12-20 23 500.00 115.00 margin-goods'], { 201: 2415_00, 730: -2300_00, '221-01': -115_00 }, [2415_00]],
  ['art, one piece at a loss', 'consumer', { procedure: 'margin-art', lines: [used('223', '100'), used('50', '80')] },
    ['sales 12-20 23 100.00 23.00 margin-goods'], { 201: 273_00, 730: -250_00, '221-01': -23_00 }, [273_00]],
  ['an antique in EUR', 'consumer', { ...IN_EUR, procedure: 'margin-collectibles', lines: [used('100', '287')] },
    ['sales 12-20 23 100.00 23.00 margin-goods'], { 201: 420_00, 730: -397_00, '221-01': -23_00 }, [420_00, 100_00]],
  ['travel', 'consumer', { procedure: 'margin-travel', lines: [{ ...line('2', '623'), cost: '500' }] },
    ['sales 12-20 23 200.00 46.00 margin-travel'], { 201: 1246_00, 700: -1200_00, '221-01': -46_00 }, [1246_00]],
  ['deposits taken and returned', 'customer', { lines: [goods, line('24', '0.5', 'deposit'), line('-4', '0.5', 'deposit')] },
    ['sales 12-20 23 100.00 23.00'], { 201: 133_00, 730: -100_00, 248: -10_00, '221-01': -23_00 }, [133_00]],
  ['an advance', 'customer', { advanceAmount: '61.50', saleDate: '2026-12-15' },
    ['sales 12-15 23 50.00 11.50'], { 201: 61_50, 841: -50_00, '221-01': -11_50 }, [61_50]],
  ['an advance in EUR', 'customer', { ...IN_EUR, advanceAmount: '61.50' },
    ['sales 12-20 23 205.00 47.15'], { 201: 258_30, 841: -210_00, '221-01': -47_15, 755: -1_15 }, [258_30, 61_50]],
  ['a pro forma', 'customer', { kind: 'pro-forma' }, [], {}, []],
  ['a debit note', 'customer', { kind: 'accounting-note' }, [], { 201: 100_00, 760: -100_00 }, [100_00]],
  ['a credit note in EUR', 'customer', { ...IN_EUR, kind: 'accounting-note', lines: [line('-1', '100')] },
    [], { 201: -420_00, 761: 420_00 }, [-420_00, -100_00]],
  ['a sale worth under a grosz', 'foreign', { currency: 'HUF', vatExchangeRate: { value: '0.011' }, procedure: 'export', lines: [tenth] },
    ['sales 12-20 0-export 0.00 0.00'], {}, []],
])('%s', async (_, buyer, terms, rows, posted, item) => {
  const { sell, ids, effectsOf } = await openWideFirm();
  expect(await effectsOf(await sell({ counterpartyId: ids[buyer], ...terms }))).toEqual({ rows, posted, item });
});

// prettier-ignore
test.each<[string, PartyKind, Terms]>([
  ['exchange-rate-missing@vatExchangeRate.value', 'customer', { currency: 'EUR' }],
  ['intra-eu-needs-number@counterpartyId', 'foreign', { procedure: 'intra-eu-supply' }],
  ['export-inside-eu@counterpartyId', 'eu', { procedure: 'export' }],
  ['services-abroad-at-home@counterpartyId', 'customer', { procedure: 'services-abroad' }],
  ['margin-needs-cost@lines.0.cost', 'consumer', { procedure: 'margin-art' }],
  ['margin-needs-rate@lines.0.rate', 'consumer', { procedure: 'margin-art', lines: [{ ...used('2', '1'), rate: 'np' }] }],
  ['rate-not-in-force@lines.0.rate', 'customer', { lines: [line('1', '1', '0-wdt')] }],
  ['zero-quantity@lines.0.quantity', 'customer', { lines: [line('-1', '1')] }],
  ['simplified-not-allowed@simplified', 'consumer', { simplified: true }],
  ['simplified-over-limit@simplified', 'customer', { simplified: true, pricing: 'gross', lines: [line('1', '450.01')] }],
  ['simplified-over-limit@simplified', 'customer', { ...IN_EUR, simplified: true, pricing: 'gross', lines: [line('1', '100.01')] }],
  ['advance-is-nothing@advanceAmount', 'customer', { advanceAmount: '0' }],
  ['advance-exceeds-order@advanceAmount', 'customer', { advanceAmount: '123.01' }],
  ['advance-not-received@saleDate', 'customer', { advanceAmount: '1', saleDate: '2026-12-21' }],
  ['advance-intra-eu@procedure', 'eu', { advanceAmount: '1', procedure: 'intra-eu-supply' }],
  ['only-on-invoice@kind', 'customer', { kind: 'pro-forma', paidNow: true }],
  ['period-ends-before-start@periodStart', 'customer', { periodStart: '2026-12-21' }],
  ['unusual-vat-date@vatDate', 'customer', { vatDate: '2027-12-20' }],
  ['vat-period-filed@saleDate', 'customer', { saleDate: '2026-10-30' }],
  ['no-self-billing-agreement@counterpartyId', 'customer', { buyerNumber: 'SF/1' }],
  ['cash-over-limit@paymentMethod', 'customer', { paymentMethod: 'cash', paidNow: true, pricing: 'gross', lines: [line('1', '15000.01')] }],
])('objects with %s', async (problem, buyer, terms) => {
  const { objections, inputs, ids } = await openWideFirm();
  const input = inputs.invoice({ counterpartyId: ids[buyer], ...terms });
  expect(await objections('issueInvoice', input)).toEqual([problem]);
});

test('an exempt firm charges no VAT, and has no special procedures', async () => {
  const { sell, effectsOf, objections, inputs, ids } = await openWideFirm({ vatStatus: 'exempt' });
  const lines = [line('1', '100', 'zw')];
  expect((await effectsOf(await sell({ lines }))).posted).toEqual({ 201: 100_00, 700: -100_00 });
  const exported = inputs.invoice({ counterpartyId: ids.foreign, procedure: 'export', lines });
  expect(await objections('issueInvoice', exported)).toEqual(['exempt-firm-procedure@procedure']);
  const gift = { purpose: 'gift', issueDate: '2026-12-20', lines } as const;
  expect(await objections('recordOwnUse', gift)).toEqual(['exempt-firm-procedure']);
});

test.each(['own-use', 'gift'] as const)(
  '%s is taxed, owed by nobody, and voidable',
  async (purpose) => {
    const { run, effectsOf, cancel, balances } = await openWideFirm();
    const taken = await run('recordOwnUse', {
      purpose,
      issueDate: '2026-12-20',
      saleDate: '2026-12-05',
      lines: [line('2', '50')],
    });
    expect(await effectsOf(taken)).toEqual({
      rows: ['sales 12-05 23 100.00 23.00 own-use'],
      posted: { 761: 23_00, '221-01': -23_00 },
      item: [],
    });
    await cancel(taken);
    expect(await balances()).toEqual({});
  },
);

test('a pro forma becomes an invoice once, and not after it is voided', async () => {
  const { sell, run, cancel, objections, inputs, totalsOf } = await openWideFirm();
  const [offer, withdrawn] = [await sell({ kind: 'pro-forma' }), await sell({ kind: 'pro-forma' })];
  const from = ({ id }: { id: string }) => ({ proFormaId: id, issueDate: '2026-12-20' });
  expect(await totalsOf(await run('invoiceProForma', from(offer)))).toEqual(['23 100.00 23.00']);
  expect(await objections('invoiceProForma', from(offer))).toEqual(['pro-forma-invoiced']);
  expect(await objections('issueInvoice', inputs.invoice(from(offer)))).toEqual([
    'pro-forma-invoiced',
  ]);
  expect(await objections('voidDocument', { documentId: offer.id, reason: 'Pomyłka' })).toEqual([
    'has-corrections',
  ]);
  await cancel(withdrawn);
  expect(await objections('invoiceProForma', from(withdrawn))).toEqual(['pro-forma-voided']);
  expect(await objections('correctInvoice', inputs.correction(offer.id))).toEqual([
    'not-correctable',
  ]);
});

test('voiding a paid note frees its payment', async () => {
  const { sell, payFor, cancel, balances, openOf } = await openWideFirm();
  const note = await sell({ kind: 'accounting-note' });
  const paid = await payFor(note, { amount: '100' });
  await cancel(note);
  expect(await balances()).toEqual({ '130-01': 100_00, 201: -100_00 });
  expect(await openOf(paid)).toBe(-100_00);
});

test('the payer owes the invoice, and the register names the buyer', async () => {
  const { sell, ids, books, objections, inputs, payFor, openOf, table } = await openWideFirm();
  const invoice = await sell({ payerId: ids.supplier, recipientId: ids.consumer });
  const itemsOf = async (counterpartyId: string) =>
    (await books.query('openItemsOf', { counterpartyId })).map(({ open }) => open);
  expect([await itemsOf(ids.customer), await itemsOf(ids.supplier)]).toEqual([[], [123_00]]);
  expect(await table('vat-sales', {}, 'taxId')).toEqual([['2222222222']]);
  const byBuyer = inputs.payment({ settles: [{ itemId: itemOf(invoice) }] });
  expect(await objections('recordPayment', byBuyer)).toEqual([
    'different-counterparty@settles.0.amount',
  ]);
  await payFor(invoice, { counterpartyId: ids.supplier });
  expect(await openOf(invoice)).toBe(0);
});

test('an invoice by the buyer needs an agreement, and is caught when repeated', async () => {
  const { run, sell, ids, objections, inputs } = await openWideFirm();
  await run('saveSelfBillingAgreement', {
    counterpartyId: ids.customer,
    role: 'seller',
    validFrom: '2026-01-01',
  });
  const invoice = await sell({ buyerNumber: 'SF/1' });
  expect(await objections('issueInvoice', inputs.invoice({ buyerNumber: 'sf/1' }))).toEqual([
    'sale-repeated@buyerNumber',
  ]);
  expect(await objections('correctInvoice', inputs.correction(invoice.id))).toEqual([
    'required@buyerNumber',
  ]);
});

test.each([
  ['warn', 'over-credit-limit@counterpartyId'],
  ['block', 'credit-limit-blocks@counterpartyId'],
] as const)(
  'a credit limit that is set to %s counts unpaid sales in PLN',
  async (overCreditLimit, problem) => {
    const { run, objections, inputs } = await openWideFirm();
    const buyer = { kind: 'consumer', name: 'Klient 2', street: 'Próbna 2', city: 'Łódź' } as const;
    const { id } = await run('saveCounterparty', {
      ...buyer,
      creditLimit: '516.60',
      overCreditLimit,
    });
    const sale = (terms: Terms) =>
      objections('issueInvoice', inputs.invoice({ counterpartyId: id, ...terms }));
    expect(await sale(IN_EUR)).toEqual([]);
    expect(await sale({ paidNow: true })).toEqual([]);
    expect(await sale({ kind: 'pro-forma' })).toEqual([]);
    expect(await sale({ lines: [tenth] })).toEqual([problem]);
  },
);

test('a pro forma’s invoice keeps its period, and its lack of a bank account', async () => {
  const { sell, run, documentOf } = await openWideFirm();
  const invoiced = async (terms: Terms) => {
    const { id } = await sell({ kind: 'pro-forma', issueDate: '2026-12-01', ...terms });
    return documentOf(await run('invoiceProForma', { proFormaId: id, issueDate: '2026-12-20' }));
  };
  const period = { periodStart: '2026-12-01', saleDate: '2026-12-31' };
  expect(await invoiced({ ...period, bankAccountId: '' })).toMatchObject({
    ...period,
    bankAccount: null,
  });
  expect(await invoiced({})).toMatchObject({
    periodStart: null,
    saleDate: '2026-12-20',
    bankAccount: { name: 'Rachunek bieżący' },
  });
});
