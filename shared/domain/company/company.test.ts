import { expect, test } from 'vitest';
import { monthPeriod } from '#shared/core/dates';
import { vatFilingDay } from './company';

test.each([
  ['2026-10', '2026-11-25', 'a Wednesday'],
  ['2026-09', '2026-10-26', 'the 25th is a Sunday'],
  ['2026-11', '2026-12-28', 'Christmas and a Sunday come between'],
])('the return for %s is due on %s: %s', (month, due) => {
  expect(vatFilingDay(monthPeriod(month))).toBe(due);
});
