import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { openTradingFirm, SAMPLE_SUPPLIER, type Changes } from '../../../test/support/firm';

const totals = (net: string, vat = '', rate = '23') => ({ parts: [{ rate, net, vat }] });

test('lines are booked to their categories, with VAT worked out once for each rate', async () => {
  const { buy, balances } = await openTradingFirm();
  const categories = ['services', 'materials', 'goods', 'fees', 'other'] as const;
  await buy({ lines: categories.map((category) => ({ ...line('1', '0,10'), category })) });
  expect(await balances()).toEqual({
    202: -62,
    '221-02': 12,
    330: 10,
    401: 10,
    402: 10,
    403: 10,
    409: 10,
  });
});

test('totals are booked as the supplier rounded them', async () => {
  const { objections, inputs, table } = await openTradingFirm();
  expect(await objections('recordPurchase', inputs.purchase(totals('482,93', '111,09')))).toEqual(
    [],
  );
  expect(await table('vat-purchases', {}, 'number', 'net', 'vat')).toEqual([
    ['D/1', 482_93, 111_09],
  ]);
});

test('an invoice that comes next month is a cost at once, and its VAT waits', async () => {
  const { buy, table, balances } = await openTradingFirm();
  const { number } = await buy({ issueDate: '2026-11-28', receivedDate: '2026-12-03' });
  expect(number).toBe('ZK/1/12/2026');
  expect(await table('vat-purchases', {}, 'date')).toEqual([['2026-12-03']]);
  expect(await balances({ to: '2026-11-30' })).toEqual({
    202: -123_00,
    '221-04': 23_00,
    402: 100_00,
  });
  expect(await balances()).toEqual({ 202: -123_00, '221-02': 23_00, 402: 100_00 });
});

test('a purchase paid in cash leaves the till', async () => {
  const { buy, table, fillTill } = await openTradingFirm();
  await fillTill();
  await buy({ paidNow: true, paymentMethod: 'cash' });
  expect(await table('payments', { from: '2026-12-01' }, 'number', 'paid')).toEqual([
    ['KW/1/12/2026', 123_00],
  ]);
  expect(await table('open-items', {}, 'number')).toEqual([]);
});

test.each<[Changes<'recordPurchase'>, string]>([
  [{ counterpartyId: 'nobody' }, 'not-found@counterpartyId'],
  [{ correctedId: 'nothing' }, 'not-found@correctedId'],
  [{ supplierNumber: ' ' }, 'required@supplierNumber'],
  [{ lines: [line('1', '1')], ...totals('1') }, 'lines-or-totals@lines'],
  [{ parts: [] }, 'no-amounts@parts'],
  [totals('-1'), 'negative-purchase@parts'],
  [{ lines: [line('-1', '1')] }, 'negative-purchase@lines'],
  [totals('100', '5', 'zw'), 'vat-at-untaxed-rate@parts.0.vat'],
  [totals('9999999999', '', '9999999999'), 'rate-not-in-force@parts.0.rate'],
  [{ parts: [...totals('9999999999').parts, ...totals('1').parts] }, 'document-too-large@parts'],
  [totals('100', '32'), 'vat-differs-from-rate@parts.0.vat'],
  [{ receivedDate: '2026-12-19' }, 'received-before-issue@receivedDate'],
  [{ dueDate: '2026-12-19' }, 'due-before-issue@dueDate'],
  [{ receivedDate: '2026-12-21' }, 'date-in-future@receivedDate'],
  [{ saleDate: '2062-12-20' }, 'date-in-future@saleDate'],
  [{ issueDate: '2025-12-20' }, 'date-before-books@issueDate'],
])('%j meets %s', async (changes, expected) => {
  const { objections, inputs } = await openTradingFirm();
  expect(await objections('recordPurchase', inputs.purchase(changes))).toEqual([expected]);
});

test('a repeated number is doubted, even under a twin record, until it is voided', async () => {
  const { run, buy, cancel, objections, inputs } = await openTradingFirm();
  const first = await buy({ supplierNumber: 'fa 7/26' });
  const twin = await run('saveCounterparty', SAMPLE_SUPPLIER);
  const again = inputs.purchase({ supplierNumber: 'FA7/26', counterpartyId: twin.id });
  expect(await objections('recordPurchase', again)).toEqual(['purchase-repeated@supplierNumber']);
  await cancel(first);
  expect(await objections('recordPurchase', again)).toEqual([]);
});

test('a reduction is set against the invoice and its earlier corrections', async () => {
  const { buy, table } = await openTradingFirm();
  const { id } = await buy();
  await buy({ correctedId: id, ...totals('50') });
  await buy({ correctedId: id, ...totals('-150') });
  expect(await table('open-items', {}, 'number', 'open')).toEqual([]);
});

test('a correction must fit the invoice it corrects', async () => {
  const { buy, cancel, objections, inputs, customerId } = await openTradingFirm();
  const original = await buy();
  const correcting = (changes: Changes<'recordPurchase'>) =>
    objections('recordPurchase', inputs.purchase({ correctedId: original.id, ...changes }));
  expect(await correcting({ counterpartyId: customerId })).toEqual([
    'corrects-other-supplier@counterpartyId',
  ]);
  expect(await correcting({ issueDate: '2026-11-30' })).toEqual([
    'correction-before-original@issueDate',
  ]);
  await cancel(original);
  expect(await correcting({})).toEqual(['corrects-voided']);
});

test('a number entered with no tax number is doubted once its supplier is merged', async () => {
  const { run, buy, objections, inputs } = await openTradingFirm();
  const meet = async (name: string) =>
    (await run('saveCounterparty', { kind: 'consumer', name, city: 'Łódź' })).id;
  const [first, second] = [await meet('Kwiaciarnia'), await meet('Kwiaty')];
  const terms = { supplierNumber: 'R/1', procedure: 'no-vat' } as const;
  await buy({ ...terms, counterpartyId: first });
  const again = inputs.purchase({ ...terms, counterpartyId: second });
  const repeated = ['purchase-repeated@supplierNumber'];
  expect(await objections('recordPurchase', again)).toEqual([]);
  await run('mergeCounterparties', { duplicateId: first, counterpartyId: second });
  expect(await objections('recordPurchase', again)).toEqual(repeated);
  const firm = inputs.purchase(terms);
  await run('mergeCounterparties', { duplicateId: second, counterpartyId: firm.counterpartyId });
  expect(await objections('recordPurchase', firm)).toEqual(repeated);
});

test('merging a firm into a record with no tax number is doubted, and keeps its numbers', async () => {
  const { run, buy, objections, inputs } = await openTradingFirm();
  const survivor = await run('saveCounterparty', { kind: 'consumer', name: 'Kwiaty' });
  const terms = { supplierNumber: 'R/1', procedure: 'no-vat' } as const;
  await buy(terms);
  const merge = { duplicateId: inputs.purchase(terms).counterpartyId, counterpartyId: survivor.id };
  expect(await objections('mergeCounterparties', merge)).toEqual([
    'survivor-lacks-tax-id@counterpartyId',
  ]);
  await run('mergeCounterparties', merge);
  expect(
    await objections('recordPurchase', inputs.purchase({ ...terms, counterpartyId: survivor.id })),
  ).toEqual(['purchase-repeated@supplierNumber']);
});
