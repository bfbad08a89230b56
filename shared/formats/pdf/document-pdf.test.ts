import { crc32, deflateSync } from 'node:zlib';
import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import type { CommandInput } from '#shared/books/commands';
import { line, openFirm } from '../../../test/support/books';
import { printDocument } from '../print/document';
import { documentPdf } from './document-pdf';

async function invoicePrint(lines: CommandInput<'issueInvoice'>['lines']) {
  const { run, view, customerId, bankId } = await openFirm();
  const terms = { counterpartyId: customerId, bankAccountId: bankId, issueDate: '2026-12-01' };
  const { id } = await run('issueInvoice', { ...terms, lines });
  return printDocument((await view(id)).document, { language: 'pl', demo: false });
}

async function pagesOf(pdf: Uint8Array) {
  return (await extractText(pdf)).text.map((page) => page.replace(/\s+/g, ' '));
}

/** A PNG of one pixel with transparency, around the given packed pixels. */
function png(pixels: Uint8Array) {
  const chunk = (type: string, data: Uint8Array) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from('00000001000000010806000000', 'hex')),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const SOUND_PNG = png(deflateSync(Buffer.from([0, 10, 20, 30, 255])));

test('names stay as they were typed, in any European alphabet', async () => {
  const names = ['Zażółć gęślą jaźń ŻÓŁĆ', '<b>&" =1+1', 'Приклад Müller Dvořák'];
  const print = await invoicePrint(names.map((name) => line('1', '100', '23', name)));
  const [page, ...more] = await pagesOf(await documentPdf([print], {}));

  expect(more).toEqual([]);
  for (const text of [...names, 'Do zapłaty 369,00 zł']) expect(page).toContain(text);
});

test('KSeF’s codes share their page with the totals, wherever the lines end', async () => {
  const print = await invoicePrint(Array.from({ length: 26 }, () => line('1', '1')));
  const ksef = { codes: [{ content: 'kod', caption: 'OFFLINE' }], notes: [] };
  const [lines, ...others] = print.tables;
  const prints = [14, 18, 22, 26].map((count) => ({
    ...print,
    ksef,
    tables: [{ ...lines!, rows: lines!.rows.slice(0, count) }, ...others],
  }));
  const pages = await pagesOf(await documentPdf(prints, {}));
  const coded = pages.filter((page) => page.includes('OFFLINE'));
  expect(pages.length).toBeGreaterThan(4);
  expect(coded.map((page) => page.includes('Do zapłaty'))).toEqual([true, true, true, true]);
});

test('200 lines run over pages under a repeated header, and each document counts its own', async () => {
  const lines = Array.from({ length: 200 }, (_, index) => line('1', '1', '23', `Towar-${index}.`));
  const [long, short] = [await invoicePrint(lines), await invoicePrint([line('1', '1')])];
  const pages = await pagesOf(await documentPdf([short, long, short], {}));
  const middle = pages.slice(1, -1);

  expect(middle.length).toBeGreaterThan(3);
  expect(pages.map((page) => /Strona \d+ z \d+/.exec(page)?.[0])).toEqual([
    'Strona 1 z 1',
    ...middle.map((_, index) => `Strona ${index + 1} z ${middle.length}`),
    'Strona 1 z 1',
  ]);
  expect(middle.join().match(/Towar-\d+\./g)).toEqual(lines.map(({ name }) => name));
  for (const page of middle.filter((text) => text.includes('Towar-'))) {
    expect(page).toContain('Nazwa towaru lub usługi');
  }
  expect(middle.at(-1)).toContain('Do zapłaty 246,00 zł');
});

test('the longest texts and largest amounts stay whole and on the paper', async () => {
  const print = await invoicePrint([line('1', '9999999999,99', '23', 'W'.repeat(512))]);
  const pdf = await documentPdf([{ ...print, footer: 'Q'.repeat(500) }], {});
  const text = (await pagesOf(pdf.slice())).join();
  const { items } = await (await (await getDocumentProxy(pdf)).getPage(1)).getTextContent();
  const rightEnds = items.map((item) => ('str' in item ? item.transform[4] + item.width : 0));

  expect(text).toContain('9 999 999 999,99 23% 2 300 000 000,00 12 299 999 999,99');
  expect(text.match(/W{2,}/g)?.join('')).toHaveLength(512);
  expect(text).toContain('Strona 1 z');
  expect(Math.max(...rightEnds)).toBeLessThan(560);
});

test.each([
  ['a sound PNG', SOUND_PNG, true],
  ['a PNG cut short', SOUND_PNG.subarray(0, -20), false],
  ['a PNG that does not unpack', png(Buffer.from('not deflated')), false],
  ['a PNG with an unknown filter', png(deflateSync(Buffer.from([9, 10, 20, 30, 255]))), false],
  ['a PNG short of pixels', png(deflateSync(Buffer.from([0, 10]))), false],
  ['a JPEG cut short', Buffer.from('ffd8ffe000104a464946', 'hex'), false],
  ['text', Buffer.from('logo'), false],
  ['a missing file', null, false],
])('the invoice prints with %s for a logo', async (_, bytes, isDrawn) => {
  const print = { ...(await invoicePrint([line('1', '1')])), logo: 'hash' };
  const pdf = await documentPdf([print], bytes ? { hash: bytes.toString('base64') } : {});

  expect(Buffer.from(pdf).includes('/Subtype /Image')).toBe(isDrawn);
  expect((await pagesOf(pdf))[0]).toContain('FV/1/12/2026');
});

test('a line’s remarks and the sums to pay may outgrow a page, and lose nothing', async () => {
  const numbered = (text: string) => Array.from({ length: 90 }, (_, index) => `${text}${index}`);
  const descriptions = numbered('Numer: S').join('\n');
  const print = await invoicePrint([{ ...line('1', '100'), details: { descriptions } }]);
  const subtotals = numbered('Odsetki ').map((label) => ({ label, value: '1,00 zł' }));
  const text = (await pagesOf(await documentPdf([{ ...print, subtotals }], {}))).join(' ');
  for (const part of ['Numer: S0', 'Numer: S89', 'Odsetki 89', 'Do zapłaty'])
    expect(text).toContain(part);
});
