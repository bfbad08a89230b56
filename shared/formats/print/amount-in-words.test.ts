import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { WORDINGS } from './wording';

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
  expect(WORDINGS.pl.inWords(hundredths(amount))).toBe(expected);
});

test.each([
  ['en', 121_05, 'PLN', 'one hundred and twenty-one zlotys 05/100'],
  ['pl', 1_00, 'EUR', 'jedno euro 00/100'],
  ['pl', 22_10, 'USD', 'dwadzieścia dwa dolary amerykańskie 10/100'],
  ['pl', 5_00, 'CZK', 'pięć CZK 00/100'],
] as const)('in %s, %i hundredths of %s read "%s"', (language, amount, currency, expected) => {
  expect(WORDINGS[language].inWords(hundredths(amount), currency)).toBe(expected);
});
