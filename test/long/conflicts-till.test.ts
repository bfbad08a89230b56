/** What two desks can do to one till and its sales, and the figures once it is put right. */
import { expect, test } from 'vitest';
import type { ReceiptJob } from '#shared/books/till/jobs';
import { invariant, unwrap } from '#shared/core/result';
import { receiptOfBasket } from '#shared/domain/till/receipt';
import { line, TODAY } from '../support/books';
import { openPair } from '../support/desks/pair';
import { basketOf, goods } from '../support/till';

const OPENING = { '100-01': 3000_00, '899': -3000_00 };

/** The office has the till. Prices are gross, in grosz, at 23%. */
async function openWithTill() {
  const pair = await openPair();
  const { office, firm, meet } = pair;
  const { id: tillId } = await office.run('saveTill', {
    name: 'Sklep',
    moneyAccountId: firm.tillId,
  });
  await meet();
  const job = { tillId, date: TODAY, cashier: 'Kasjer' };
  type Desk = typeof office;
  return {
    ...pair,
    tillId,
    ring: (desk: Desk, price: number) => {
      const receipt = receiptOfBasket(basketOf([goods(price)]), '');
      return desk.run('bookReceipt', { kind: 'receipt', ...job, receipt, mark: null });
    },
    report: (desk: Desk) =>
      desk.run('bookDailyReport', { kind: 'daily-report', ...job, day: null }),
    expectSales: async (net: number, vat: number) => {
      for (const desk of pair.desks) {
        const { totals } = await desk.books.query('wholeReport', {
          report: 'vat-sales',
          query: {},
        });
        expect([totals['net'], totals['vat']]).toEqual([net, vat]);
        expect((await desk.balances())['221-01'] ?? 0).toBe(0 - vat);
      }
    },
  };
}

test('one daily report typed at two desks counts once when the needless one is voided', async () => {
  const { office, shop, both, meet, tillId, expectSales } = await openWithTill();
  await shop.takeAllOf(office.id);
  const rates = [{ rate: '23', gross: '123' }];
  const [, second] = await both('enterDailyReport', {
    tillId,
    date: TODAY,
    reportNumber: '7',
    rates,
  });
  expect(await meet()).toContain('day-reported-twice');
  await shop.run('voidTillDocument', { documentId: second.id, reason: 'Dubel' });
  expect(await meet()).not.toContain('day-reported-twice');
  await expectSales(100_00, 23_00);
  expect(await office.balances()).toEqual({
    ...OPENING,
    '100-01': 3123_00,
    '221-01': -23_00,
    '730': -100_00,
  });
});

test('one till that sold at two desks has every receipt in the next daily report', async () => {
  const { office, shop, meet, ring, report, expectSales, acknowledgeAll } = await openWithTill();
  await shop.takeAllOf(office.id);
  await ring(office, 123_00);
  await ring(shop, 246_00);
  expect(await meet()).toContain('till-at-two-desks');
  expect(await acknowledgeAll()).toEqual([]);
  await report(shop);
  expect(await meet()).toEqual([]);
  await expectSales(300_00, 69_00);
  expect((await office.balances())['100-01']).toBe(3369_00);
});

test('a receipt that the other desk’s daily report missed is entered as the conflict says', async () => {
  const { office, shop, meet, ring, report, tillId, expectSales, acknowledgeAll } =
    await openWithTill();
  await shop.takeAllOf(office.id);
  await ring(office, 123_00);
  await ring(shop, 246_00);
  await report(shop);
  expect(await meet()).toContain('till-at-two-desks');
  await shop.run('enterDailyReport', {
    tillId,
    date: TODAY,
    rates: [{ rate: '23', gross: '123' }],
    tenders: [{ method: 'other', amount: '123' }],
  });
  await meet();
  expect(await acknowledgeAll()).toEqual([]);
  await expectSales(300_00, 69_00);
  expect((await office.balances())['100-01']).toBe(3369_00);
});

test('a receipt invoiced twice is still one sale once an invoice is corrected to zero', async () => {
  const { office, shop, firm, both, meet, ring, report, expectSales } = await openWithTill();
  const receipt = await ring(office, 123_00);
  await report(office);
  await meet();
  const before = await office.balances();
  const [, second] = await both('invoiceReceipt', {
    receiptId: receipt.id,
    counterpartyId: firm.ids.consumer,
  });
  expect(await meet()).toEqual(['invoiced-twice']);
  await expectSales(100_00, 23_00);
  await shop.run(
    'correctInvoice',
    firm.inputs.correction(second.id, { lines: [line('0', '123')] }),
  );
  expect(await meet()).toEqual([]);
  await expectSales(100_00, 23_00);
  expect(await office.balances()).toEqual(before);
});

test('a receipt returned at two tills is refunded once when the needless return is voided', async () => {
  const { office, shop, meet, ring, report, expectSales } = await openWithTill();
  const receipt = await ring(office, 123_00);
  await report(office);
  const { id: tillId } = await shop.run('saveTill', { name: 'Bar' });
  await meet();
  const terms = {
    kind: 'till-return' as const,
    saleId: receipt.id,
    quantities: ['1'],
    method: 'card' as const,
    reason: 'Wada',
  };
  await office.run('recordTillReturn', terms);
  const once = await office.balances();
  const second = await shop.run('recordTillReturn', { ...terms, tillId });
  expect(await meet()).toEqual(['returned-meanwhile']);
  await shop.run('voidTillDocument', { documentId: second.id, reason: 'Dubel' });
  expect(await meet()).toEqual([]);
  await expectSales(0, 0);
  expect(await office.balances()).toEqual(once);
});

test('an invoice fiscalised at two tills is one sale, and is only acknowledged', async () => {
  const { office, shop, firm, meet, tillId, expectSales, acknowledgeAll } = await openWithTill();
  const invoice = await office.run(
    'issueInvoice',
    firm.inputs.invoice({ counterpartyId: firm.ids.consumer }),
  );
  const bar = await shop.run('saveTill', { name: 'Bar' });
  await meet();
  async function fiscalise({ books, run }: typeof office, id: string) {
    const prepared = unwrap(
      await books.query('prepareFiscalising', { id, tillId: id, invoiceId: invoice.id }),
    );
    invariant('intent' in prepared, 'nothing was printed before');
    const job = JSON.parse(prepared.intent.booking) as ReceiptJob;
    await run('bookReceipt', { ...job, mark: null });
    await run('bookDailyReport', {
      kind: 'daily-report',
      tillId: id,
      date: TODAY,
      cashier: 'Kasjer',
      day: null,
    });
  }
  await fiscalise(office, tillId);
  const once = await office.balances();
  await fiscalise(shop, bar.id);
  expect(await meet()).toEqual(['fiscalised-twice']);
  await expectSales(100_00, 23_00);
  expect(await acknowledgeAll()).toEqual([]);
  await expectSales(100_00, 23_00);
  expect(await office.balances()).toEqual(once);
});
