import { describe, expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import type { ReportQuery, Row } from '#shared/formats/report/model';
import { line, openDesk, SAMPLE_COMPANY, TODAY } from '../../../test/support/books';
import { itemOf, openTradingFirm, SAMPLE_SUPPLIER } from '../../../test/support/firm';
import type { Books } from '../books';
import { createDemo } from '../demo/demo';
import { REPORTS } from './registry';
import type { Cursor } from './source';

/**
 * FV/1/10  1 230,00  paid on 5 November       D/1  492,00  unpaid, overdue
 * FV/1/11    354,00  100,00 paid, overdue     D/2  108,00  paid in cash
 * FV/1/12    246,00  halved by FK/1/12, not yet due, to the supplier
 */
async function openQuarter() {
  const firm = await openTradingFirm();
  const { run, sell, correct, buy, pay, supplierId } = firm;
  const october = await sell({ issueDate: '2026-10-10', lines: [line('1', '1000')] });
  const lines = [line('2', '100'), line('1', '100', '8')];
  const november = await sell({ issueDate: '2026-11-15', lines });
  const december = await sell({ counterpartyId: supplierId, lines: [line('2', '100')] });
  await correct(december, { lines: [line('1', '100')] });
  await pay({ date: '2026-11-05', amount: '1230', settles: [{ itemId: itemOf(october) }] });
  await pay({ date: '2026-12-01', amount: '100', settles: [{ itemId: itemOf(november) }] });
  await buy({ issueDate: '2026-11-20', parts: [{ rate: '23', net: '400' }] });
  await firm.fillTill('108', '2026-12-02');
  await buy({ parts: [{ rate: '8', net: '100' }], paidNow: true, paymentMethod: 'cash' });
  await run('saveItem', { name: 'Woda 0,5 l', kind: 'goods', rate: '23', price: '10', code: 'W1' });
  await run('saveItem', { name: 'Analiza wody', rate: '8', price: '9,72', pricing: 'gross' });
  await run('saveItem', { name: 'Stary towar', rate: '23', archived: true });
  return firm;
}

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };
const sortBy = (key: string, descending = false) => ({ sort: { key, descending } });

test.each<[string, ReportQuery, string]>([
  ['sales', {}, 'FK/1/12 FV/1/12 FV/1/11 FV/1/10'],
  ['sales', { from: '2026-10-11', to: '2026-11-15' }, 'FV/1/11'],
  ['sales', { search: 'zwirownia fv' }, 'FV/1/12'],
  ['sales', { search: '1 230,00' }, 'FV/1/10'],
  ['sales', { search: '222-222-22-22' }, 'FV/1/11 FV/1/10'],
  ['sales', { search: 'odbiorca zwirownia' }, ''],
  ['sales', { filters: { status: 'unpaid' } }, 'FV/1/12 FV/1/11'],
  ['sales', { filters: { status: 'overdue' } }, 'FV/1/11'],
  ['sales', { filters: { status: 'settled', kind: 'invoice' } }, 'FV/1/10'],
  ['sales', { filters: { kind: 'correction' } }, 'FK/1/12'],
  ['sales', sortBy('gross', true), 'FV/1/10 FV/1/11 FV/1/12 FK/1/12'],
  ['sales', sortBy('counterparty'), 'FV/1/11 FV/1/10 FK/1/12 FV/1/12'],
  ['purchases', { search: 'zk/1/11' }, 'D/1'],
  ['purchases', { filters: { status: 'settled' } }, 'D/2'],
  ['payments', {}, 'KW/1/12 KP/1/12 OB/1/12 OB/1/11'],
  ['payments', { filters: { direction: 'out' } }, 'KW/1/12'],
  ['vat-sales', NOVEMBER, 'FV/1/11'],
  ['vat-sales', { filters: { rate: '8' } }, 'FV/1/11'],
  ['vat-purchases', {}, 'D/1 D/2'],
  ['open-items', { filters: { side: 'payable' } }, 'D/1'],
  ['open-items', { filters: { status: 'current' } }, 'FV/1/12'],
  ['open-items', { filters: { side: 'receivable', status: 'overdue' } }, 'FV/1/11'],
  ['open-items', { to: '2026-11-30', search: 'zwirownia' }, 'D/1'],
  ['open-items', { to: '2026-11-30', filters: { status: 'overdue' } }, 'FV/1/11'],
  ['account-card', { search: 'ob/', filters: { account: '201' } }, 'OB/1/11 OB/1/12'],
])('%s with %j lists "%s"', async (name, query, numbers) => {
  const { report } = await openQuarter();
  const { rows, count } = await report(name, query);
  const listed = rows.map(({ cells }) => (cells['number'] as string).replace('/2026', ''));
  expect(listed.join(' ')).toBe(numbers);
  expect(count).toBe(rows.length);
});

