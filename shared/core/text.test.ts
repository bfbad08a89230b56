import { expect, test } from 'vitest';
import { cleanText, compareText, fold, matchesAll, searchTerms } from './text';

test.each([
  ['lodz', 'Hurtownia Łódź', true],
  ['ŻÓŁĆ hurt', 'Hurtownia zolc', true],
  ['lodz krakow', 'Hurtownia Łódź', false],
  ['222-222-22-22', 'Odbiorca 2222222222', true],
  ['PL222-22-22-222', 'Odbiorca 2222222222', true],
  ['2026-12-0001', 'Faktura 2026-12-0001', true],
  ['1 234,50', 'FV/1 1234.50', true],
  ['-123,00', 'FK/1 123.00', true],
  ['woda 0,5', 'Woda 0,5 l', true],
  ['sala 12,', 'Sala 12, parter', true],
  ['', 'anything', true],
])('searching for %j in %j gives %s', (search, text, found) => {
  expect(matchesAll(fold(text), searchTerms(search))).toBe(found);
});

test.each([
  [' <b>&" =1+1 ', false, '<b>&" =1+1'],
  ['a\u0000b\tc\nd', false, 'a b c d'],
  ['a\r\nb\u0007', true, 'a\nb'],
  ['z\u0307', false, 'ż'],
  ['\ud800', false, '\ufffd'],
])('%j, keeping lines %s, is stored as %j', (typed, keepLines, stored) => {
  expect(cleanText(typed, keepLines)).toBe(stored);
});

test('text sorts in Polish order, with numbers by value', () => {
  const sorted = ['FV/2', 'FV/10', 'Lublin', 'Łódź', 'malbork', 'Zabrze', 'Żary'];
  expect(sorted.toReversed().sort(compareText)).toEqual(sorted);
});
