import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { openWideFirm } from '../../../test/support/wide-firm';

const JANUARY = { periodStart: '2027-01-01', saleDate: '2027-01-31' };

test('January’s service billed in December is owed at once, and earned on 31 January', async () => {
  const { sell, balances } = await openWideFirm();
  await sell(JANUARY);
  const waiting = { 201: 123_00, 840: -100_00, '221-03': -23_00 };
  expect(await balances({ to: '2026-12-20' })).toEqual(waiting);
  expect(await balances({ to: '2027-01-30' })).toEqual(waiting);
  expect(await balances()).toEqual({ 201: 123_00, 700: -100_00, '221-01': -23_00 });
});

test('goods, a sale with no period and a period ending this month do not wait', async () => {
  const { sell, balances } = await openWideFirm();
  await sell({ ...JANUARY, lines: [{ ...line('1', '100'), kind: 'goods' }] });
  await sell({ saleDate: '2027-01-31' });
  await sell({ periodStart: '2026-12-01', saleDate: '2026-12-31' });
  expect(await balances({ to: '2026-12-20' })).toMatchObject({ 700: -200_00, 730: -100_00 });
});

test.each(['mistake', 'later-event'] as const)('a correction (%s) waits too', async (cause) => {
  const { sell, correct, balances } = await openWideFirm();
  await correct(await sell(JANUARY), { cause, lines: [line('1', '60')] });
  expect(await balances({ to: '2026-12-31' })).toEqual({
    201: 73_80,
    840: -60_00,
    '221-03': -13_80,
  });
  expect(await balances()).toEqual({ 201: 73_80, 700: -60_00, '221-01': -13_80 });
});

test('the revenue follows the period’s end each time that is corrected', async () => {
  const { sell, correct, balances } = await openWideFirm();
  const revenue = () =>
    Promise.all(
      ['2026-12-31', '2027-01-31', '2027-02-28'].map(
        async (to) => (await balances({ to }))['700'] ?? 0,
      ),
    );
  const lines = [line('1', '100')];
  const invoice = await sell({ ...JANUARY, periodStart: '2026-12-01' });
  const longer = await correct(invoice, { lines, saleDate: '2027-02-28' });
  expect(await revenue()).toEqual([0, 0, -100_00]);
  const shorter = await correct(longer, { lines, saleDate: '2026-12-31' });
  expect(await revenue()).toEqual([-100_00, -100_00, -100_00]);
  await correct(shorter, { lines, saleDate: '2027-01-31' });
  expect(await revenue()).toEqual([0, -100_00, -100_00]);
  expect(await balances()).not.toHaveProperty('840');
});