test.each<[string, ReportQuery, object]>([
  ['sales', {}, { net: 1400_00, vat: 307_00, gross: 1707_00, open: 377_00 }],
  ['sales', { search: 'zwirownia' }, { net: 100_00, open: 123_00 }],
  ['purchases', {}, { net: 500_00, vat: 100_00, open: 492_00 }],
  ['payments', { from: '2026-11-06' }, { received: 208_00, paid: 108_00 }],
  ['vat-sales', NOVEMBER, { vat: 54_00, 'net 23': 200_00, 'vat 23': 46_00, 'vat 8': 8_00 }],
  ['vat-purchases', {}, { gross: 600_00, 'vat 23': 92_00, 'net 8': 100_00 }],
  ['open-items', {}, { open: -115_00 }],
  ['trial-balance', NOVEMBER, { debit: 2076_00, credit: 2076_00, balance: 0 }],
])('%s with %j totals %j', async (name, query, totals) => {
  const { report } = await openQuarter();
  expect((await report(name, query)).totals).toMatchObject(totals);
});

// prettier-ignore
test.each([
  ['2026-10-09', []],
  ['2026-11-04', [['FV/1/10/2026', 1230_00, '11']]],
  ['2026-11-05', []],
  ['2026-11-30', [['FV/1/11/2026', 354_00, '1'], ['D/1', -492_00, null]]],
  [undefined, [['FV/1/11/2026', 254_00, '21'], ['D/1', -492_00, '16'], ['FV/1/12/2026', 123_00, null]]],
])('open items as of %s', async (to, rows) => {
  const { table } = await openQuarter();
  expect(await table('open-items', { to }, 'number', 'open', 'delay')).toEqual(rows);
});

test('the trial balance of a month carries the opening and the year to date', async () => {
  const { table } = await openQuarter();
  const keys = ['account', 'opening', 'debit', 'credit', 'yearCredit', 'balance'];
  expect(await table('trial-balance', NOVEMBER, ...keys)).toEqual([
    ['130-01', 0, 1230_00, 0, 0, 1230_00],
    ['201', 1230_00, 354_00, 1230_00, 1230_00, 354_00],
    ['202', 0, 0, 492_00, 492_00, -492_00],
    ['221-01', -230_00, 0, 54_00, 284_00, -284_00],
    ['221-02', 0, 92_00, 0, 0, 92_00],
    ['402', 0, 400_00, 0, 0, 400_00],
    ['700', -1000_00, 0, 300_00, 1300_00, -1300_00],
  ]);
});

test('an account card runs on from its opening balance', async () => {
  const { table, report } = await openQuarter();
  const query = { ...NOVEMBER, filters: { account: '201' } };
  expect(await table('account-card', query, 'against', 'debit', 'credit', 'balance')).toEqual([
    ['130-01', null, 1230_00, 0],
    ['700, 221-01', 354_00, null, 354_00],
  ]);
  const { figures } = await report('account-card', query);
  expect(figures.map(({ amounts }) => amounts[0]?.amount)).toEqual([1230_00, 354_00]);
  await expect(report('account-card', { filters: { account: '999' } })).rejects.toThrow('“999”');
  await expect(report('toString')).rejects.toThrow('no report');
});

