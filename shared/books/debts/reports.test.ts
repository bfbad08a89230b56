import { expect, test } from 'vitest';
import type { ReportQuery } from '#shared/formats/report/model';
import { line } from '../../../test/support/books';
import { itemOf, openTradingFirm } from '../../../test/support/firm';

const gross = (price: string) => ({ pricing: 'gross' as const, lines: [line('1', price)] });

test('the card runs on from its opening balance, through merged records, payers and currencies', async () => {
  const firm = await openTradingFirm({ regime: 'kpir' });
  const { sell, buy, pay, cancel, run, customerId, supplierId } = firm;
  const twin = await run('saveCounterparty', {
    name: 'Odbiorca (dubel)',
    taxId: '2222222222',
    city: 'Łódź',
  });
  const old = await sell({ issueDate: '2026-09-10', ...gross('1000') });
  await pay({ date: '2026-09-20', amount: '300', settles: [{ itemId: itemOf(old) }] });
  await pay({ date: '2026-10-05', amount: '700', settles: [{ itemId: itemOf(old) }] });
  await sell({ issueDate: '2026-10-06', counterpartyId: twin.id, ...gross('200') });
  const paidFor = await sell({
    issueDate: '2026-10-07',
    counterpartyId: supplierId,
    payerId: customerId,
    ...gross('50'),
  });
  await pay({ date: '2026-10-08', amount: '50', settles: [{ itemId: itemOf(paidFor) }] });
  await cancel(await pay({ date: '2026-10-09', amount: '999' }));
  await buy({ counterpartyId: customerId, issueDate: '2026-10-10' });
  await sell({ issueDate: '2026-10-11', currency: 'EUR', vatExchangeRate: { value: '4' } });
  await sell({ issueDate: '2026-11-02' });
  await run('mergeCounterparties', { duplicateId: twin.id, counterpartyId: customerId });

  const october = (filters = {}): ReportQuery => ({
    from: '2026-10-01',
    to: '2026-10-31',
    filters: { counterparty: customerId, ...filters },
  });
  const card = (filters = {}) =>
    firm.table('counterparty-card', october(filters), 'debit', 'credit', 'balance');
  expect(await card()).toEqual([
    [null, 700_00, 0],
    [200_00, null, 200_00],
    [50_00, null, 250_00],
    [null, 50_00, 200_00],
    [null, 999_00, 200_00],
    [null, 123_00, 77_00],
    [492_00, null, 569_00],
  ]);
  const { totals, figures } = await firm.report('counterparty-card', october());
  expect(totals).toEqual({ debit: 742_00, credit: 873_00 });
  expect(figures.map(({ amounts }) => amounts[0]?.amount)).toEqual([700_00, 569_00]);
  expect(await card({ currency: 'EUR' })).toEqual([[123_00, null, 123_00]]);
  expect(await card({ side: 'payable' })).toEqual([[null, 123_00, -123_00]]);
});

test('ageing puts each debt in its bucket on the day, and each figure opens its items', async () => {
  const { sell, buy, pay, report, table } = await openTradingFirm();
  const owed = (dueDate: string, price: string) =>
    sell({ issueDate: '2026-05-01', dueDate, ...gross(price) });
  await owed('2026-11-30', '1');
  await owed('2026-10-31', '2');
  const paidLater = await owed('2026-10-30', '4');
  await owed('2026-06-03', '8');
  await owed('2026-06-02', '16');
  await pay({ date: '2026-12-01', amount: '4', settles: [{ itemId: itemOf(paidLater) }] });
  await pay({ date: '2026-11-01', amount: '32' });
  await buy({ issueDate: '2026-09-01', dueDate: '2026-09-15' });
  const { totals, rows } = await report('ageing', { to: '2026-11-30' });
  expect(totals).toEqual({
    current: 1_00,
    to30: 2_00,
    to60: 4_00,
    to90: 0,
    to180: 8_00,
    older: 16_00,
    credit: -32_00,
    total: -1_00,
  });
  const link = rows[0]?.links?.['to60'];
  expect(link?.to === 'report' && (await table(link.report, link.query, 'days', 'open'))).toEqual([
    [31, 4_00],
  ]);
  expect(await table('ageing', { filters: { side: 'payable' } }, 'to180', 'total')).toEqual([
    [123_00, 123_00],
  ]);
});

test('the forecast finds the first day that cash runs short, with overdue items apart', async () => {
  const { sell, buy, pay, run, books, table, customerId } = await openTradingFirm();
  const bill = (net: string, dueDate: string) =>
    buy({ issueDate: '2026-10-01', dueDate, parts: [{ rate: 'zw', net }] });
  await pay({ purpose: 'owner', counterpartyId: '', amount: '900' });
  // Paid but not allocated, so only 1 130,00 zł of the invoice is still to come.
  await pay({ amount: '100' });
  await sell({ issueDate: '2026-11-30', dueDate: '2026-12-24', lines: [line('1', '1000')] });
  await bill('1500', '2026-12-22');
  await bill('700', '2026-12-01');
  await run('saveRecurringTemplate', {
    counterpartyId: customerId,
    interval: 'monthly',
    day: '1',
    bills: 'current',
    validFrom: '2027-01-01',
    validTo: '2027-01-31',
    paymentDays: '7',
    lines: [line('1', '100')],
  });
  expect(await books.query('forecast', {})).toMatchObject({
    cash: 1000_00,
    overdue: { receivable: 0, payable: -700_00 },
    shortfall: { date: '2026-12-22', balance: -500_00 },
  });
  // November's VAT is due on Monday the 28th.
  expect((await table('forecast', {}, 'to', 'change', 'balance')).slice(0, 4)).toEqual([
    ['2026-12-20', 0, 1000_00],
    ['2026-12-27', -370_00, 630_00],
    ['2027-01-03', -230_00, 400_00],
    ['2027-01-10', 123_00, 523_00],
  ]);
  const filters = { step: 'month', overdue: 'payable' };
  expect((await table('forecast', { filters }, 'balance')).slice(0, 2)).toEqual([
    [-300_00],
    [-177_00],
  ]);
  expect(await table('forecast-items', { to: '2026-12-22', filters }, 'date', 'amount')).toEqual([
    ['2026-12-20', -700_00],
    ['2026-12-22', -1500_00],
  ]);
});
