import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { line, TODAY } from '../../../test/support/books';
import { booked, goods, openShop } from '../../../test/support/till';
import { fiscaliseInvoice, runDailyReport } from './selling';

test('an invoice to a receipt, and its correction, are listed but never counted', async () => {
  const shop = await openShop();
  const { run, consumerId: counterpartyId, objections } = shop;
  const receipt = await shop.ring([
    goods(50_00, '23', { quantity: '3', discount: { amount: hundredths(27_00) } }),
  ]);
  const input = { receiptId: receipt.id, counterpartyId };
  const invoice = await run('invoiceReceipt', input);
  expect(await objections('invoiceReceipt', input)).toEqual(['receipt-invoiced']);
  booked(await runDailyReport(shop.access, shop.newId()));
  const before = await shop.balances();
  expect(before).toEqual({ '100-01': 123_00, '221-01': -23_00, 730: -100_00 });

  await shop.correct(invoice, { lines: [line('0', '41')], extras: {} });
  expect(await shop.balances()).toEqual(before);
  expect(await shop.table('vat-sales', {}, 'mark', 'gross')).toEqual([
    ['from-receipt', 123_00],
    ['daily-report', 123_00],
    ['from-receipt', -123_00],
  ]);
  expect(await shop.vatTotals()).toEqual([100_00, 23_00, 123_00]);
  expect(await shop.table('open-items', {}, 'number')).toEqual([]);
});

test('an invoice marked FP by hand books nothing, not even its payment', async () => {
  const shop = await openShop();
  await shop.sell({
    extras: { marks: { fromReceipt: true } },
    paidNow: true,
    paymentMethod: 'cash',
  });
  expect(await shop.balances()).toEqual({});
  expect(await shop.vatTotals()).toEqual([0, 0, 0]);
  expect(await shop.monthSales()).toBe(0);
});

test.each([
  ['', 500_00, TODAY, 'firm', ['receipt-lacks-nip@counterpartyId']],
  ['3333333333', 500_00, TODAY, 'firm', ['receipt-has-other-nip@counterpartyId']],
  ['2222222222', 500_00, TODAY, 'consumer', ['receipt-has-other-nip@counterpartyId']],
  ['2222222222', 450_00, '2026-12-31', 'firm', ['receipt-is-invoice']],
  ['2222222222', 450_01, '2026-12-31', 'firm', []],
  ['2222222222', 450_00, '2027-01-01', 'firm', []],
])('NIP "%s" on %i of %s, invoiced to a %s: %j', async (buyerNip, price, date, buyer, expected) => {
  const shop = await openShop();
  shop.setToday(date);
  const { id: receiptId } = await shop.ring([goods(price)], 'cash', { buyerNip });
  const counterpartyId = buyer === 'firm' ? shop.customerId : shop.consumerId;
  expect(await shop.objections('invoiceReceipt', { receiptId, counterpartyId })).toEqual(expected);
});

test('a fiscalised invoice keeps its sale and its payment', async () => {
  const shop = await openShop();
  const { access, newId, consumerId: counterpartyId } = shop;
  // 3 × 33,33 net is 99,99 + 23,00, which no gross price gives exactly.
  const lines = [line('3', '33.33')];
  const invoice = await shop.sell({ counterpartyId, lines, paidNow: true, paymentMethod: 'cash' });
  const receipt = booked(await fiscaliseInvoice(access, newId(), invoice.id));
  const refusal = async ({ id }: { id: string }) => {
    const result = await fiscaliseInvoice(access, newId(), id);
    return result.state === 'refused' && result.problems[0]?.code;
  };
  expect(await refusal(invoice)).toBe('already-on-receipt');
  const taken = { kind: 'till-return', saleId: receipt.id, quantities: ['1'], reason: 'Wada' };
  expect(await shop.objections('recordTillReturn', { ...taken, kind: 'till-return' })).toEqual([
    'receipt-of-invoice',
  ]);
  await shop.ring([goods(12_30)]);
  booked(await runDailyReport(access, newId()));
  expect(await shop.balances()).toEqual({
    '100-01': 135_29,
    '221-01': -25_30,
    700: -99_99,
    730: -10_00,
  });
  expect(await shop.table('vat-sales', {}, 'mark', 'gross')).toEqual([
    [null, 122_99],
    ['daily-report', 135_29],
    ['fiscalised', -122_99],
  ]);
  expect(await shop.monthSales()).toBe(109_99);
  expect(await refusal(await shop.sell())).toBe('not-for-consumer');
});

