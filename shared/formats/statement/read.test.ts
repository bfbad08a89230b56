import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { CAMT, CSV, MT940, readText, STORY } from '../../../test/support/statement-files';
import { MAX_STATEMENT_BYTES, readStatementFile } from './read';

const LETTERS = 'ąćęłńóśźżĄĆĘŁŃÓŚŹŻ˙';
const PAGES = {
  'windows-1250': 'b9e6eab3f1f39c9fbfa5c6caa3d1d38c8fafff',
  'iso-8859-2': 'b1e6eab3f1f3b6bcbfa1c6caa3d1d3a6acafff',
  cp852: 'a586a988e4a298abbea48fa89de3e0978dbdff',
};

function inPage(text: string, page: keyof typeof PAGES) {
  const bytes = Buffer.from(PAGES[page], 'hex');
  return Uint8Array.from(text, (letter) => bytes[LETTERS.indexOf(letter)] ?? letter.charCodeAt(0));
}

const SAVINGS: [string, string, (text: string) => Uint8Array][] = [
  ['as it is', 'utf-8', (text) => Buffer.from(text)],
  [
    'with a mark and CRLF',
    'utf-8',
    (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  ],
  ['with CR', 'utf-8', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['with empty rows', 'utf-8', (text) => Buffer.from(`\n${text.replaceAll('\n', '\n\n')}\u001a`)],
  ['with padded lines', 'utf-8', (text) => Buffer.from(text.replaceAll('\n', '  \n'))],
  ['in UTF-16', 'utf-16le', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['in big-endian UTF-16', 'utf-16be', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['in Windows-1250', 'windows-1250', (text) => inPage(text, 'windows-1250')],
  ['in ISO-8859-2', 'iso-8859-2', (text) => inPage(text, 'iso-8859-2')],
  ['in CP852', 'cp852', (text) => inPage(text, 'cp852')],
];

const FILES = [
  ...Object.entries(MT940).map(([name, text]) => [`MT940 of ${name}`, 'mt940', text] as const),
  ...Object.entries(CSV).map(([name, text]) => [`CSV of ${name}`, 'csv', text] as const),
  ['camt.053', 'camt.053', CAMT] as const,
];

describe.each(FILES)('%s', (name, format, text) => {
  test.each(SAVINGS)('reads the same %s', (_, encoding, save) => {
    const balances = /Pekao$|Alior$/.test(name) ? [null, null] : [100_000, 198_450];
    expect(unwrap(readStatementFile(save(text)))).toMatchObject({
      format,
      encoding,
      warnings: [],
      statements: [
        { currency: 'PLN', opening: balances[0], closing: balances[1], transactions: STORY },
      ],
    });
  });
});

test.each([
  ['', 'is empty'],
  ['Dzień dobry,\nw załączniku wyciąg.', 'not a bank statement'],
  ['%PDF-1.7', 'PDF file'],
  ['<Faktura/>', 'not a bank statement'],
  ['<!DOCTYPE html><html><br></html>', 'HTML file'],
])('%j is refused', (text, cause) => {
  expect(() => readText(text)).toThrow(cause);
});

test('a file over 50 MB is refused', () => {
  const result = readStatementFile(new Uint8Array(MAX_STATEMENT_BYTES + 1));
  expect(result).toMatchObject({ problems: [{ code: 'file-too-large' }] });
});

test('letters that fit two code pages alike come with a warning', () => {
  const text = MT940.ING.replace(/[^ -~\n]/g, 'x').replace('Zapxata', 'ZAP\u008fATA');
  const { warnings } = unwrap(readStatementFile(Buffer.from(text, 'latin1')));
  expect(warnings).toMatchObject([{ code: 'letters-doubtful', warning: true }]);
});

test('a damaged file is read or refused, and never throws', () => {
  const damage = fc.tuple(
    fc.constantFrom(...FILES),
    fc.nat(1500),
    fc.nat(40),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(damage, ([[, , text], place, length, junk]) => {
      const result = readStatementFile(
        Buffer.from(text.slice(0, place) + junk + text.slice(place + length)),
      );
      expect(result.ok || result.problems.length === 1).toBe(true);
    }),
    { numRuns: 500, seed: 4 },
  );
});
