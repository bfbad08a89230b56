/** The quick form of test/long/fiscal-trials.test.ts. */
import { describe, expect, test } from 'vitest';
import { BOTH_PROTOCOLS } from '../../../../test/support/fiscal-rig';
import { sellRandomBaskets, sweepFailures } from '../../../../test/support/fiscal-trials';

describe.each(BOTH_PROTOCOLS)('%s', (protocol) => {
  test.each([
    ['dropped', 'inside', (length: number) => [Math.floor(length / 2)]],
    ['killed', 'after', (length: number) => [length]],
  ] as const)('printer and books agree when %s %s any frame', async (failure, _, places) => {
    expect(await sweepFailures(protocol, failure, places)).toBeGreaterThan(15);
  });

  test('random baskets are taken, and the day agrees to the grosz', async () => {
    expect(await sellRandomBaskets(protocol, 25)).toBe(25);
  });
});
