import { describe, expect, test } from 'vitest';
import { BOTH_PROTOCOLS } from '../support/fiscal-rig';
import { sellRandomBaskets, sweepFailures } from '../support/fiscal-trials';

const everyByte = (length: number) => Array.from({ length: length + 1 }, (_, place) => place);
/** Before a frame, after its first byte, in its middle, before its last byte, and after it. */
const fivePlaces = (length: number) => [
  ...new Set([0, 1, Math.floor(length / 2), length - 1, length]),
];

describe.each(BOTH_PROTOCOLS)('%s', (protocol) => {
  test.each([
    ['dropped', everyByte],
    ['silent', fivePlaces],
    ['killed', fivePlaces],
    ['power-cut', fivePlaces],
  ] as const)('printer and books hold the same receipts: %s', async (failure, places) => {
    const survived = await sweepFailures(protocol, failure, places);
    console.log(`${protocol}, ${failure}: ${survived} failures survived`);
    expect(survived).toBeGreaterThan(60);
  });

  test('1,000 random baskets are taken, and the day agrees to the grosz', async () => {
    expect(await sellRandomBaskets(protocol, 1000)).toBe(1000);
  });
});
