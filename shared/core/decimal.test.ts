import { expect, test } from 'vitest';
import { formatDecimal, parseDecimal } from './decimal';

test.each([
  ['1 234,5', '1234.5'],
  ['1\u00a0234\u202f567,89', '1234567.89'],
  ['1234.50', '1234.5'],
  ['1.234,50', '1234.5'],
  ['1,234,567.50', '1234567.5'],
  ['1,234', '1.234'],
  [' 12,50 zł ', '12.5'],
  ['12PLN', '12'],
  ['8,5%', '8.5'],
  [',5', '0.5'],
  ['7,', '7'],
  ['+3', '3'],
  ['−110.7', '-110.7'],
  ['-0', '0'],
  ['123456789012.12345678', '123456789012.12345678'],
])('%j is read as %s', (typed, value) => {
  expect(parseDecimal(typed)?.toFixed()).toBe(value);
});

// prettier-ignore
test.each([
  '', '-', ',', 'zł', '12 34', '1,2,3', '1.234.567', '1.23,45', '1e3', '0x10', 'NaN', 'Infinity', '--1',
  '5-', '-110.7 €',
])('%j is not a number', (typed) => {
  expect(parseDecimal(typed)).toBeNull();
});

test.each([
  ['1234.5', 2, '1\u00a0234,50', '1,234.50'],
  ['-1234567', 0, '-1\u00a0234\u00a0567', '-1,234,567'],
  ['-123', 0, '-123', '-123'],
  ['313.224912', 2, '313,224912', '313.224912'],
])('%s with %i places is shown as %s or %s', (value, places, polish, english) => {
  expect(formatDecimal(value, 'pl', places)).toBe(polish);
  expect(formatDecimal(value, 'en', places)).toBe(english);
});
