import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import { COMPANY_ID } from '../../test/support/books';
import { cellsOf, openTradingFirm } from '../../test/support/firm';
import { anyActions, anyDay, anyTerms, simulate } from '../../test/support/simulation';
import { contentOf, indexedDbStorage } from '../../test/support/stores';
import { applyChange } from './apply';
import { createMemoryStorage } from './store/memory-storage';
import { createStore } from './store/store';
import { beginTransaction } from './store/transaction';

const seeded = (numRuns: number) => ({ seed: 2026, numRuns, endOnFailure: true });

test('the ledger balances, and the registers and open items agree with it, for any dates', async () => {
  const accepted = new Set<string>();
  const periods = fc.array(fc.tuple(anyDay, fc.nat(60)), { minLength: 6, maxLength: 6 });
  const property = fc.asyncProperty(anyActions, periods, async (actions, spans) => {
    const firm = await openTradingFirm();
    const { report, balances, table } = firm;
    for (const name of await simulate(firm, firm.books, actions)) accepted.add(name);
    for (const [from, days] of spans) {
      const period = { from, to: addDays(from, days) };
      const { rows, totals } = await report('trial-balance', period);
      expect(totals['debit']).toBe(totals['credit']);

      const moved = (account: string) =>
        cellsOf(rows, 'account', 'debit', 'credit')
          .filter(([number]) => number === account)
          .reduce((sum, [, debit, credit]) => sum + Number(debit) - Number(credit), 0);
      expect((await report('vat-sales', period)).totals['vat']).toBe(0 - moved('221-01'));
      expect((await report('vat-purchases', period)).totals['vat']).toBe(moved('221-02'));

      const closing = await balances({ to: period.to });
      for (const [side, account] of Object.entries({ receivable: '201', payable: '202' })) {
        const items = await table('open-items', { to: period.to, filters: { side } }, 'open');
        expect(items.reduce((sum, [open]) => sum + Number(open), 0)).toBe(closing[account] ?? 0);
      }
    }
    expect(await firm.findings()).toEqual([]);
  });
  await fc.assert(property, seeded(40));
  expect([...accepted].sort()).toEqual([
    'correctInvoice',
    'issueInvoice',
    'recordPayment',
    'recordPurchase',
    'saveCounterparty',
    'settleItems',
    'voidDocument',
  ]);
});

test('books kept in IndexedDB equal their replay, into memory and into IndexedDB', async () => {
  const property = fc.asyncProperty(anyActions, async (actions) => {
    const firm = await openTradingFirm();
    const live = indexedDbStorage();
    await simulate(firm, await firm.open({ storage: live }), actions);
    for (const storage of [createMemoryStorage(), indexedDbStorage()]) {
      await firm.open({ storage });
      expect(await contentOf(storage)).toEqual(await contentOf(live));
    }
  });
  await fc.assert(property, seeded(10));
});

test('the same changes give the same store in any order and any grouping', async () => {
  const property = fc.asyncProperty(anyActions, fc.gen(), async (actions, generate) => {
    const firm = await openTradingFirm();
    await simulate(firm, firm.books, actions);
    const chunk = await firm.host.readJournal(COMPANY_ID, firm.session.deviceId, JOURNAL_START);
    const changes = JSON.parse(chunk.changes) as Change[];
    const shuffled = generate(fc.shuffledSubarray<Change>, changes, { minLength: changes.length });

    const storage = createMemoryStorage();
    const store = createStore(storage);
    while (shuffled.length > 0) {
      const transaction = beginTransaction(store);
      const group = shuffled.splice(0, generate(fc.integer, { min: 1, max: 8 }));
      for (const change of group) await applyChange(transaction, change);
      await transaction.commit();
    }
    expect(await contentOf(storage)).toEqual({ ...(await contentOf(firm.storage)), progress: {} });
  });
  await fc.assert(property, seeded(30));
});

test('an invoice corrected to zero, by way of any other states, leaves nothing', async () => {
  const states = fc.array(anyTerms, { maxLength: 3 });
  const property = fc.asyncProperty(anyTerms, states, async (terms, between) => {
    const { books, inputs, sell, correct, balances, report } = await openTradingFirm();
    const { date, shift, pricing, vatMethod } = terms;
    const dated = { issueDate: date, exemptionBasis: 'art. 43' };
    let { lines } = terms;
    let latest = await sell({
      ...dated,
      saleDate: addDays(date, shift),
      pricing,
      vatMethod,
      lines,
    });
    for (const state of between) {
      lines = [...state.lines, ...lines.slice(state.lines.length)];
      const cause = state.flag ? 'mistake' : 'later-event';
      const input = inputs.correction(latest.id, { ...dated, cause, lines });
      const result = await books.execute('correctInvoice', input, { accepted: 'all' });
      if (result.ok) latest = result.value;
    }
    await correct(latest, { ...dated, lines: lines.map((line) => ({ ...line, quantity: '0' })) });
    expect(await balances()).toEqual({});
    expect((await report('open-items')).rows).toEqual([]);
    expect(Object.values((await report('vat-sales')).totals).filter(Boolean)).toEqual([]);
  });
  await fc.assert(property, seeded(40));
});
