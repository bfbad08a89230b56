import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { COMPANY_ID, problems, TODAY } from '../../../test/support/books';
import { BOTH_PROTOCOLS, BREAD } from '../../../test/support/fiscal-rig';
import { basketOf, booked, goods, openShop } from '../../../test/support/till';
import {
  closeShiftAfterRecovery,
  moveDrawerCash,
  recoverTill,
  runDailyReport,
  sell,
} from './selling';

type Shop = Awaited<ReturnType<typeof openShop>>;

const closeDay = async ({ access, newId }: Shop) => booked(await runDailyReport(access, newId()));

/** Straight on the printer, as its keypad or another program would. */
async function behindTheBooks({ access: { host }, newId }: Shop, work: typeof BREAD) {
  const { id, state } = await host.runFiscalJob(COMPANY_ID, 'other', {
    id: newId(),
    work,
    booking: '',
  });
  expect(state.name).toBe('done');
  await host.finishFiscalJob(COMPANY_ID, 'other', id);
}

test.each(BOTH_PROTOCOLS)(
  '%s: the daily report books the day, and its receipts nothing',
  async (protocol) => {
    const shop = await openShop(protocol);
    const { ring, balances, table } = shop;
    await ring([goods(123_00), goods(10_80, '8', { kind: 'service' })], 'card');
    await ring([goods(5_25, '5', { quantity: '2', deposit: hundredths(50) })], 'cash', {
      payments: [{ method: 'cash', amount: hundredths(20_00) }],
    });
    await ring([goods(24_60)], 'voucher');
    expect(await balances()).toEqual({});
    expect(await shop.status()).toMatchObject({
      cash: 11_50,
      unreported: [{ date: TODAY, count: 3 }],
    });

    await closeDay(shop);
    expect(await balances()).toEqual({
      '100-01': 11_50,
      146: 133_80,
      147: 24_60,
      '221-01': -28_90,
      248: -1_00,
      700: -10_00,
      730: -130_00,
    });
    expect(await table('vat-sales', {}, 'number', 'mark', 'net', 'vat')).toEqual([
      ['RD/1/12/2026', 'daily-report', 140_00, 28_90],
    ]);
    expect(await table('daily-reports', {}, 'source', 'difference')).toEqual([['printer', 0]]);
    expect(await shop.monthSales()).toBe(140_00);
    await shop.pay({ purpose: 'card-takings', amount: '133.80' });
    expect((await balances())['146']).toBeUndefined();
  },
);

test.each(BOTH_PROTOCOLS)(
  '%s: the books follow the printer past its keypad and another program',
  async (protocol) => {
    const shop = await openShop(protocol);
    await shop.ring([goods(123_00)]);
    await shop.ring([goods(246_00)]);
    await behindTheBooks(shop, { kind: 'daily-report', date: TODAY });
    await shop.ring([goods(12_30)]);
    await behindTheBooks(shop, BREAD);
    await closeDay(shop);
    expect(await shop.table('daily-reports', {}, 'source', 'gross', 'difference')).toEqual([
      ['printer', 18_79, 6_49],
      ['receipts', 369_00, 0],
    ]);
    expect((await shop.balances())['100-01']).toBe(387_79);

    await shop.ring([goods(61_50)]);
    await behindTheBooks(shop, { kind: 'daily-report', date: TODAY });
    await behindTheBooks(shop, BREAD);
    await closeDay(shop);
    expect((await shop.vatTotals())[2]).toBe(387_79 + 61_50 + 6_49);
  },
);

test('a late report puts each day’s sales in its own month, and is warned of until then', async () => {
  const shop = await openShop();
  shop.setToday('2026-11-30');
  await shop.ring([goods(123_00)]);
  shop.setToday('2026-12-01');
  expect((await shop.status()).isReportLate).toBe(true);
  await shop.ring([goods(246_00)]);
  shop.setToday('2026-12-02');
  await closeDay(shop);
  expect(await shop.vatTotals({ to: '2026-11-30' })).toEqual([100_00, 23_00, 123_00]);
  expect(await shop.vatTotals({ from: '2026-12-01', to: '2026-12-01' })).toEqual([
    200_00, 46_00, 246_00,
  ]);
  expect((await shop.status()).isReportLate).toBe(false);
});

test('what was printed is booked once, whatever has been closed or archived since', async () => {
  const shop = await openShop();
  const { access, printer, run, tillId, session } = shop;
  const item = { name: 'Chleb', rate: '5', price: '6.49', pricing: 'gross' } as const;
  const { id: itemId } = await run('saveItem', item);
  await run('openShift', { tillId, counted: '100' });
  const request = { id: 'basket-1', basket: basketOf([goods(6_49, '5', { itemId })]) };
  printer.after('trend', () => printer.cable.pull());
  expect((await sell(access, request)).state).toBe('unknown');
  expect((await closeShiftAfterRecovery(access, { tillId, counted: '106.49' })).ok).toBe(false);

  await run('closeShift', { tillId, counted: '100' });
  await run('closeCashReport', { moneyAccountId: shop.drawerId, from: '2026-12-01', to: TODAY });
  await run('saveItem', { ...item, id: itemId, archived: true });
  await run('saveTill', { id: tillId, name: 'Sklep', archived: true });
  shop.setToday('2026-12-21');
  const { actor } = session;
  Object.assign(session, { actor: { name: '', rights: [] } });
  printer.cable.plugIn();
  expect((await recoverTill(access)).map(({ result }) => result.state)).toEqual(['booked']);
  session.actor = actor;

  expect(await sell(access, request)).toMatchObject({ state: 'booked', repeated: true });
  const other = await sell(access, { ...request, basket: basketOf([goods(1_00)]) });
  expect(other).toMatchObject({ state: 'refused', problems: [{ code: 'sale-id-taken' }] });
  expect(await shop.table('receipts', {}, 'date', 'cashier', 'gross')).toEqual([
    [TODAY, 'test', 6_49],
  ]);
  await run('saveTill', { id: tillId, name: 'Sklep' });
  await closeDay(shop);
  expect(await shop.table('payments', { from: '2026-12-21' }, 'date')).toEqual([['2026-12-21']]);
  expect(printer.commands.filter((name) => name === 'trend')).toHaveLength(1);
});

