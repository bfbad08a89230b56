import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { amountInWords } from './amount-in-words';

test.each([
  [0, 'zero złotych 00/100'],
  [7, 'zero złotych 07/100'],
  [1_00, 'jeden złoty 00/100'],
  [2_50, 'dwa złote 50/100'],
  [5_00, 'pięć złotych 00/100'],
  [12_00, 'dwanaście złotych 00/100'],
  [21_00, 'dwadzieścia jeden złotych 00/100'],
  [114_00, 'sto czternaście złotych 00/100'],
  [-124_01, 'minus sto dwadzieścia cztery złote 01/100'],
  [22_000_00, 'dwadzieścia dwa tysiące złotych 00/100'],
  [2_012_003_99, 'dwa miliony dwanaście tysięcy trzy złote 99/100'],
  [5_000_000_000_00, 'pięć miliardów złotych 00/100'],
])('%i grosze read "%s"', (amount, expected) => {
  expect(amountInWords(hundredths(amount), 'pl')).toBe(expected);
});

test('English and foreign currencies use the currency’s code', () => {
  expect(amountInWords(hundredths(121_05), 'en')).toBe('one hundred and twenty-one PLN 05/100');
  expect(amountInWords(hundredths(2_00), 'pl', 'EUR')).toBe('dwa EUR 00/100');
});
