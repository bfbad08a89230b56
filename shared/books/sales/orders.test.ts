import { expect, test } from 'vitest';
import { leftToDeliver } from '#shared/domain/sales/order';
import { line } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import { openWideFirm } from '../../../test/support/wide-firm';

test('a further advance has room only in what no final invoice has billed', async () => {
  const { sell, objections, inputs } = await openWideFirm();
  const lines = [line('10', '100')];
  const advance = await sell({ lines, advanceAmount: '123' });
  const further = (advanceAmount: string) =>
    objections(
      'issueInvoice',
      inputs.invoice({ lines, advanceAmount, earlierAdvanceId: advance.id }),
    );
  await sell({ lines: [line('4', '100')], advanceIds: [advance.id] });
  expect(await further('738.01')).toEqual(['advance-exceeds-order@advanceAmount']);
  const second = await sell({ lines, advanceAmount: '100', earlierAdvanceId: advance.id });
  await sell({ lines: [line('6', '100')], advanceIds: [second.id] });
  expect(await further('0.01')).toEqual(['order-invoiced@advanceAmount']);
});

test('what is left of an order is counted by quantity, or else by value', async () => {
  const { sell, books } = await openWideFirm();
  const lines = [
    line('10', '100', '23', 'Krzesło'),
    line('1', '5000', '23', 'Montaż'),
    line('1', '50', '23', 'Projekt'),
  ];
  const { id } = await sell({ lines, advanceAmount: '7000' });
  await sell({
    lines: [{ ...lines[0]!, quantity: '4' }, { ...lines[1]!, price: '2000' }, lines[2]!],
    advanceIds: [id],
  });
  const { history, finals } = (await books.query('advanceStanding', { id }))!;
  expect(
    leftToDeliver(history.invoice.lines, finals).map(({ name, quantity, price }) => [
      name,
      quantity,
      price,
    ]),
  ).toEqual([
    ['Krzesło', '6', '100'],
    ['Montaż', '1', '3000'],
  ]);
});

test('a final invoice corrected to another rate keeps its advance, and rerates it too', async () => {
  const { sell, correct, effectsOf, balances, inputs, objections, books, ids } =
    await openWideFirm();
  const final = await sell({ advanceIds: [(await sell({ advanceAmount: '61.50' })).id] });
  const lines = [line('1', '100', '8')];
  expect(await objections('correctInvoice', inputs.correction(final.id, { lines }))).toEqual([
    'advance-rerated@lines',
  ]);
  const rerated = await correct(final, { lines });
  expect((await effectsOf(rerated)).rows).toEqual([
    'sales 12-20 23 -100.00 -23.00',
    'sales 12-20 8 100.00 8.00',
  ]);
  const settled = { '130-01': 61_50, 201: 46_50, 700: -100_00, '221-01': -8_00 };
  expect(await balances()).toEqual(settled);
  expect(await books.query('openAdvances', { counterpartyId: ids.customer })).toEqual([]);

  const renamed = await correct(rerated, { lines: [line('1', '100', '8', 'Inna nazwa')] });
  expect(await balances()).toEqual(settled);
  await correct(renamed, { lines: [line('0', '100', '8')] });
  expect(await balances()).toEqual({ '130-01': 61_50, 841: -50_00, '221-01': -11_50 });
});

test('in a currency, a rerated advance stays at the exchange rate of its own day', async () => {
  const { sell, correct, effectsOf, balances, inputs, objections } = await openWideFirm();
  const at = (value: string) => ({ currency: 'EUR', vatExchangeRate: { value } });
  const advance = await sell({ ...at('4.00'), lines: [line('1', '1000')], advanceAmount: '615' });
  const advanced = await balances();
  const final = await sell({ ...at('4.50'), lines: [line('1', '1000')], advanceIds: [advance.id] });
  const lines = [line('1', '1000', '8')];
  expect(await objections('correctInvoice', inputs.correction(final.id, { lines }))).toEqual([
    'advance-rerated@lines',
  ]);
  const rerated = await correct(final, { lines });
  // 615,00 EUR at 4,00 hold 2 277,78 + 182,22 at 8%. The other 430,56 net at 4,50 are 1 937,52 + 155,00.
  expect((await effectsOf(rerated)).rows).toEqual([
    'sales 12-20 23 -4250.00 -977.50',
    'sales 12-20 8 4215.30 337.22',
  ]);
  const settled = await balances();
  expect(settled).toMatchObject({ 201: 2092_50, 700: -4215_28, '221-01': -337_22 });
  expect(Object.keys(settled).join()).not.toMatch(/841|755/);

  const renamed = await correct(rerated, { lines: [line('1', '1000', '8', 'Inna nazwa')] });
  expect(await balances()).toEqual(settled);
  await correct(renamed, { lines: [line('0', '1000', '8')] });
  expect(await balances()).toEqual(advanced);
});

