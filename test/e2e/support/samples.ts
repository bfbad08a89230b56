export const FIRM = {
  name: 'Pracownia Przykładowa sp. z o.o.',
  nip: '1111111111',
  street: 'ul. Przykładowa 1',
  postalCode: '00-001',
  city: 'Warszawa',
  iban: '89 9999 9999 0000 0000 0001 0000',
};

export const BUYER = {
  name: 'Żółta Łódka Próbna S.A.',
  nip: '2222222222',
  street: 'ul. Próbna 2',
  postalCode: '90-001',
  city: 'Łódź',
};

export const SUPPLIER = { ...BUYER, name: 'Hurtownia Wzorcowa S.A.', nip: '3333333333' };

export type Party = typeof BUYER;

const now = new Date();
export const YEAR = now.getFullYear();
const MONTH = String(now.getMonth() + 1).padStart(2, '0');

/** A number of the current month, in a series with the usual mask. */
export function numbered(counter: number, prefix = 'FV') {
  return `${prefix}/${counter}/${MONTH}/${YEAR}`;
}
