import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { isWorkingDay, lastWorkingDayBefore, nthWorkingDay } from './working-days';

test.each([
  ['2026-12-18', '2026-12-17'],
  ['2026-12-20', '2026-12-18'],
  ['2026-12-28', '2026-12-23'],
  ['2024-12-27', '2024-12-24'],
  ['2027-01-04', '2026-12-31'],
  ['2026-01-07', '2026-01-05'],
  ['2010-01-07', '2010-01-06'],
  ['2026-04-07', '2026-04-03'],
  ['2026-06-05', '2026-06-03'],
  ['2018-11-13', '2018-11-09'],
  ['2019-11-13', '2019-11-12'],
  // The two kinds of year in which Gauss's rule moves Easter a week back: 18 and 19 April.
  ['2049-04-20', '2049-04-16'],
  ['2076-04-21', '2076-04-17'],
])('the last working day before %s is %s', (date, expected) => {
  expect(lastWorkingDayBefore(date)).toBe(expected);
});

test.each([
  ['2026-12', 1, '2026-12-01'],
  ['2027-01', 1, '2027-01-04'],
  ['2027-01', 5, '2027-01-11'],
  ['2026-05', 3, '2026-05-06'],
])('in %s, working day %i is %s', (month, count, expected) => {
  expect(nthWorkingDay(month, count)).toBe(expected);
});

test('2026 has 261 weekdays, of which 8 are holidays', () => {
  const days = Array.from({ length: 365 }, (_, index) => addDays('2026-01-01', index));
  expect(days.filter(isWorkingDay)).toHaveLength(253);
});
