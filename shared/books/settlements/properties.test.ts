import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { SETTLEMENT_ACCOUNTS } from '#shared/domain/ledger/chart';
import { anyDay, seeded } from '../../../test/support/arbitraries';
import { actionsFavouring, allDocuments, simulate } from '../../../test/support/simulation';
import { SETTLEMENT_MOVES } from '../../../test/support/settlement-moves';
import { openWideFirm } from '../../../test/support/wide-firm';
import { readOpenItemsOn } from './queries';

function tally(amounts: readonly (readonly [key: string, amount: number])[]) {
  const sums: Record<string, number> = {};
  for (const [key, amount] of amounts) sums[key] = (sums[key] ?? 0) + amount;
  return Object.fromEntries(Object.entries(sums).filter(([, sum]) => sum !== 0));
}

function keyed(account: string, amount: number, foreign?: { currency: string; amount: number }) {
  const currency = foreign?.currency ?? 'PLN';
  return [
    [`${account} ${currency} in PLN`, amount],
    [`${account} ${currency}`, foreign?.amount ?? amount],
  ] as const;
}

test('open items equal the settlement accounts at any date, in PLN and in currency', async () => {
  const accepted = new Set<string>();
  const moves = Object.keys(SETTLEMENT_MOVES) as (keyof typeof SETTLEMENT_MOVES)[];
  const actions = actionsFavouring([
    ...moves,
    'payAnyhow',
    'payAnyhow',
    'undo',
    'takeStatement',
    'explain',
    'unmatch',
    'cancel',
    'cancel',
  ]);
  const days = fc.array(anyDay, { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(actions, days, async (history, dates) => {
    const firm = await openWideFirm();
    const { books } = firm;
    for (const name of await simulate(firm, books, history)) accepted.add(name);
    const postings = (await allDocuments(books))
      .flatMap(({ effects }) => effects.postings)
      .filter(({ account }) => SETTLEMENT_ACCOUNTS.includes(account));
    for (const day of [...dates.map((date, index) => addDays(date, 12 * index)), '2027-12-31']) {
      const posted = postings
        .filter(({ date }) => date <= day)
        .flatMap(({ account, side, amount, foreign }) =>
          keyed(account, amount, foreign).map(
            ([key, value]) => [key, side === 'debit' ? value : -value] as const,
          ),
        );
      const open = (await books.inspect(({ store }) => readOpenItemsOn(store, day))).flatMap(
        ({ account, open: amount, foreign }) =>
          keyed(account, amount, foreign && { ...foreign, amount: foreign.open }),
      );
      expect(tally(open)).toEqual(tally(posted));
    }
    expect(await firm.findings()).toEqual([]);
  });
  await fc.assert(property, seeded(8));
  const kinds = ['set-off', 'write-off', 'clearing', 'unsettling', 'instalment-plan', 'keyed-item'];
  const missed = [...kinds, 'settleMany', 'voiding'].filter((name) => !accepted.has(name));
  expect(missed).toEqual([]);
});
