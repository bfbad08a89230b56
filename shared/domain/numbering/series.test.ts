import { expect, test } from 'vitest';
import {
  checkMask,
  defaultMask,
  formatNumber,
  placeInSeries,
  SERIES_KINDS,
  type Series,
} from './series';

test.each([
  ['FV/{N}/{MM}/{RRRR}', 'monthly', 7, 'FV/7/02/2026', '2026-02'],
  ['{RR}{MM}{NNNN}', 'monthly', 12, '26020012', '2026-02'],
  ['{NN}-{RRRR}', 'yearly', 123, '123-2026', '2026'],
  ['(A+B).$&/{N}/{RR}', 'yearly', 1, '(A+B).$&/1/26', '2026'],
] as const)('%s, reset %s, at %i gives %s', (mask, reset, counter, number, period) => {
  const series = { id: 'series', mask, reset } as Series;
  expect(checkMask(mask, reset)).toBeNull();
  expect(formatNumber(mask, '2026-02-15', counter)).toBe(number);
  expect(placeInSeries(series, number.toLowerCase())).toEqual({
    seriesId: 'series',
    period,
    counter,
  });
});

test.each(['FV/7/2026', 'FK/007/2026', 'FV/0007/2026', 'FV/007/26'])(
  'FV/{NNN}/{RRRR} never prints %s',
  (number) => {
    const series = { mask: 'FV/{NNN}/{RRRR}', reset: 'yearly' } as Series;
    expect(placeInSeries(series, number)).toBeNull();
  },
);

test.each([
  ['FV/{N}/{DD}/{RRRR}', 'yearly', 'mask-unknown-token'],
  ['FV/{N/{RRRR}', 'yearly', 'mask-unknown-token'],
  ['FV/{RRRR}', 'yearly', 'mask-needs-counter'],
  ['{N}/{NN}/{RRRR}', 'yearly', 'mask-needs-counter'],
  ['FV/{N}/{MM}', 'monthly', 'mask-needs-year'],
  ['FV/{N}/{RRRR}', 'monthly', 'mask-needs-month'],
] as const)('%s, reset %s, is refused: %s', (mask, reset, code) => {
  expect(checkMask(mask, reset)?.code).toBe(code);
});

test('no two kinds of document start with the same mask', () => {
  expect(new Set(SERIES_KINDS.map(defaultMask)).size).toBe(SERIES_KINDS.length);
});
