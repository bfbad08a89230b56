import { expect, test } from 'vitest';
import { safeFileName } from './file-name';

test.each([
  ['FV/1/12/2026', 'FV_1_12_2026.pdf'],
  ['Rejestr VAT sprzedaży', 'Rejestr VAT sprzedaży.pdf'],
  ['a<b>c:d"e\\f|g?h*i\nj', 'a_b_c_d_e_f_g_h_i_j.pdf'],
  ['../../books', '_.._books.pdf'],
  ['-rf sp. j. ', 'rf sp. j.pdf'],
  ['nul', '_nul.pdf'],
  ['COM1.2026', '_COM1.2026.pdf'],
  ['Console', 'Console.pdf'],
  ['..', '_.pdf'],
  ['', '_.pdf'],
  ['ż'.repeat(300), `${'ż'.repeat(100)}.pdf`],
])('%j is saved as %j', (name, expected) => {
  expect(safeFileName(name, 'pdf')).toBe(expected);
});