test('advances that share a receipt in a currency leave no grosz open', async () => {
  const { sell, pay, report, balances } = await openWideFirm();
  const rate = { value: '4.2567' };
  // 425,67 zł, where the three parts by themselves come to 141,88 + 141,88 + 141,92.
  const receipt = await pay({ currency: 'EUR', exchangeRate: rate, amount: '100' });
  for (const advanceAmount of ['33.33', '33.33', '33.34'])
    await sell({
      currency: 'EUR',
      vatExchangeRate: rate,
      advanceAmount,
      receiptItemId: itemOf(receipt),
    });
  expect((await report('open-items')).rows).toEqual([]);
  expect(await balances()).not.toHaveProperty('201');
});

test('an advance in a currency, cut down to what was delivered, leaves nothing on 841', async () => {
  const { sell, correct, balances } = await openWideFirm();
  const terms = { currency: 'EUR', vatExchangeRate: { value: '4.2567' } };
  const lines = [line('1', '100.13')];
  for (const [price, gross] of [
    ['33.33', '41.00'],
    ['17.77', '21.86'],
    ['41.19', '50.66'],
    ['7.01', '8.62'],
  ] as const) {
    const advance = await sell({ ...terms, lines, advanceAmount: '100' });
    await sell({ ...terms, lines: [line('1', price)], advanceIds: [advance.id] });
    await correct(advance, { lines, advanceAmount: gross });
    expect(await balances()).not.toHaveProperty('841');
  }
});

const trip = (cost: string) => ({
  procedure: 'margin-travel' as const,
  lines: [{ ...line('1', '6150'), cost }],
});

test('an advance for a trip is taxed on the expected margin, and the final on the rest of the real one', async () => {
  const { sell, effectsOf, balances } = await openWideFirm();
  // 40% of an expected margin of 1 230,00 is 492,00. The real one is 1 476,00.
  const advance = await sell({ ...trip('4920'), advanceAmount: '2460' });
  expect(await effectsOf(advance)).toEqual({
    rows: ['sales 12-20 23 400.00 92.00 margin-travel'],
    posted: { 201: 2460_00, 841: -2368_00, '221-01': -92_00 },
    item: [2460_00],
  });
  const final = await sell({ ...trip('4674'), advanceIds: [advance.id] });
  expect((await effectsOf(final)).rows).toEqual(['sales 12-20 23 800.00 184.00 margin-travel']);
  expect(await balances()).toEqual({
    '130-01': 2460_00,
    201: 3690_00,
    700: -5874_00,
    '221-01': -276_00,
  });
});

test('a prepaid trip that cost more than expected gives VAT back, and corrections undo it all', async () => {
  const { sell, correct, effectsOf, balances, objections, inputs } = await openWideFirm();
  const advance = await sell({ ...trip('4920'), advanceAmount: '6150' });
  expect(await objections('issueInvoice', inputs.invoice({ advanceIds: [advance.id] }))).toEqual([
    'advance-of-another-scheme@advanceIds',
  ]);
  const final = await sell({ ...trip('5535'), advanceIds: [advance.id] });
  expect((await effectsOf(final)).rows).toEqual(['sales 12-20 23 -500.00 -115.00 margin-travel']);
  await correct(final, { lines: [{ ...line('0', '6150'), cost: '5535' }] });
  await correct(advance, { lines: trip('4920').lines, advanceAmount: '0' });
  expect(await balances()).toEqual({ '130-01': 6150_00, 201: -6150_00 });
});

test('a margin advance in a currency keeps its own exchange rate in the final margin', async () => {
  const { sell, effectsOf } = await openWideFirm();
  const at = (value: string) => ({
    procedure: 'margin-travel' as const,
    currency: 'EUR',
    vatExchangeRate: { value },
    lines: [{ ...line('1', '1000'), cost: '3016' }],
  });
  const advance = await sell({ ...at('4'), advanceAmount: '500' });
  expect((await effectsOf(advance)).rows).toEqual(['sales 12-20 23 400.00 92.00 margin-travel']);
  // 2 000,00 + 2 246,00 − 3 016,00 is a margin of 1 230,00.
  const final = await sell({ ...at('4.492'), advanceIds: [advance.id] });
  expect((await effectsOf(final)).rows).toEqual(['sales 12-20 23 600.00 138.00 margin-travel']);
});

test('an agent’s own service on a margin invoice is taxed in the ordinary way', async () => {
  const { sell, effectsOf } = await openWideFirm();
  const { procedure, lines } = trip('4920');
  expect(
    await effectsOf(
      await sell({ procedure, lines: [...lines, { ...line('1', '108', '8'), ownSupply: true }] }),
    ),
  ).toEqual({
    rows: ['sales 12-20 23 1000.00 230.00 margin-travel', 'sales 12-20 8 100.00 8.00'],
    posted: { 201: 6258_00, 700: -6020_00, '221-01': -238_00 },
    item: [6258_00],
  });
});

test('a pro forma in a currency needs no rate, and its invoice does', async () => {
  const { sell, objections, totalsOf } = await openWideFirm();
  const offer = await sell({ kind: 'pro-forma', currency: 'EUR' });
  expect(await totalsOf(offer)).toEqual(['23 100.00 23.00']);
  expect(
    await objections('invoiceProForma', { proFormaId: offer.id, issueDate: '2026-12-20' }),
  ).toEqual(['exchange-rate-missing@vatExchangeRate.value']);
});
