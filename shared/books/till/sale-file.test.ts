import { expect, test } from 'vitest';
import { problems } from '../../../test/support/books';
import { readSaleFile } from './sale-file';

const LINE = { name: 'Chleb żytni', quantity: '2', price: '6.49', vat: '5' };
const SALE = { id: 'shop-1042', lines: [LINE], payments: [{ method: 'cash', amount: '20.00' }] };
const read = (sale: unknown) => readSaleFile(Buffer.from(JSON.stringify(sale)));

test('a sale reads the same however it is saved and spelt', () => {
  const plain = read(SALE);
  expect(plain).toMatchObject({
    value: {
      reference: 'shop-1042',
      basket: { lines: [{ quantity: '2', price: 6_49, rate: '5' }] },
    },
  });
  const text = `\ufeff${JSON.stringify(SALE)}`;
  expect(readSaleFile(Buffer.from(text))).toEqual(plain);
  expect(readSaleFile(Buffer.from(text, 'utf16le'))).toEqual(plain);
  const lines = [{ ...LINE, quantity: 2, price: '6,49', vat: '5%' }];
  expect(read({ ...SALE, lines, buyerNip: null })).toEqual(plain);
});

test('a file in a legacy code page is refused, not guessed at', () => {
  const bytes = Buffer.from(JSON.stringify(SALE).replace('ż', '\xbf'), 'latin1');
  expect(problems(readSaleFile(bytes))).toEqual(['sale-file-encoding']);
});

test.each([
  [[SALE], 'sale-file-not-object'],
  [{ ...SALE, id: '' }, 'required@id'],
  [{ ...SALE, buyerNIP: '2222222222' }, 'unknown-field@buyerNIP'],
  [{ ...SALE, lines: [{ ...LINE, vat: undefined }] }, 'required@lines.0.vat'],
  [{ ...SALE, lines: [{ ...LINE, price: '6.495' }] }, 'too-precise@lines.0.price'],
  [{ ...SALE, payments: [{ method: 'blik', amount: '20' }] }, 'unknown-tender@payments.0.method'],
])('%j is refused', (sale, expected) => {
  expect(problems(read(sale))).toEqual([expected]);
});
