import { expect, test } from 'vitest';
import { addDays, addMonths, daysBetween, formatDate, formatMonth, localDate } from './dates';
import { monthPeriod, parseDate, quarterPeriod } from './dates';

test.each([
  ['2026-12-20', '2026-12-20'],
  ['20.12.2026', '2026-12-20'],
  ['20-12-26', '2026-12-20'],
  ['1/2/2026', '2026-02-01'],
  [' 20.12.2026 r. ', '2026-12-20'],
  ['29.02.2028', '2028-02-29'],
  ['29.02.2026', null],
  ['31.04.2026', null],
  ['0.1.2026', null],
  ['12/20/2026', null],
  ['20.12.202', null],
  ['20.12.1026', null],
  ['20.12', null],
  ['2026-12-20T10:00', null],
  ['', null],
])('%j is the date %s', (typed, date) => {
  expect(parseDate(typed)).toBe(date);
});

test.each([
  ['2026-12-20', 14, '2027-01-03'],
  ['2028-03-01', -1, '2028-02-29'],
  ['2026-03-28', 2, '2026-03-30'],
  ['2026-02-20', 23, '2026-03-15'],
])('%s and %i days is %s', (date, days, later) => {
  expect(addDays(date, days)).toBe(later);
  expect(daysBetween(date, later)).toBe(days);
});

test('months and quarters end on their last day', () => {
  expect([addMonths('2026-12', 1), addMonths('2026-01', -13)]).toEqual(['2027-01', '2024-12']);
  expect(monthPeriod('2028-02')).toEqual({ from: '2028-02-01', to: '2028-02-29' });
  expect(quarterPeriod('2026-12-20')).toEqual({ from: '2026-10-01', to: '2026-12-31' });
  expect(quarterPeriod('2026-04-01')).toEqual({ from: '2026-04-01', to: '2026-06-30' });
});

test('the local date is the wall calendar’s at either end of the day', () => {
  const moments = [new Date(2026, 11, 31, 0, 0), new Date(2026, 11, 31, 23, 59)];
  expect(moments.map(localDate)).toEqual(['2026-12-31', '2026-12-31']);
});

test('dates and months are shown as people write them', () => {
  expect(formatDate('2026-02-01')).toBe('01.02.2026');
  expect(formatMonth('2026-12', 'pl')).toBe('grudzień 2026');
  expect(formatMonth('2026-01', 'en', true)).toBe('Jan');
});
