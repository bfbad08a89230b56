import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { PURCHASE_VARIANT_NAMES, SALE_VARIANT_NAMES } from '#shared/domain/documents/variants';
import { TILL_KIND_NAMES } from '#shared/domain/till/documents';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import { COMPANY_ID } from '../../test/support/books';
import { cellsOf } from '../../test/support/firm';
import { anyDay, seeded } from '../../test/support/arbitraries';
import { anyActions, simulate } from '../../test/support/simulation';
import { contentOf, indexedDbStorage } from '../../test/support/stores';
import { openWideFirm } from '../../test/support/wide-firm';
import { applyChange } from './apply';
import { readProgress } from './progress';
import { createMemoryStorage } from './store/memory-storage';
import { createStore } from './store/store';
import { beginTransaction } from './store/transaction';

const SETTLEMENT_ACCOUNTS = ['201', '202', '234', '249'];

test('the ledger balances, and the registers and open items agree with it, for any dates', async () => {
  const accepted = new Set<string>();
  const periods = fc.array(fc.tuple(anyDay, fc.nat(60)), { minLength: 6, maxLength: 6 });
  const property = fc.asyncProperty(anyActions, periods, async (actions, spans) => {
    const firm = await openWideFirm();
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
      const items = await table('open-items', { to: period.to }, 'homeOpen');
      expect(items.reduce((sum, [open]) => sum + Number(open), 0)).toBe(
        SETTLEMENT_ACCOUNTS.reduce((sum, account) => sum + Number(closing[account] ?? 0), 0),
      );
    }
    expect(await firm.findings()).toEqual([]);
  });
  await fc.assert(property, seeded(50));
  const all = Object.keys({
    ...DOCUMENT_KIND_NAMES,
    ...SALE_VARIANT_NAMES,
    ...PURCHASE_VARIANT_NAMES,
  });
  // The till's later documents need a run of its moves, which the long tests give them.
  const atTill = [...Object.keys(TILL_KIND_NAMES), 'from-receipt'];
  const wanted = [...all.filter((name) => !atTill.includes(name)), 'receipt'];
  const missed = [...wanted, 'settleItems', 'saveCounterparty'].filter(
    (name) => !accepted.has(name),
  );
  expect(missed).toEqual([]);
});

test('books kept in IndexedDB equal their replay, into memory and into IndexedDB', async () => {
  const property = fc.asyncProperty(anyActions, async (actions) => {
    const firm = await openWideFirm();
    const live = indexedDbStorage();
    await simulate(firm, await firm.open({ storage: live }), actions);
    for (const storage of [createMemoryStorage(), indexedDbStorage()]) {
      await firm.open({ storage });
      expect(await contentOf(storage)).toEqual(await contentOf(live));
    }
  });
  await fc.assert(property, seeded(6));
});

test('the same changes give the same store in any order and any grouping', async () => {
  const property = fc.asyncProperty(anyActions, fc.gen(), async (actions, generate) => {
    const firm = await openWideFirm();
    await simulate(firm, firm.books, actions);
    const changes: Change[] = [];
    const { journals } = await readProgress(createStore(firm.storage));
    const end = journals[firm.session.deviceId]!.offset;
    for (let position = JOURNAL_START; position.offset < end;) {
      const chunk = await firm.host.readJournal(COMPANY_ID, firm.session.deviceId, position);
      changes.push(...(JSON.parse(chunk.changes) as Change[]));
      ({ position } = chunk);
    }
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
  await fc.assert(property, seeded(20));
});
