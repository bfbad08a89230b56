import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { compensationInEuros, compensationRateDay } from './compensation';
import { daysOf, interestPeriods, type InterestPeriod } from './interest';
import { legalRateOn, maximumRateOn, mayBeOutdated, rateTableWith } from './interest-rates';
import type { InterestTerms } from './interest-rates';

const TABLE = rateTableWith([]);
const STATUTORY: InterestTerms = { kind: 'statutory', rate: null };
const COMMERCIAL: InterestTerms = { kind: 'commercial', rate: null };

type Dated = readonly (readonly [string, number])[];
const dated = (all: Dated) => all.map(([date, amount]) => ({ date, amount: hundredths(amount) }));

function reckon(
  dues: Dated,
  paid: Dated,
  until: string,
  terms = STATUTORY,
  charged: InterestPeriod[] = [],
) {
  return interestPeriods(
    { dues: dated(dues), payments: dated(paid), charged },
    terms,
    TABLE,
    until,
  );
}

// prettier-ignore
test.each<[string, Dated, Dated, string, InterestTerms, (string | number)[][]]>([
  ['a change of rate', [['2026-02-20', 10_000_00]], [['2026-03-15', 10_000_00]], '2026-12-20', STATUTORY,
    [[12, '9.5', 31_23], [11, '9.25', 27_88]]],
  ['a part payment', [['2026-04-10', 10_000_00]], [['2026-04-20', 4000_00]], '2026-04-30', STATUTORY,
    [[10, '9.25', 25_34], [10, '9.25', 15_21]]],
  ['payment on the due date', [['2026-04-10', 100_00]], [['2026-04-10', 100_00]], '2026-12-20', STATUTORY, []],
  ['due on Easter Saturday, paid on Tuesday', [['2026-04-04', 100_00]], [['2026-04-07', 100_00]], '2026-12-20', STATUTORY, []],
  ['due on Saturday, paid on Tuesday', [['2026-04-11', 10_000_00]], [['2026-04-14', 10_000_00]], '2026-12-20', STATUTORY,
    [[1, '9.25', 2_53]]],
  ['the commercial rate keeps to half-years', [['2026-02-20', 10_000_00]], [], '2026-07-10', COMMERCIAL,
    [[130, '14', 498_63], [10, '13.75', 37_67]]],
  ['an unchanged rate is not split', [['2024-06-20', 10_000_00]], [], '2024-07-10', COMMERCIAL, [[20, '15.75', 86_30]]],
  ['a contract above the maximum', [['2026-02-20', 10_000_00]], [], '2026-03-15', { kind: 'contractual', rate: '18.75' },
    [[12, '18.75', 61_64], [11, '18.5', 55_75]]],
  ['instalments, one paid early', [['2026-04-10', 1000_00], ['2026-04-20', 1000_00]], [['2026-04-01', 400_00]], '2026-04-30', STATUTORY,
    [[10, '9.25', 1_52], [10, '9.25', 4_05]]],
])('%s', (_, dues, paid, until, terms, expected) => {
  const periods = reckon(dues, paid, until, terms);
  expect(periods.map((one) => [daysOf(one), one.rate, one.interest])).toEqual(expected);
});

test('notes issued one after another charge each złoty for each day exactly once', () => {
  const day = fc.integer({ min: 0, max: 400 }).map((days) => addDays('2025-06-02', days));
  const amounts = fc.array(fc.tuple(day, fc.integer({ min: 1, max: 1_000_000 })), { maxLength: 3 });
  const weight = (periods: InterestPeriod[]) =>
    periods.reduce((sum, one) => sum + one.base * daysOf(one), 0);
  fc.assert(
    fc.property(amounts, amounts, fc.array(day, { maxLength: 3 }), (dues, paid, stops) => {
      const charged: InterestPeriod[] = [];
      for (const until of [...stops, '2026-12-20'])
        charged.push(...reckon(dues, paid, until, STATUTORY, charged));
      expect(weight(charged)).toBe(weight(reckon(dues, paid, '2026-12-20')));
    }),
    { numRuns: 60, seed: 1 },
  );
});

// The commercial rates since 2024 are those of the notices in Monitor Polski.
test.each([
  ['2016-01-01', '7', '9.5', '9.5', '14'],
  ['2020-06-01', '5.6', '11.5', '9.5', '11.2'],
  ['2024-01-01', '11.25', '15.75', '13.75', '22.5'],
  ['2025-07-03', '10.5', '15.25', '13.25', '21'],
  ['2026-06-30', '9.25', '14', '12', '18.5'],
  ['2026-07-01', '9.25', '13.75', '11.75', '18.5'],
])('the rates of %s', (day, ...expected) => {
  const kinds = ['statutory', 'commercial', 'healthcare'] as const;
  const rates = kinds.map((kind) => legalRateOn(TABLE, kind, day));
  expect([...rates, maximumRateOn(TABLE, day)]).toEqual(expected);
});

test('an entry of the user’s sets the rate, and renews trust in the table', () => {
  const entry = {
    id: 'a',
    validFrom: '2026-11-05',
    rate: '3.5',
    source: '',
    checkedOn: '2027-01-04',
  };
  const table = rateTableWith([{ ...entry, withdrawn: false }]);
  expect(legalRateOn(table, 'statutory', '2026-11-05')).toBe('9');
  expect(legalRateOn(table, 'commercial', '2027-01-01')).toBe('13.5');
  expect(mayBeOutdated(TABLE, 'commercial', '2026-12-31')).toBe(false);
  expect(mayBeOutdated(TABLE, 'commercial', '2027-01-01')).toBe(true);
  expect(mayBeOutdated(TABLE, 'statutory', '2026-12-20')).toBe(true);
  expect(mayBeOutdated(table, 'statutory', '2027-01-20')).toBe(false);
  expect(rateTableWith([{ ...entry, withdrawn: true }])).toEqual(TABLE);
});

test.each([
  [5000_00, '2026-06-10', 40_00, '2026-05-29'],
  [5000_01, '2026-06-10', 70_00, '2026-05-29'],
  [49_999_99, '2026-01-15', 70_00, '2025-12-31'],
  [50_000_00, '2026-10-31', 100_00, '2026-10-30'],
  [50_000_00, '2019-12-16', 40_00, '2019-11-29'],
])('a debt of %i due on %s earns %i euro cents at the rate of %s', (debt, due, euros, day) => {
  expect(compensationInEuros(hundredths(debt), due)).toBe(euros);
  expect(compensationRateDay(due)).toBe(day);
});