test('returns never exceed the sale, and all of them together undo it', async () => {
  const shop = await openShop();
  const { run, objections } = shop;
  const sold = goods(41_00, '23', { quantity: '3', deposit: hundredths(50) });
  const { id: saleId } = await shop.ring([sold]);
  const back = (quantity: string) => ({
    kind: 'till-return' as const,
    saleId,
    quantities: [quantity],
    reason: 'Wada',
  });
  const first = await run('recordTillReturn', back('1'));
  expect((await shop.status()).cash).toBe(83_00);
  expect(await objections('recordTillReturn', back('2.001'))).toEqual([
    'more-than-sold@quantities.0',
  ]);
  await run('voidTillDocument', { documentId: first.id, reason: 'Nie ten paragon' });
  await run('recordTillReturn', back('3'));
  booked(await runDailyReport(shop.access, shop.newId()));
  expect(await shop.balances()).toEqual({});
  expect((await shop.report('till-returns')).totals).toMatchObject({ vat: -23_00, gross: -123_00 });
});

test('a mistake corrects the day and the tenders of its sale, and a return its own day', async () => {
  const shop = await openShop();
  shop.setToday('2026-11-30');
  const payments = [
    { method: 'card', amount: hundredths(100_00) },
    { method: 'cash', amount: hundredths(50_00) },
  ] as const;
  const wrong = await shop.ring([goods(123_00)], 'cash', { payments });
  const right = await shop.ring([goods(12_30)]);
  booked(await runDailyReport(shop.access, shop.newId()));
  shop.setToday('2026-12-01');
  const terms = { quantities: ['1'], reason: 'Opis' };
  await shop.run('recordTillReturn', { ...terms, kind: 'till-mistake', saleId: wrong.id });
  await shop.run('recordTillReturn', { ...terms, kind: 'till-return', saleId: right.id });
  expect(await shop.vatTotals({ to: '2026-11-30' })).toEqual([10_00, 2_30, 12_30]);
  expect(await shop.vatTotals({ from: '2026-12-01' })).toEqual([-10_00, -2_30, -12_30]);
  expect(await shop.balances()).toEqual({});
});

test('a stand-alone register’s report is typed, corrected and voided', async () => {
  const { run, objections, balances } = await openShop();
  const { id: tillId } = await run('saveTill', {
    name: 'Stoisko',
    kind: 'register',
    sells: 'service',
  });
  const report = {
    tillId,
    date: TODAY,
    reportNumber: '7',
    rates: [{ rate: '8', gross: '1 080,00' }],
  };
  const tenders = (amount: string) => [{ method: 'card' as const, amount }];
  expect(await objections('enterDailyReport', { ...report, tenders: tenders('1080,01') })).toEqual([
    'tenders-exceed-sales@tenders.0.amount',
  ]);
  const { id } = await run('enterDailyReport', { ...report, tenders: tenders('80') });
  expect(await balances()).toEqual({
    '100-02': 1000_00,
    146: 80_00,
    '221-01': -80_00,
    700: -1000_00,
  });
  expect(await objections('enterDailyReport', report)).toEqual(['report-repeated@reportNumber']);
  const lines = [{ name: 'Usługa', rate: '8', gross: '1080,01' }];
  const terms = { saleId: id, paperNumber: '12', lines, reason: 'Reklamacja' };
  expect(await objections('recordTillReturn', { kind: 'till-return', ...terms })).toEqual([
    'more-than-reported@lines.0.gross',
  ]);
  await run('voidTillDocument', { documentId: id, reason: 'Zła kwota' });
  expect(await balances()).toEqual({});
});

test('a keypad report that is typed in takes in the receipts of its day only', async () => {
  const shop = await openShop();
  shop.setToday('2026-12-19');
  await shop.ring([goods(123_00)], 'card');
  shop.setToday(TODAY);
  await shop.ring([goods(12_30)]);
  const report = {
    tillId: shop.tillId,
    date: '2026-12-19',
    rates: [{ rate: '23', gross: '147.60' }],
  };
  expect(await shop.objections('enterDailyReport', report)).toEqual([
    'report-differs@rates.0.gross',
  ]);
  await shop.run('enterDailyReport', report);
  expect(await shop.balances()).toEqual({
    '100-01': 24_60,
    146: 123_00,
    '221-01': -27_60,
    730: -120_00,
  });
  expect((await shop.status()).unreported).toEqual([{ date: TODAY, count: 1 }]);
});
