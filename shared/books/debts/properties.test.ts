import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { anyDay, seeded } from '../../../test/support/arbitraries';
import { SETTLEMENT_MOVES } from '../../../test/support/settlement-moves';
import { actionsFavouring, simulate } from '../../../test/support/simulation';
import { openWideFirm } from '../../../test/support/wide-firm';
import { DOCUMENT_LIST_NAMES } from '../documents/queries';

const RUNS = Number(process.env['RUNS'] ?? 5);

const sum = (amounts: readonly number[]) => amounts.reduce((total, amount) => total + amount, 0);

test('a card and a confirmation both come to what the documents left owing on the day', async () => {
  const moves = Object.keys(SETTLEMENT_MOVES) as (keyof typeof SETTLEMENT_MOVES)[];
  const actions = actionsFavouring([...moves, 'payAnyhow', 'undo', 'cancel']);
  const days = fc.integer({ min: 0, max: 200 });
  const property = fc.asyncProperty(actions, anyDay, days, async (history, from, length) => {
    const firm = await openWideFirm();
    const { books } = firm;
    await simulate(firm, books, history);
    const to = addDays(from, length);
    const lists = DOCUMENT_LIST_NAMES.map((list) => books.query('documentBatch', { list }));
    const items = (await Promise.all(lists))
      .flatMap(({ documents }) => documents.flatMap(({ effects }) => effects.openItems))
      .filter(({ date }) => date <= to);
    for (const id of new Set(items.map(({ counterpartyId }) => counterpartyId))) {
      const family = (await books.query('counterpartyFamily', { id })).map((one) => one.id);
      const own = items.filter(({ counterpartyId }) => family.includes(counterpartyId));
      const closing = async (currency: string) => {
        const filters = { counterparty: id, currency };
        const { figures, totals } = await firm.report('counterparty-card', { from, to, filters });
        const [opening = 0, last] = figures.map(({ amounts }) => amounts[0]?.amount);
        expect(opening + totals['debit']! - totals['credit']!).toBe(last);
        return last;
      };
      expect(await closing('')).toBe(sum(own.map(({ amount }) => amount)));
      const lines = await books.query('confirmationLines', { counterpartyId: id, asOf: to });
      for (const currency of ['PLN', 'EUR', 'USD']) {
        const held = own.filter(({ foreign }) => (foreign?.currency ?? 'PLN') === currency);
        const owed = sum(held.map((item) => (item.foreign ?? item).amount));
        const confirmed = lines.filter((line) => line.currency === currency);
        expect([await closing(currency), sum(confirmed.map(({ open }) => open))]).toEqual([
          owed,
          owed,
        ]);
      }
    }
  });
  await fc.assert(property, seeded(RUNS));
});