test('the chart sums sub-accounts into their parent', async () => {
  const { table } = await openQuarter();
  const rows = await table('chart-of-accounts', { search: '221' }, 'account', 'balance');
  expect(rows.slice(0, 4)).toEqual([
    ['221', -207_00],
    ['221-01', -307_00],
    ['221-02', 100_00],
    ['221-03', null],
  ]);
});

test('lists narrow to one counterparty or one money account', async () => {
  const { table, books, supplierId, tillId } = await openQuarter();
  const filters = { counterparty: supplierId };
  expect(await table('open-items', { filters }, 'open')).toEqual([[-492_00], [123_00]]);
  expect(await table('open-items', { filters, to: '2026-11-30' }, 'open')).toEqual([[-492_00]]);
  expect(await books.query('openItemsOf', { counterpartyId: supplierId })).toHaveLength(2);
  expect(await table('payments', { filters: { account: tillId } }, 'paid')).toEqual([
    [108_00],
    [null],
  ]);
});

test('catalogues search, filter and sort', async () => {
  const { table, run, supplierId } = await openQuarter();
  expect(await table('items', { search: 'wod' }, 'name', 'netPrice', 'grossPrice')).toEqual([
    ['Woda 0,5 l', '10', '12.30'],
    ['Analiza wody', '9.00', '9.72'],
  ]);
  expect(await table('items', { search: '0,5' }, 'code')).toEqual([['W1']]);
  expect(await table('items', sortBy('netPrice', true), 'kind')).toEqual([['goods'], ['service']]);
  expect(await table('items', { filters: { state: 'archived' } }, 'name')).toEqual([
    ['Stary towar'],
  ]);
  expect(await table('counterparties', { search: 'lodz' }, 'taxId')).toEqual([['3333333333']]);
  await run('saveCounterparty', { ...SAMPLE_SUPPLIER, id: supplierId, archived: true });
  expect(await table('counterparties', {}, 'taxId')).toEqual([['2222222222']]);
});

test('one search finds documents, counterparties and items, the named document first', async () => {
  const { books } = await openQuarter();
  expect(await books.query('searchEverything', { search: 'D/2' })).toMatchObject({
    documents: [{ number: 'D/2' }, { number: 'KW/1/12/2026' }],
  });
  expect(await books.query('searchEverything', { search: 'woda' })).toMatchObject({
    documents: [],
    items: [{ code: 'W1' }],
  });
  const { counterparties } = await books.query('searchEverything', { search: 'zwir' });
  expect(counterparties).toMatchObject([{ taxId: '3333333333' }]);
});

/** The report read page by page, and what that should give: the whole, on more than one page. */
async function readPaged(books: Books, report: string, query: ReportQuery, limit: number) {
  const rows: Row[] = [];
  let cursor: Cursor | undefined;
  do {
    const page = await books.query('reportPage', { report, query, limit, cursor });
    rows.push(...page.rows);
    cursor = page.next ?? undefined;
  } while (cursor);
  const whole = await books.query('wholeReport', { report, query });
  return {
    paged: { report, rows, hasPages: rows.length > limit },
    wanted: { report, rows: whole.rows, hasPages: true },
  };
}

/** The demo firm, with a second transfer under way and a second settled advance. */
async function openBusyFirm() {
  const books = await (await openDesk()).open();
  await createDemo(books, { today: TODAY, modules: 'all' });
  const { moneyAccounts } = await books.query('setup', undefined);
  const [till = '', bank = ''] = ['100-01', '130-01'].map(
    (number) => moneyAccounts.find(({ ledgerAccount }) => ledgerAccount === number)?.id,
  );
  const accounts = { fromAccountId: bank, toAccountId: till };
  const transfer = { ...accounts, date: TODAY, amount: '5', isUnderWay: true };
  unwrap(await books.execute('moveMoney', transfer));
  const lines = (await books.query('employeeAccounts', undefined))[0]!.items;
  const [advance] = await books.query('itemBalances', { itemIds: [lines[0]!.itemId] });
  const terms = { counterpartyId: advance!.counterpartyId, moneyAccountId: till, date: TODAY };
  unwrap(await books.execute('settleAdvance', { ...terms, lines }));
  return books;
}

