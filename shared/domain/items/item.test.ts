import { expect, test } from 'vitest';
import { isValidEan, isValidPkwiu } from './item';
import { convertPrice } from './price';

test.each([
  ['5901234123457', true],
  ['96385074', true],
  ['036000291452', true],
  ['15901234123454', true],
  ['5901234123458', false],
  ['9501234123457', false],
  ['590123412', false],
  ['590123412345x', false],
])('the EAN %s is valid: %s', (code, valid) => {
  expect(isValidEan(code)).toBe(valid);
});

test.each([
  ['62', true],
  ['62.01', true],
  ['62.01.11.0', true],
  ['6', false],
  ['62.', false],
  ['62.0.11', false],
])('the PKWiU symbol %s is valid: %s', (code, valid) => {
  expect(isValidPkwiu(code)).toBe(valid);
});

test.each([
  ['100', '23', 'net', 'gross', '123.00'],
  ['29', '22', 'gross', 'net', '23.77'],
  ['10', 'zw', 'net', 'gross', '10.00'],
  ['0.1234', '23', 'net', 'net', '0.1234'],
] as const)('%s at %s from %s to %s is %s', (price, rate, from, to, converted) => {
  expect(convertPrice(price, rate, from, to)).toBe(converted);
});
