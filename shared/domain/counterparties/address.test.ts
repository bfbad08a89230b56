import { expect, test } from 'vitest';
import { splitAddress } from './address';

test.each([
  ['ul. Długa 5/7, 80-827 Gdańsk', 'ul. Długa 5/7', '80-827', 'Gdańsk'],
  ['ul. Długa 5 80-827 Gdańsk', 'ul. Długa 5', '80-827', 'Gdańsk'],
  ['ul. Długa 5\n43-300  Bielsko-Biała', 'ul. Długa 5', '43-300', 'Bielsko-Biała'],
  ['65-001 Zielona Góra, ul. Krótka 1', 'ul. Krótka 1', '65-001', 'Zielona Góra'],
  ['ul. Krótka 1, 65-001, Zielona Góra', 'ul. Krótka 1', '65-001', 'Zielona Góra'],
  ['ul. Krótka 1,00950 Warszawa, Polska', 'ul. Krótka 1', '00-950', 'Warszawa'],
  ['Wólka 12, budynek B, 05–500 Piaseczno', 'Wólka 12, budynek B', '05-500', 'Piaseczno'],
  ['ul. Długa 98-100, 90-001 Łódź', 'ul. Długa 98-100', '90-001', 'Łódź'],
  ['90-001 Łódź, ul. Długa 98-100 lok. 2', 'ul. Długa 98-100 lok. 2', '90-001', 'Łódź'],
  ['90-001 Łódź', '', '90-001', 'Łódź'],
])('%j is split at its postal code', (typed, street, postalCode, city) => {
  expect(splitAddress(typed)).toEqual({ street, postalCode, city });
});

test.each(['ul. Długa 5, Gdańsk', 'ul. Długa 98-100, Łódź', 'skrytka pocztowa 12345', ''])(
  '%j has no postal code and is kept whole',
  (typed) => {
    expect(splitAddress(typed)).toEqual({ street: typed, postalCode: '', city: '' });
  },
);
