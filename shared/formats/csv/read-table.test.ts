import { expect, test } from 'vitest';
import { phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import { problems } from '../../../test/support/books';
import { readMoment } from '../container-returns/returns-csv';
import { MOST_CSV_BYTES, readTable } from './read-table';

const COLUMNS = {
  city: { title: phrase('Miasto', 'City') },
  count: { title: phrase('Ilość', 'Count') },
};
const TEXT = 'Miasto;Ilość\r\nŁódź;1,5\r\n';
const read = (content: string | Uint8Array) =>
  readTable(typeof content === 'string' ? Buffer.from(content) : content, COLUMNS);

test.each([
  ['UTF-8 with a mark', `\ufeff${TEXT}`],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1250', Buffer.from('Miasto;Ilo\x9c\xe6\n\xa3\xf3d\x9f;1,5', 'latin1')],
  ['commas and quotes', 'count,city\n"1,5",Łódź'],
  ['tabs, spaces and another column', 'Uwagi\t MIASTO \tilosc\nx\t Łódź\t1,5\n\t\t\n'],
  ['a title above the header', `Raport, listopad\n\n${TEXT}`],
])('%s', (_, content) => {
  expect(unwrap(read(content)).map(({ cells }) => cells)).toEqual([{ city: 'Łódź', count: '1,5' }]);
});

test('rows are numbered as a spreadsheet shows them', () => {
  expect(unwrap(read('Tytuł\nMiasto;Ilość\n\nŁódź;1')).map(({ row }) => row)).toEqual([4]);
});

test.each([
  ['columns-missing', ''],
  ['columns-missing', 'Miasto\nŁódź'],
  ['column-repeated', 'Miasto;Ilość;Count\nŁódź;1;2'],
  ['no-rows', 'Miasto;Ilość\n'],
  ['quote-unclosed', 'Miasto;Ilość\n"Łódź;1\nKutno;2'],
  ['too-many-cells', 'Miasto,Ilość\nŁódź,1,5'],
  ['not-csv', 'PK\x03\x04\x14\0\x06\0[Content_Types].xml'],
  ['file-too-large', new Uint8Array(MOST_CSV_BYTES + 1)],
])('refuses with %s', (code, content) => {
  expect(problems(read(content))).toEqual([code]);
});

test.each([
  ['30.11.2026 9:05', '2026-11-30 09:05:00'],
  ['2026-11-30', '2026-11-30 00:00:00'],
  ['2026-11-30T23:30:00Z', '2026-12-01 00:30:00'],
  ['2026-07-01T00:30:00+0300', '2026-06-30 23:30:00'],
  ['01/02/2026 10:00', undefined],
  ['31.11.2026 10:00', undefined],
  ['30.11.2026 24:00', undefined],
])('the moment %s', (text, expected) => {
  expect(readMoment(text)).toBe(expected);
});
