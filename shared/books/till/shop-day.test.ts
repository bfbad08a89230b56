import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { line } from '../../../test/support/books';
import { booked, goods, openShop } from '../../../test/support/till';
import { fiscaliseInvoice, moveDrawerCash, recoverTill, runDailyReport } from './selling';

test('a day of everything, reported in the next month, agrees with the sums done by hand', async () => {
  const shop = await openShop('thermal');
  const { run, access, newId, consumerId: counterpartyId } = shop;
  const takeBack = (kind: 'till-return' | 'till-mistake', { id }: { id: string }) =>
    run('recordTillReturn', { kind, saleId: id, quantities: ['1'], reason: 'Opis' });
  shop.setToday('2026-11-30');
  const two = await shop.ring([goods(61_50, '23', { quantity: '2' }), goods(10_50, '5')]);
  const byCard = await shop.ring([goods(108_00, '8')], 'card');
  await takeBack('till-mistake', await shop.ring([goods(24_60)]));
  await run('invoiceReceipt', { receiptId: byCard.id, counterpartyId });
  const terms = { issueDate: '2026-11-30', paidNow: true, paymentMethod: 'cash' } as const;
  const invoice = await shop.sell({ ...terms, counterpartyId, lines: [line('1', '200')] });
  shop.setToday('2026-12-01');
  booked(await fiscaliseInvoice(access, newId(), invoice.id));
  await shop.ring([goods(21_00, '5')]);
  await takeBack('till-return', two);
  booked(await runDailyReport(access, newId()));

  // 100 + 10 + 100 on receipts and 200 on the invoice; then 20 sold and 50 returned.
  expect(await shop.vatTotals({ to: '2026-11-30' })).toEqual([410_00, 77_50, 487_50]);
  expect(await shop.vatTotals({ from: '2026-12-01' })).toEqual([-30_00, -10_50, -40_50]);
  expect(await shop.balances()).toEqual({
    '100-01': 339_00,
    146: 108_00,
    '221-01': -67_00,
    700: -200_00,
    730: -180_00,
  });
  expect((await shop.status()).cash).toBe(339_00);
  // November's cash is 133,50 from receipts and 246,00 from the invoice.
  expect((await shop.balances({ to: '2026-11-30' }))['100-01']).toBe(379_50);
});

test('an exempt firm sells an item that bears a rate as exempt, at its listed price', async () => {
  const shop = await openShop('posnet', { vatStatus: 'exempt' });
  const { run, books, tillId, session } = shop;
  await run('saveItem', { name: 'Świeca', rate: '23', price: '20', code: '7', quickKey: '1' });
  expect(await books.query('quickKeyItems', undefined)).toMatchObject([{ rate: 'zw' }]);
  const scanned = await books.query('scanItem', { tillId, code: '7' });
  const { actor } = session;
  Object.assign(session, { actor: { name: 'Kasjer', rights: ['till'] } });
  await shop.ring([scanned!]);
  session.actor = actor;
  booked(await runDailyReport(shop.access, shop.newId()));
  expect(shop.printer.memory.receipts).toMatchObject([{ gross: [0, 0, 0, 0, 20_00, 0, 0] }]);
  expect(await shop.balances()).toMatchObject({ '100-01': 20_00 });
  expect(await shop.vatTotals()).toEqual([20_00, 0, 20_00]);
});

test('the deposit of a bottle that was kept is not refunded with another bottle', async () => {
  const shop = await openShop();
  const bottles = goods(4_00, '23', { quantity: '2', deposit: hundredths(50) });
  const { id: saleId } = await shop.ring([bottles]);
  const terms = { kind: 'till-return' as const, saleId, quantities: ['1'], reason: 'Wada' };
  await shop.run('recordTillReturn', { ...terms, withContainers: false });
  await shop.run('recordTillReturn', terms);
  expect((await shop.status()).cash).toBe(50);
});

test('a payout is checked day by day before it prints, and is booked once it has', async () => {
  const shop = await openShop();
  const { access, newId, printer } = shop;
  const move = (direction: 'in' | 'out', amount: string) =>
    moveDrawerCash(access, { id: newId(), direction, amount, purpose: 'owner' });
  await shop.fillTill('100', '2026-12-20');
  shop.setToday('2026-12-18');
  await shop.ring([goods(30_00)]);
  expect(await move('out', '30,01')).toMatchObject({ problems: [{ code: 'drawer-short' }] });
  expect(printer.commands).not.toContain('cash');
  booked(await move('out', '10'));

  printer.after('cash', () => printer.cable.pull());
  expect((await move('out', '20')).state).toBe('unknown');
  const meanwhile = await shop.pay({
    direction: 'out',
    moneyAccountId: shop.drawerId,
    counterpartyId: '',
    purpose: 'owner',
    date: '2026-12-18',
    amount: '20',
  });
  printer.cable.plugIn();
  expect((await recoverTill(access)).map(({ result }) => result.state)).toEqual(['booked']);
  expect(await shop.findings()).toEqual([expect.stringContaining('below zero')]);
  await shop.cancel(meanwhile);
  expect((await shop.status()).cash).toBe(100_00);
});
