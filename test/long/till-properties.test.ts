import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TILL_KIND_NAMES } from '#shared/domain/till/documents';
import { seeded } from '../support/arbitraries';
import { actionsFavouring, allDocuments, simulate } from '../support/simulation';
import { openWideFirm } from '../support/wide-firm';

test('whatever happens at the till, the cash takings account holds just what is not yet booked', async () => {
  const accepted = new Set<string>();
  const actions = actionsFavouring(Array<'till'>(120).fill('till'));
  const property = fc.asyncProperty(actions, async (moves) => {
    const firm = await openWideFirm();
    for (const name of await simulate(firm, firm.books, moves)) accepted.add(name);
    const { tills, firstTillId: tillId } = await firm.books.query('tills', undefined);
    await firm.run('bookDailyReport', {
      kind: 'daily-report',
      tillId,
      date: '2026-12-20',
      cashier: '',
      day: null,
    });
    const balances = await firm.balances();
    expect((balances['100-01'] ?? 0) + (balances['145'] ?? 0)).toBe(tills[0]?.cash);
    expect(balances['145'] ?? 0).toBeLessThanOrEqual(0);
    expect((await firm.report('vat-sales')).totals['vat']).toBe(0 - (balances['221-01'] ?? 0));
    for (const one of await allDocuments(firm.books))
      if (one.kind === 'receipt' && one.invoice) accepted.add('fiscalised');
    expect(await firm.findings()).toEqual([]);
  });
  await fc.assert(property, seeded(10));
  const all = [...Object.keys(TILL_KIND_NAMES), 'from-receipt', 'fiscalised', 'voidTillDocument'];
  expect(all.filter((name) => !accepted.has(name))).toEqual([]);
});
