import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal';
import { amountToText, apportion, formatMoney, hundredths, roundToAmount } from './money';

test.each([
  ['56.525', 56_53],
  ['-56.525', -56_53],
  ['1.005', 1_01],
  ['0.0049999', 0],
  ['-0.004', 0],
  ['9999999999.994', 9_999_999_999_99],
])('%s rounds to %i hundredths', (value, count) => {
  expect(roundToAmount(new Decimal(value))).toBe(count);
});

test.each([0.5, Number.NaN, Infinity, 2 ** 53])('%d is not an amount', (count) => {
  expect(() => hundredths(count)).toThrow('safe whole number');
});

test.each([
  [0, '0.00', '0,00 zł', '0.00 PLN'],
  [-5, '-0.05', '-0,05 zł', '-0.05 PLN'],
  [1234_56, '1234.56', '1 234,56 zł', '1,234.56 PLN'],
])('%i hundredths are written %s, %s and %s', (count, plain, polish, english) => {
  const amount = hundredths(count);
  expect(amountToText(amount)).toBe(plain);
  expect(formatMoney(amount, 'pl')).toBe(polish.replaceAll(' ', '\u00a0'));
  expect(formatMoney(amount, 'en')).toBe(english.replaceAll(' ', '\u00a0'));
});

test('shares add up to the total, and each is within a grosz of its exact part', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 1 });
  const property = fc.property(fc.integer(), weights, (total, sizes) => {
    const shares = apportion(hundredths(total), sizes.map(hundredths));
    const whole = BigInt(sizes.reduce((sum, size) => sum + size));
    expect(shares.reduce((sum, share) => sum + share, 0)).toBe(total);
    shares.forEach((share, index) => {
      const error = BigInt(share) * whole - BigInt(total) * BigInt(sizes[index]!);
      expect(error <= whole && error >= -whole).toBe(true);
    });
  });
  fc.assert(property, { seed: 1 });
});
