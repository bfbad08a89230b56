import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hundredths, sumOf } from '#shared/core/money';
import { problems } from '../../../test/support/books';
import { basketOf, goods } from '../../../test/support/till';
import { readScaleLabel } from './barcodes';
import { calculateBasket, type Basket } from './basket';
import { checkBasket } from './check-basket';

const tendered = (method: 'cash' | 'card', amount: number) => ({
  method,
  amount: hundredths(amount),
});

test('VAT comes from each rate’s summed gross, and deposits stay outside it', () => {
  const figures = calculateBasket(
    basketOf(
      [
        goods(10),
        goods(10),
        goods(10),
        goods(1350, '8', { discount: { percent: '15' } }),
        goods(499, '5', { quantity: '0.755' }),
        goods(300, '5', { quantity: '2', deposit: hundredths(50) }),
      ],
      'cash',
      {
        containers: [{ deposit: hundredths(100), count: -3 }],
        payments: [tendered('card', 1000), tendered('cash', 2000)],
      },
    ),
  );
  // 0,30 × 23/123 = 0,056; 13,50 − 2,03 = 11,47; 4,99 × 0,755 = 3,767.
  expect(figures.totals).toEqual([
    { rate: '23', net: 24, vat: 6, gross: 30 },
    { rate: '8', net: 1062, vat: 85, gross: 1147 },
    { rate: '5', net: 930, vat: 47, gross: 977 },
  ]);
  expect(figures).toMatchObject({
    gross: 2154,
    deposits: -200,
    due: 1954,
    change: 1046,
    missing: 0,
  });
});

test('a receipt’s discount is spread exactly, and leaves every line a grosz', () => {
  const prices = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(prices, fc.nat(), (all, wanted) => {
      const amount = hundredths(wanted % (all.reduce((sum, price) => sum + price - 1, 0) + 1));
      const { lines } = calculateBasket(
        basketOf(
          all.map((price) => goods(price)),
          'cash',
          { discount: { amount } },
        ),
      );
      expect(sumOf(lines, ({ discount }) => discount)).toBe(amount);
      expect(lines.filter(({ gross, discount }) => gross < 1 || discount < 0)).toEqual([]);
    }),
    { seed: 1 },
  );
});

test.each<[Partial<Basket>, string]>([
  [{ lines: [] }, 'no-lines@lines'],
  [{ lines: [goods(100, 'np')] }, 'rate-not-for-till@lines.0.rate'],
  [{ lines: [goods(100, '23', { quantity: '0.0005' })] }, 'invalid-till-quantity@lines.0.quantity'],
  [{ lines: [goods(100, '23', { quantity: '0.004' })] }, 'line-worth-nothing@lines.0.price'],
  [{ lines: [goods(100, '23', { name: ' 🍞 ' })] }, 'line-unnamed@lines.0.name'],
  [{ discount: { percent: '100' } }, 'invalid-till-discount@discount'],
  [{ payments: [tendered('cash', 99)] }, 'payment-short@payments'],
  [{ payments: [tendered('card', 101)] }, 'change-without-cash@payments'],
  [{ containers: [{ deposit: hundredths(50), count: -3 }] }, 'containers-exceed-sale@containers'],
  [{ buyerNip: '1234567890' }, 'invalid-nip@buyerNip'],
])('%j is refused', (change, expected) => {
  const found = checkBasket({ ...basketOf([goods(100)]), ...change }, ['23']);
  expect(problems({ ok: false, problems: found })).toEqual([expected]);
});

test('a scale’s label needs a known prefix and the right check digit', () => {
  const rules = [{ prefix: '27', holds: 'weight' }] as const;
  expect(readScaleLabel('2700123007549', rules)).toEqual({
    codes: ['2700123', '00123', '123'],
    holds: 'weight',
    figure: 754,
  });
  expect(readScaleLabel('2700123007548', rules)).toBeNull();
  expect(readScaleLabel('2700123007549', [{ prefix: '28', holds: 'price' }])).toBeNull();
});
