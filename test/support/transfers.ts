import type { TransferBatch, TransferOrder } from '#shared/domain/transfers/batch';

export const PAYER: TransferBatch['payer'] = {
  name: 'Stolarnia Żuraw',
  street: 'ul. Długa 5',
  postalCode: '90-001',
  city: 'Łódź',
  country: 'PL',
  iban: 'PL61109010140000071219812874',
  swift: '',
  currency: 'PLN',
};

export const PAYEE = { ...PAYER, name: 'Tartak', street: '', iban: 'PL27114020040000300201355387' };

export const AWKWARD_TEXT = 'A "B", C|D\nE <f> & g’ł 😀';

export function order(changes: Partial<TransferOrder> = {}, position = 1) {
  const plain: TransferOrder = {
    kind: 'ordinary',
    date: '2026-12-21',
    payee: PAYEE,
    amount: 123_005 as TransferOrder['amount'],
    currency: 'PLN',
    title: 'FV 1/2026',
    claims: [],
    taxCheck: null,
  };
  return { ...plain, ...changes, position };
}
