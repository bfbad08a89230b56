import { expect, test } from 'vitest';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { BLANK_RATE } from '../money/rate-values';
import { restOf, shareOut, type ShareValues } from './payment-shares';

/** Only what the sharing reads. An item in euro was booked at 4,20. */
function item(id: string, open: number, currency = 'PLN') {
  const foreign = currency === 'PLN' ? undefined : { currency, open, rate: '4.2' };
  return { id, open, foreign } as OpenItemEntry;
}

const ITEMS = {
  a: item('a', 100_00),
  b: item('b', 50_00),
  x: item('x', 100_00, 'EUR'),
  y: item('y', 300_00, 'EUR'),
};

function valuesOf(amount: string, shares: ShareValues['shares'] = {}): ShareValues {
  return { amount, shares, currency: 'PLN', exchangeRate: BLANK_RATE, writesOffRest: false };
}

// prettier-ignore
test.each<[string, (keyof typeof ITEMS)[], ShareValues['shares'], string[]]>([
  ['120', ['a', 'b'], {}, ['a 10000 10000', 'b 2000 2000']],
  ['120', ['a', 'b'], { b: { amount: '50' } }, ['b 5000 5000', 'a 7000 7000']],
  ['1820', ['x', 'y', 'a'], {}, ['a 10000 10000', 'x 43000 10000', 'y 129000 30000']],
  ['840', ['x', 'y'], {}, ['x 42000 10000', 'y 42000 10000']],
  ['500', ['x'], {}, ['x 42000 10000']],
  ['215', ['x'], { x: { itemAmount: '50' } }, ['x 21500 5000']],
])('%s zł for %j, with %j typed', (amount, ticked, typed, expected) => {
  const shares = shareOut(valuesOf(amount, typed), ticked.map((id) => ITEMS[id]));
  expect(shares.map((one) => `${one.item.id} ${one.paid} ${one.settled}`)).toEqual(expected);
});

test.each([
  ['99,63', { amount: 37, isExcess: false }],
  ['103', { amount: 3_00, isExcess: true }],
  ['60', null],
  ['100', null],
])('paying %s for 100,00 offers to write off %j', (amount, rest) => {
  const values = valuesOf(amount);
  expect(restOf(values, shareOut(values, [ITEMS.a]))).toEqual(rest && { ...rest, currency: 'PLN' });
});