test('a report that is booked after the next receipt leaves that receipt for the next report', async () => {
  const shop = await openShop();
  const { printer, access } = shop;
  await shop.ring([goods(123_00)]);
  printer.after('dailyrep', () => printer.cable.pull());
  expect((await runDailyReport(access, shop.newId())).state).toBe('unknown');
  printer.cable.plugIn();
  await shop.ring([goods(12_30)]);
  await recoverTill(access);
  expect(await shop.table('daily-reports', {}, 'source', 'gross', 'difference')).toEqual([
    ['printer', 123_00, 0],
  ]);
  expect((await shop.status()).unreported).toEqual([{ date: TODAY, count: 1 }]);
});

test('a sale that the books would refuse never reaches the printer', async () => {
  const { access, printer, run, tillId, session, newId } = await openShop();
  const { id: itemId } = await run('saveItem', {
    name: 'Chleb',
    rate: '23',
    price: '10',
    pricing: 'gross',
  });
  const refusalOf = async (...lines: ReturnType<typeof goods>[]) => {
    const result = await sell(access, { id: newId(), basket: basketOf(lines) });
    return result.state === 'refused' ? problems({ ok: false, ...result }) : result.state;
  };
  await run('saveTill', { id: tillId, name: 'Sklep', needsShift: true });
  expect(await refusalOf(goods(10_00))).toEqual(['no-open-shift']);
  await run('openShift', { tillId, counted: '0' });
  const { actor } = session;
  Object.assign(session, { actor: { name: 'Kasjer', rights: ['till'], discountLimit: '10' } });
  expect(await refusalOf(goods(9_00, '23', { itemId }))).toEqual(['not-allowed@lines.0.price']);
  expect(await refusalOf(goods(10_00, '23', { discount: { percent: '11' } }))).toEqual([
    'discount-over-limit@lines.0.discount',
  ]);
  expect(printer.commands).toEqual([]);
  expect(await refusalOf(goods(10_05, '23', { discount: { percent: '10' } }))).toBe('booked');
  session.actor = actor;
});

test('a shift accounts for the drawer, and books what its count finds', async () => {
  const shop = await openShop();
  const { run, tillId, access, newId, objections } = shop;
  await run('openShift', { tillId, counted: '100' });
  await shop.ring([goods(246_00)]);
  await shop.ring([goods(61_50)], 'card');
  const payOut = (amount: string) =>
    moveDrawerCash(access, { id: newId(), direction: 'out', amount, purpose: 'owner' });
  expect(await payOut('346,01')).toMatchObject({ problems: [{ code: 'drawer-short' }] });
  booked(await payOut('300'));
  expect(await objections('closeShift', { tillId, counted: '41' })).toEqual([
    'cash-shortage@counted',
  ]);
  const closing = await run('closeShift', { tillId, counted: '41' });
  expect((await shop.view(closing.id)).document).toMatchObject({
    receiptCount: 2,
    expected: 46_00,
    moves: [{ amount: -300_00 }],
  });
  await closeDay(shop);
  expect(await shop.balances()).toMatchObject({
    '100-01': 41_00,
    761: 5_00,
    240: 300_00,
    899: -100_00,
  });
  expect((await shop.balances())['145']).toBeUndefined();
});

test('a scan finds an item by any of its codes, and reads a scale’s label', async () => {
  const { run, books, tillId, objections } = await openShop();
  const scaleRules = [
    { prefix: '27', holds: 'weight' },
    { prefix: '28', holds: 'price' },
  ] as const;
  await run('saveTill', { id: tillId, name: 'Sklep', scaleRules: [...scaleRules] });
  const cheese = {
    name: 'Ser żółty',
    rate: '5',
    price: '40',
    pricing: 'gross',
    code: '123',
  } as const;
  const { id } = await run('saveItem', {
    ...cheese,
    barcodes: 'A-1, 5901234123457',
    printName: 'SER',
  });
  const scan = async (code: string) => {
    const line = await books.query('scanItem', { tillId, code });
    return line && [line.name, line.quantity, line.price];
  };
  expect(await scan('5901234123457')).toEqual(['SER', '1', 40_00]);
  expect(await scan('2700123007549')).toEqual(['SER', '0.754', 40_00]);
  expect(await scan('2800123010003')).toEqual(['SER', '0.25', 40_00]);
  expect(await scan('2800123003333')).toEqual(['SER', '1', 3_33]);
  expect(await books.query('searchTillItems', { search: 'zolty', limit: 5 })).toMatchObject([
    { id },
  ]);
  expect(await objections('saveItem', { name: 'Inny', rate: '5', code: 'A-1' })).toEqual([
    'code-taken@code',
  ]);
  await run('saveItem', { ...cheese, id });
  expect(await scan('A-1')).toBeNull();
});
