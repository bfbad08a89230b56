import { expect, test } from 'vitest';
import { itemOf, openTradingFirm } from '../../../test/support/firm';

test('a voided purchase leaves nothing in its own month, and its payment is open again', async () => {
  const { buy, pay, cancel, view, report, table, balances, findings } = await openTradingFirm();
  const purchase = await buy({ issueDate: '2026-10-05' });
  await pay({ purpose: 'supplier', date: '2026-11-05', settles: [{ itemId: itemOf(purchase) }] });
  await cancel(purchase);

  const october = { from: '2026-10-01', to: '2026-10-31' };
  expect(await balances(october)).toEqual({});
  expect(await table('vat-purchases', october, 'vat')).toEqual([[23_00], [-23_00]]);
  expect(await table('open-items', october, 'number')).toEqual([]);
  expect(await table('open-items', {}, 'number', 'open')).toEqual([['OB/1/11/2026', 123_00]]);
  expect(await report('purchases')).toMatchObject({
    rows: [{ style: 'void' }],
    totals: { gross: 0 },
  });
  expect((await view(purchase.id)).followers).toMatchObject([{ number: 'AN/1/12/2026' }]);
  expect(await findings()).toEqual([]);
});

test('a voided payment reopens its invoice, and keeps its number', async () => {
  const { sell, pay, cancel, view, report } = await openTradingFirm();
  const invoice = await sell();
  await cancel(await pay({ settles: [{ itemId: itemOf(invoice) }] }));
  expect(await view(invoice.id)).toMatchObject({ entry: { open: 123_00 }, settlements: [] });
  expect((await report('payments')).totals).toEqual({ received: 0, paid: 0 });
  expect((await pay()).number).toBe('OB/2/12/2026');
});

test('what cannot be voided', async () => {
  const { sell, buy, cancel, objections, balances } = await openTradingFirm();
  const voiding = ({ id }: { id: string }, reason = 'Pomyłka') =>
    objections('voidDocument', { documentId: id, reason });
  const purchase = await buy();
  const correction = await buy({ correctedId: purchase.id, parts: [{ rate: '23', net: '-10' }] });
  expect(await voiding(purchase)).toEqual(['has-corrections']);
  expect(await voiding(correction, '')).toEqual(['required@reason']);
  expect(await voiding(await cancel(correction))).toEqual(['not-found@documentId']);
  expect(await voiding(correction)).toEqual(['already-voided']);
  expect(await voiding(purchase)).toEqual([]);
  expect(await balances()).toEqual({});
  expect(await voiding(await sell())).toEqual(['not-found@documentId']);
});
