import { expect, test } from 'vitest';
import { splitPastedParty } from './pasted';

test('a whole footer is split, and what has no field is handed back', () => {
  const block = `Nabywca:
    Przykładowa Hurtownia
    Spółka z o.o.
    ul. Próbna 2/4
    90-001 Łódź
    NIP: 123-456-32-18, REGON 123456785
    tel. +48 42 000 00 00, kom. 500 000 000
    e-mail: biuro@example.com | www.example.com
    Nr konta: 73 1111 1111 1111 1111 1111 1111`;
  expect(splitPastedParty(block)).toEqual({
    name: 'Przykładowa Hurtownia Spółka z o.o.',
    street: 'ul. Próbna 2/4',
    postalCode: '90-001',
    city: 'Łódź',
    country: 'PL',
    taxId: '1234563218',
    email: 'biuro@example.com',
    phones: ['+48 42 000 00 00', '500 000 000'],
    iban: 'PL73111111111111111111111111',
    leftovers: ['REGON 123456785', 'www.example.com'],
  });
});

test.each([
  [
    'Firma Próbna 24, Wzorcowa 5, 00-950 Warszawa, NIP PL1234563218',
    ['Firma Próbna 24', 'Wzorcowa 5', '00-950', 'Warszawa', 'PL', '1234563218'],
  ],
  [
    'Beispiel GmbH\nMusterstraße 1\n10115 Berlin\nUSt-IdNr.: DE 999 999 999',
    ['Beispiel GmbH', 'Musterstraße 1', '10115', 'Berlin', 'DE', 'DE999999999'],
  ],
  [
    'Exemple SARL\n12 rue Modèle\n75001 Paris\nFrance',
    ['Exemple SARL', '12 rue Modèle', '75001', 'Paris', 'FR', ''],
  ],
  [
    'Voorbeeld BV\nProefweg 3\n1012 AB Amsterdam\nVAT NL999999999B01',
    ['Voorbeeld BV', 'Proefweg 3', '1012 AB', 'Amsterdam', 'NL', 'NL999999999B01'],
  ],
  [
    'Sample Ltd\n1 Test Road\nLondon N1 1AA\nUnited Kingdom',
    ['Sample Ltd', '1 Test Road, London N1 1AA', '', '', 'GB', ''],
  ],
  ['ul. Próbna 2\n90-001 Łódź', ['', 'ul. Próbna 2', '90-001', 'Łódź', 'PL', '']],
  ['Tel-Próba Mobile', ['Tel-Próba Mobile', '', '', '', '', '']],
  ['', ['', '', '', '', '', '']],
])('%j is split', (block, expected) => {
  const { name, street, postalCode, city, country, taxId } = splitPastedParty(block);
  expect([name, street, postalCode, city, country, taxId]).toEqual(expected);
});

test('a NIP with a wrong digit is neither taken nor lost', () => {
  expect(splitPastedParty('Próbna S.A.\nNIP 123-456-32-19')).toMatchObject({
    name: 'Próbna S.A.',
    taxId: '',
    phones: [],
    leftovers: ['NIP 123-456-32-19'],
  });
});
