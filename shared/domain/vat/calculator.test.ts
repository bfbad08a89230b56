import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { fromGross, inferRate, lineValue, PRICINGS, sumTotals, totalsByLine } from './calculator';
import { totalsByRate, VAT_METHODS } from './calculator';

/** Half away from zero, in whole numbers only. */
function divide(dividend: bigint, divisor: bigint): number {
  if (dividend < 0n) return 0 - divide(-dividend, divisor);
  return Number((2n * dividend + divisor) / (2n * divisor));
}

const scaled = (count: bigint, places: number) => `${count}e-${places}`;

test('a line is quantity × price × (1 − discount), rounded once', () => {
  const property = fc.property(
    fc.bigInt(-(10n ** 10n), 10n ** 10n),
    fc.bigInt(0n, 10n ** 13n),
    fc.bigInt(-10_000n, 10_000n),
    (quantity, price, discount) => {
      const value = lineValue({
        quantity: scaled(quantity, 6),
        price: scaled(price, 8),
        discount: scaled(discount, 2),
      });
      expect(value).toBe(divide(quantity * price * (10_000n - discount), 10n ** 16n));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('VAT by rate is exact, and the lines’ own shares add up to it', () => {
  const line = fc.record({
    rate: fc.constantFrom('23', '8', '5', '0', 'zw', 'np'),
    value: fc.integer({ min: -10_000, max: 10_000_000 }).map(hundredths),
  });
  const rules = fc.record({
    pricing: fc.constantFrom(...PRICINGS),
    vatMethod: fc.constantFrom(...VAT_METHODS),
  });
  const property = fc.property(fc.array(line), rules, (lines, rule) => {
    const totals = totalsByRate(lines, rule);
    expect(totals).toHaveLength(new Set(lines.map(({ rate }) => rate)).size);
    for (const { rate, ...total } of totals) {
      const values = lines.filter((one) => one.rate === rate).map(({ value }) => value);
      const sum = values.reduce((left, right) => left + right, 0);
      const percent = BigInt(Number(rate) || 0);
      const vat = (rule.vatMethod === 'lines' ? values : [sum])
        .map((value) =>
          divide(BigInt(value) * percent, rule.pricing === 'net' ? 100n : 100n + percent),
        )
        .reduce((left, right) => left + right, 0);
      const net = rule.pricing === 'net' ? sum : sum - vat;
      expect(total).toEqual({ net, vat, gross: net + vat });
      expect(sumTotals(totalsByLine(lines, rule).filter((one) => one.rate === rate))).toEqual(
        total,
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [10_000_00, 1869_92],
  [1000_00, 186_99],
  [3000_00, 560_98],
])('a gross of %i at 23%% holds %i of VAT', (gross, vat) => {
  expect(fromGross(hundredths(gross), '23').vat).toBe(vat);
});

test.each([
  [594_00, 111_07, '23'],
  [108_00, 8_00, '8'],
  [100_00, 0, null],
  [100_00, 15_00, null],
])('a gross of %i with %i of VAT has the rate %s', (gross, vat, rate) => {
  expect(inferRate(hundredths(gross), hundredths(vat), ['23', '8', '5', '0', 'zw'])).toBe(rate);
});
