import { assert, constantFrom, integer, property, array, record } from 'fast-check';
import { expect, test } from 'vitest';
import { addDays, type ClosedPeriod } from '#shared/core/dates';
import { checkPlaceholders, fillPlaceholders } from './placeholders';
import {
  BILLED_PERIODS,
  INTERVALS,
  openPeriods,
  periodsToIssueBy,
  scheduleAfter,
  type Schedule,
} from './schedule';

const MONTHLY: Schedule = {
  interval: 'monthly',
  day: 1,
  bills: 'current',
  validFrom: '2026-01-01',
  validTo: null,
  byCalendar: false,
};

function firstThree(changes: Partial<Schedule>, taken: ClosedPeriod[] = []) {
  return periodsToIssueBy({ ...MONTHLY, ...changes }, taken, '2031-01-01')
    .slice(0, 3)
    .map(({ from, to, issueDay, part }) => `${from} ${to} on ${issueDay}${part ? '!' : ''}`);
}

// prettier-ignore
test.each<[string, Partial<Schedule>, string[]]>([
  ['the last day', { day: 31 },
    ['2026-01-01 2026-01-31 on 2026-01-31', '2026-02-01 2026-02-28 on 2026-02-28', '2026-03-01 2026-03-31 on 2026-03-31']],
  ['the 30th in a leap year', { day: 30, validFrom: '2028-02-01', validTo: '2028-03-31' },
    ['2028-02-01 2028-02-29 on 2028-02-29', '2028-03-01 2028-03-31 on 2028-03-30']],
  ['in arrears, to the end of the contract', { day: 5, bills: 'previous', validFrom: '2026-11-01', validTo: '2026-12-31' },
    ['2026-11-01 2026-11-30 on 2026-12-05', '2026-12-01 2026-12-31 on 2027-01-05']],
  ['quarters in advance', { interval: 'quarterly', day: 20, bills: 'next', validTo: '2026-06-30' },
    ['2026-01-01 2026-03-31 on 2025-12-20', '2026-04-01 2026-06-30 on 2026-03-20']],
  ['a year from mid-month', { interval: 'yearly', validFrom: '2026-03-15', validTo: '2027-03-14' },
    ['2026-03-15 2027-03-14 on 2026-04-01']],
  ['a contract of the 31st', { day: 31, validFrom: '2026-01-31' },
    ['2026-01-31 2026-02-27 on 2026-01-31', '2026-02-28 2026-03-30 on 2026-02-28', '2026-03-31 2026-04-29 on 2026-03-31']],
  ['calendar months from mid-month', { byCalendar: true, day: 5, validFrom: '2026-03-15', validTo: '2026-04-30' },
    ['2026-03-15 2026-03-31 on 2026-03-15!', '2026-04-01 2026-04-30 on 2026-04-05']],
  ['calendar quarters in arrears', { byCalendar: true, interval: 'quarterly', bills: 'previous', validFrom: '2026-02-10', validTo: '2026-06-30' },
    ['2026-02-10 2026-03-31 on 2026-04-01!', '2026-04-01 2026-06-30 on 2026-07-01']],
  ['an end within a period', { validTo: '2026-02-10' },
    ['2026-01-01 2026-01-31 on 2026-01-01', '2026-02-01 2026-02-10 on 2026-02-01!']],
])('%s', (_, changes, expected) => {
  expect(firstThree(changes)).toEqual(expected);
});

test('a schedule made quarterly is laid around the months already billed', () => {
  const taken = [
    { from: '2026-01-01', to: '2026-01-31' },
    { from: '2026-06-01', to: '2026-06-30' },
  ];
  expect(firstThree({ interval: 'quarterly' }, taken)).toEqual([
    '2026-02-01 2026-04-30 on 2026-02-01',
    '2026-05-01 2026-05-31 on 2026-05-01!',
    '2026-07-01 2026-09-30 on 2026-07-01',
  ]);
});

test('however the schedule is edited, each day is billed exactly once', () => {
  const edit = record({
    interval: constantFrom(...INTERVALS),
    bills: constantFrom(...BILLED_PERIODS),
    day: integer({ min: 1, max: 31 }),
    validFrom: integer({ min: 0, max: 400 }).map((days) => addDays('2026-01-01', days)),
  });
  const whole = { ...MONTHLY, validTo: '2028-12-31' };
  assert(
    property(array(edit, { maxLength: 8 }), (edits) => {
      const taken: ClosedPeriod[] = [];
      for (const changes of edits) {
        const next = openPeriods({ ...whole, ...changes }, taken).next().value;
        if (next) taken.push(next);
      }
      const all = [...taken, ...openPeriods(whole, taken)].sort((a, b) =>
        a.from.localeCompare(b.from),
      );
      const following = all.map(({ to }) => addDays(to, 1));
      expect([...all.map(({ from }) => from), '2029-01-01']).toEqual(['2026-01-01', ...following]);
    }),
  );
});

test.each([
  ['2026-12-10', '2026-12-10', null, ['monthly', 10, 'current', '2027-01-01']],
  ['2026-12-03', '2026-11-30', null, ['monthly', 3, 'previous', '2026-12-01']],
  ['2026-11-30', '2026-11-30', null, ['monthly', 31, 'current', '2026-12-01']],
  ['2026-12-15', '2027-03-31', '2027-01-01', ['quarterly', 15, 'next', '2027-04-01']],
])('an invoice of %s, sold on %s, is carried on', (issueDate, saleDate, periodStart, expected) => {
  const { interval, day, bills, validFrom } = scheduleAfter({ issueDate, saleDate, periodStart });
  expect([interval, day, bills, validFrom]).toEqual(expected);
});

test('placeholders answer in their own language, and a misspelt one is caught', () => {
  const december = { from: '2026-12-01', to: '2026-12-31' };
  expect(
    fillPlaceholders('{Miesiac} {rok}, {month}, Q{quarter}, {od}–{do}, {okres}', december),
  ).toBe('grudzień 2026, December, Q4, 01.12.2026–31.12.2026, grudzień 2026');
  expect(checkPlaceholders('Za {miesiąć} i {msc}', 'notes')[0]?.message.en).toContain('{msc}');
});
