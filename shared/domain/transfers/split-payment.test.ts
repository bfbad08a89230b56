import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { parseSplitPaymentTitle, writeSplitPaymentTitle } from './split-payment';

test.each([
  ['/VAT/230,00/IDC/1234567890/INV/FV-1/2026/TXT/a/b', 23_000, 'FV-1/2026', 'a/b'],
  ['Przelew /vat/0,5/idc/PL123-456-78-90/inv/ 7/2026 ', 50, '7/2026', ''],
  ['/VAT/230,00/IDC/1234567890/IN|V/A/1/IDP/X9/TX T/za maj', 23_000, 'A/1', 'za maj'],
])('%s is read', (title, vat, invoice, text) => {
  expect(parseSplitPaymentTitle(title)).toEqual({ vat, nip: '1234567890', invoice, text });
});

test.each(['FV/VAT/12/2026', '/VAT/1,234/IDC/1234567890/INV/1', '/VAT//IDC/1/INV/1'])(
  '%s is no split payment',
  (title) => {
    expect(parseSplitPaymentTitle(title)).toBeNull();
  },
);

test.each([
  ['FV/VAT/1/TXT/2', 'FV/VAT-1/TXT-2'],
  ['INV/2026/1', 'INV-2026/1'],
  ['7/2026/TXT', '7/2026/TXT-'],
  ['x'.repeat(40), 'x'.repeat(35)],
])('the invoice %s is written as %s', (invoice, written) => {
  const title = writeSplitPaymentTitle({
    vat: hundredths(5),
    nip: '1234567890',
    invoice,
    text: 'a',
  });
  expect(title).toBe(`/VAT/0,05/IDC/1234567890/INV/${written}/TXT/a`);
});