describe('paging', () => {
  const NOT_IN_QUARTER =
    /^(receipts|daily-reports|till-|shifts|ksef-(inbox|set-aside|booked)|advance-|cash-|valuations|recurring-|settlement-|container-|transfer-|statements|unexplained|debt|interest-|counterparty-card|forecast$)/;
  const reports = Object.keys(REPORTS).filter((name) => !NOT_IN_QUARTER.test(name));
  test.each(reports)('the pages of %s join up to the whole', async (report) => {
    const { books, sell, run } = await openQuarter();
    await run('saveKsefRules', { scope: 'all' });
    for (const kind of ['pro-forma', 'accounting-note', 'sales-invoice', 'sales-invoice'] as const)
      await sell({ kind });
    for (const narrowing of [{}, { search: 'o' }, sortBy('counterparty', true)]) {
      const query = { ...narrowing, filters: report === 'account-card' ? { account: '201' } : {} };
      const { paged, wanted } = await readPaged(books, report, query, 1);
      expect(paged).toEqual(wanted);
    }
  });

  test('so do those of the reports that need a busier firm', async () => {
    const books = await openBusyFirm();
    const [debtor] = (await books.query('wholeReport', { report: 'debtors', query: {} })).rows;
    const counterparty = debtor?.link && 'id' in debtor.link ? debtor.link.id : '';
    const names = Object.keys(REPORTS).filter((name) => NOT_IN_QUARTER.test(name));
    // The demo has only one each of these.
    for (const report of names.filter(
      (name) => !/^(statements|transfer-|ksef-set-aside|till-)/.test(name),
    )) {
      const filters = report === 'counterparty-card' ? { counterparty } : {};
      const { count, columns } = await books.query('wholeReport', { report, query: { filters } });
      for (const order of [{}, sortBy(columns[1]!.key, true)]) {
        const query = { ...order, filters };
        const { paged, wanted } = await readPaged(books, report, query, Math.ceil(count / 3));
        expect(paged).toEqual(wanted);
      }
    }
  });

  test('an invoice issued between two pages repeats no row', async () => {
    const { books, sell } = await openQuarter();
    const request = { report: 'sales', query: {}, limit: 1 };
    const { next } = await books.query('reportPage', request);
    await sell();
    const { rows } = await books.query('reportPage', { ...request, cursor: next! });
    expect(rows[0]?.cells['number']).toBe('FV/1/12/2026');
  });
});

test('the dashboard', async () => {
  const { books, run } = await openQuarter();
  const { months, ...figures } = await books.query('dashboard', undefined);
  expect(figures).toMatchObject({
    receivables: { total: 377_00, overdue: 254_00, overdueCount: 1 },
    payables: { total: 492_00, overdue: 492_00, overdueCount: 1 },
    vat: [
      { period: { from: '2026-12-01' }, output: 23_00, input: 8_00 },
      { period: NOVEMBER, output: 54_00, input: 92_00 },
    ],
  });
  expect(Object.fromEntries(figures.cash.map((one) => [one.account.kind, one.balance]))).toEqual({
    cash: 0,
    bank: 1330_00,
  });
  expect(months.slice(8)).toEqual([
    { month: '2026-09', sales: 0, purchases: 0 },
    { month: '2026-10', sales: 1000_00, purchases: 0 },
    { month: '2026-11', sales: 300_00, purchases: 400_00 },
    { month: '2026-12', sales: 100_00, purchases: 100_00 },
  ]);
  await run('updateCompany', { ...SAMPLE_COMPANY, vatPeriod: 'quarterly' });
  expect((await books.query('dashboard', undefined)).vat).toMatchObject([
    { period: { from: '2026-10-01', to: '2026-12-31' }, output: 307_00, input: 100_00 },
    { period: { from: '2026-07-01' }, output: 0 },
  ]);
});
