/** `npm run simulate` runs 10,000 seeds. SEEDS and FIRST_SEED choose others. */
import { expect, test } from 'vitest';
import { openStartingFirm } from '../support/desks/firm';
import { runSeeds } from '../support/desks/run';

const FIRST = Number(process.env['FIRST_SEED'] ?? 1);
const COUNT = Number(
  process.env['SEEDS'] ?? (process.env['npm_lifecycle_event'] === 'simulate' ? 10_000 : 200),
);
const IN_ONE_TEST = 50;

const runs = Array.from({ length: Math.ceil(COUNT / IN_ONE_TEST) }, (_, index) => {
  const done = index * IN_ONE_TEST;
  return [FIRST + done, Math.min(IN_ONE_TEST, COUNT - done)] as const;
});

test.each(runs)('desks end with the same books, from seed %i, %i seeds', async (first, count) => {
  const met = await runSeeds(await openStartingFirm(), first, count);
  const usual =
    count < IN_ONE_TEST
      ? []
      : [
          'handOver',
          'takeOver',
          'resolveConflict',
          'settled-twice',
          'entered-twice',
          'number-repeated',
        ];
  expect(usual.filter((name) => !met.has(name))).toEqual([]);
});
