import { expect, test } from 'vitest';
import { formatIban, parseEuVatNumber, parseIban, parseNip } from './identifiers';

// 1·6 + 2·5 + 3·7 + 4·2 + 5·3 + 6·4 + 3·5 + 2·6 + 1·7 = 118, which leaves 8 over 11.
test.each([
  ['1234563218', '1234563218'],
  ['123-456-32-18', '1234563218'],
  ['pl 123 45 63 218', '1234563218'],
  ['1234563219', null],
  ['2134563218', null],
  ['1234567890', null],
  ['0000000000', null],
  ['123456321', null],
  ['DE1234563218', null],
])('the NIP %j is %s', (typed, nip) => {
  expect(parseNip(typed)).toBe(nip);
});

test.each([
  ['73 1111 1111 1111 1111 1111 1111', 'PL73111111111111111111111111'],
  ['pl73111111111111111111111111', 'PL73111111111111111111111111'],
  ['GB82 WEST 1234 5698 7654 32', 'GB82WEST12345698765432'],
  ['74111111111111111111111111', null],
  ['7311111111111111111111111', null],
  ['', null],
])('the account %j is %s', (typed, iban) => {
  expect(parseIban(typed)).toBe(iban);
});

test('accounts are printed in fours, Polish ones without the country', () => {
  expect(formatIban('PL73111111111111111111111111')).toBe('73 1111 1111 1111 1111 1111 1111');
  expect(formatIban('GB82WEST12345698765432')).toBe('GB82 WEST 1234 5698 7654 32');
});

test.each([
  ['999 999 999', 'DE', 'DE999999999'],
  ['de999999999', 'DE', 'DE999999999'],
  ['999999999', 'GR', 'EL999999999'],
  ['U99999999', 'AT', 'ATU99999999'],
  ['999999999B01', 'NL', 'NL999999999B01'],
  ['99999999', 'DE', null],
  ['DE999999999', 'CZ', null],
  ['999999999', 'NO', null],
])('the VAT number %j in %s is %s', (typed, country, number) => {
  expect(parseEuVatNumber(typed, country)).toBe(number);
});
