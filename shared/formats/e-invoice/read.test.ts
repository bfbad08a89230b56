import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { problems } from '../../../test/support/books';
import { at23, correcting, eInvoiceXml, row, tags } from '../../../test/support/e-invoices';
import { looksLikeEInvoice } from './limits';
import { readEInvoice } from './read';

const XML = eInvoiceXml({ rest: row({ P_8B: '2.50', P_9A: '40', P_11: '100', P_12: '23' }) });
const read = (file: string | Buffer) => readEInvoice(Buffer.from(file));
const declared = (encoding: string) => iconv.encode(XML.replace('UTF-8', encoding), encoding);
const warningsOf = (file: string) => unwrap(read(file)).warnings.map(({ code }) => code);

test('a plain invoice is read as it is written', () => {
  expect(unwrap(read(XML))).toMatchObject({
    warnings: [],
    invoice: {
      form: 'FA(3)',
      kind: 'VAT',
      number: 'F/1',
      issueDate: '2026-11-10',
      seller: { nip: '4444444444', name: 'Skład Żwiru Próbny' },
      lines: [{ name: 'Żwir płukany', quantity: '2.5', netPrice: '40', net: 100_00, rate: '23' }],
      totals: [{ rate: '23', net: 100_00, vat: 23_00, homeVat: null }],
      gross: 123_00,
    },
  });
});

test.each<[string, string | Buffer]>([
  ['a byte-order mark', `\ufeff${XML}`],
  ['UTF-16', declared('UTF-16')],
  ['big-endian UTF-16 with no mark', declared('UTF-16BE')],
  ['Windows-1250', declared('windows-1250')],
  ['ISO-8859-2', declared('iso-8859-2')],
  ['Windows-1250 that calls itself UTF-8', iconv.encode(XML, 'windows-1250')],
  ['prefixes', XML.replace(/<(\/?)(?=\w)/g, '<$1tns:').replace('xmlns=', 'xmlns:tns=')],
  ['CDATA', XML.replace('Żwir płukany', 'Żwir <![CDATA[płukany]]>')],
  ['entities', XML.replace('Żwir płukany', '&#379;wir p&#x142;ukany')],
  ['wrapped text', XML.replace('Żwir płukany', '\r\n\tŻwir\r\n\tpłukany ')],
  ['comments and instructions', XML.replace('<Fa>', '<?sort a?><!-- <P_15>9</P_15> --><Fa>')],
  ['a newer element', XML.replace('<P_15>', '<Nowość><P_15>9</P_15></Nowość><P_15>')],
  ['other spellings of figures', XML.replace('>123<', '>+0123.000<').replace('-10<', '-10+01:00<')],
])('%s changes nothing', (_, file) => {
  expect(looksLikeEInvoice(Buffer.from(file))).toBe(true);
  expect(read(file)).toEqual(read(XML));
});

test.each([
  ['file-empty', ' \n'],
  ['xml-doctype', XML.replace('<Faktura', '<!DOCTYPE Faktura [<!ENTITY a "b">]><Faktura')],
  ['file-too-large', XML + ' '.repeat(10 * 1024 * 1024)],
  ['bad-xml', XML.slice(0, -12)],
  ['bad-xml', XML + XML],
  ['not-an-e-invoice', '<Document/>'],
  ['element-missing', XML.replace('<P_15>123</P_15>', '')],
  ['element-repeated', XML.replace('<P_15>', '<P_15>1</P_15><P_15>')],
  ['element-invalid', XML.replace('>123<', '>123,00<')],
  ['element-invalid', XML.replace('>123<', '>123.005<')],
  ['element-invalid', XML.replace('2026-11-10', '2026-02-30')],
  ['element-invalid', XML.replace('>VAT<', '>constructor<')],
  ['amount-too-large', XML.replace('>123<', '>9999999999999999.99<')],
])('%s is refused', (code, file) => {
  expect(problems(read(file))).toEqual([code]);
});

test('a file cut off anywhere is refused', () => {
  for (let length = 0; length < XML.trimEnd().length; length += 7)
    expect(read(XML.slice(0, length)).ok).toBe(false);
});

test('totals that disagree are read as issued, with a warning', () => {
  expect(warningsOf(XML.replace('<P_11>100', '<P_11>90'))).toEqual(['lines-disagree']);
  expect(warningsOf(eInvoiceXml({ totals: at23('100', '8', '108') }))).toEqual(['vat-disagrees']);
  expect(warningsOf(XML.replace('>123<', '>123.01<'))).toEqual([]);
  expect(warningsOf(XML.replace('>123<', '>124<'))).toEqual(['gross-disagrees']);
});

test('a correction agrees with its lines in either style', () => {
  const correction = (lines: string) =>
    eInvoiceXml({
      kind: 'KOR',
      totals: at23('-20', '-4.60', '-24.60'),
      rest: tags({ TypKorekty: '1' }) + correcting('F/1', '2026-11-02') + lines,
    });
  const staged = row({ P_11: '100', P_12: '23', StanPrzed: '1' }) + row({ P_11: '80', P_12: '23' });
  expect(warningsOf(correction(staged))).toEqual([]);
  expect(warningsOf(correction(row({ P_11: '-20', P_12: '23' })))).toEqual([]);
  expect(unwrap(read(correction(staged))).invoice.correction).toMatchObject({
    effect: 'original-date',
    originals: [{ number: 'F/1', issueDate: '2026-11-02', ksefNumber: '' }],
  });
});
