import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { phrase, type Language } from '#shared/core/phrase';
import type { Column, Row, WholeReport } from './model';
import { REPORT_FORMATS, writeReport, type ReportFormat } from './write';

function column(key: string, type: Column['type'], pl: string, en: string): Column {
  return { key, type, title: phrase(pl, en), width: 10 };
}

const OPEN = { ...phrase('Otwarta', 'Open'), code: 'open' };

const REPORT: WholeReport = {
  title: phrase('Próba: a/b', 'Sample: a/b'),
  company: { name: 'Przykładowa firma', nip: '1111111111' },
  period: 'range',
  query: { from: '2026-12-01', to: '2026-12-31', search: 'żółw', filters: { status: 'open' } },
  filters: [
    { key: 'status', title: phrase('Każdy', 'Any'), options: [{ value: 'open', label: OPEN }] },
  ],
  columns: [
    column('name', 'text', 'Nazwa', 'Name'),
    column('date', 'date', 'Data', 'Date'),
    { ...column('status', 'label', 'Stan', 'State'), omit: ['screen', 'print'] },
    column('net', 'amount', 'Netto', 'Net'),
  ],
  rows: [
    { id: '1', cells: { name: '=1+1', date: '2026-12-01', status: OPEN, net: 1234_50 } },
    { id: '2', cells: { name: '<b>&";', status: phrase('Inna', 'Other'), net: -5 } },
  ],
  count: 2,
  totals: { net: hundredths(1234_45) },
  figures: [
    { title: phrase('Saldo', 'Balance'), amounts: [{ title: null, amount: hundredths(7_00) }] },
  ],
};

function manyRows(length: number): Row[] {
  return Array.from({ length }, (_, index) => ({
    id: String(index),
    cells: { name: `Wiersz-${index}.`, net: index },
  }));
}

async function textOf(format: ReportFormat, language: Language, report = REPORT) {
  return Buffer.from(await writeReport(report, format, language)).toString();
}

async function sheetOf(report: WholeReport) {
  const parts = unzipSync(await writeReport(report, 'xlsx', 'pl'));
  return strFromU8(parts['xl/worksheets/sheet1.xml']!);
}

test('JSON has every column, amounts as text, codes for labels and null for nothing', async () => {
  expect(JSON.parse(await textOf('json', 'en'))).toEqual({
    rows: [
      { name: '=1+1', date: '2026-12-01', status: 'open', net: '1234.50' },
      { name: '<b>&";', date: null, status: 'Other', net: '-0.05' },
    ],
    totals: { net: '1234.45' },
  });
});

test.each([
  ['pl', `Nazwa;Data;Stan;Netto`, `'=1+1;2026-12-01;Otwarta;1234,50`, `"<b>&"";";;Inna;-0,05`],
  ['en', `Name,Date,State,Net`, `'=1+1,2026-12-01,Open,1234.50`, `"<b>&"";",,Other,-0.05`],
] as const)('CSV in %s is in that Excel’s dialect', async (language, ...lines) => {
  expect(await textOf('csv', language)).toBe(`\ufeff${lines.join('\r\n')}\r\n`);
});

test.each(['=A1', '+48', '-x', '@x', ' =A1', '\tx'])('CSV keeps %j as text', async (name) => {
  const csv = await textOf('csv', 'pl', { ...REPORT, rows: [{ id: '1', cells: { name } }] });
  expect(csv).toContain(`\r\n'${name};`);
});

test('the terminal table is aligned, and says what it covers', async () => {
  expect((await textOf('table', 'pl')).split('\n')).toEqual([
    'Próba: a/b',
    'Przykładowa firma, NIP 1111111111',
    'Od 01.12.2026 do 31.12.2026',
    'Filtry: Otwarta',
    'Szukany tekst: żółw',
    '',
    'Nazwa   Data           Netto',
    '──────  ──────────  ────────',
    '=1+1    01.12.2026  1 234,50',
    '<b>&";                 -0,05',
    '──────  ──────────  ────────',
    'Razem               1 234,45',
    '',
    'Saldo: 7,00',
    '',
  ]);
});

test('XLSX has numbers and dates as such, text as text, and a frozen header', async () => {
  const sheet = await sheetOf(REPORT);
  const valueAt = (cell: string) => new RegExp(`<c r="${cell}"[^>]*><v>(.*?)<`).exec(sheet)?.[1];

  // Excel counts days from 30 December 1899.
  expect(['B2', 'D2', 'D3', 'D4'].map(valueAt)).toEqual(['46357', '1234.50', '-0.05', '1234.45']);
  expect(sheet).toMatch(/<c r="A2"[^>]* t="inlineStr"/);
  expect(sheet).not.toContain('<f>');
  expect(sheet).toContain('state="frozen"');
  expect(sheet).toContain('=1+1');
  expect(sheet).toContain('&lt;b&gt;&amp;');
});

test('a large XLSX is whole', async () => {
  const sheet = await sheetOf({ ...REPORT, rows: manyRows(8000) });
  expect(sheet.match(/<row /g)).toHaveLength(8002);
  expect(sheet).toContain('Wiersz-7999.');
});

test('PDF has its heading, a header and a number on every page, and then the totals', async () => {
  const rows = manyRows(150);
  const { text: pages } = await extractText(await writeReport({ ...REPORT, rows }, 'pdf', 'pl'));

  expect(pages.length).toBeGreaterThan(2);
  for (const text of ['Przykładowa firma', 'Filtry: Otwarta', 'Szukany tekst: żółw']) {
    expect(pages[0]).toContain(text);
  }
  pages.forEach((page, index) => {
    expect(page).toContain('Nazwa Data Netto');
    expect(page).toContain(`Strona ${index + 1} z ${pages.length}`);
  });
  expect(pages.join().match(/Wiersz-\d+\./g)).toEqual(rows.map(({ cells }) => cells['name']));
  expect(pages.at(-1)).toContain('Razem 1 234,45\nSaldo 7,00');
});

test.each(REPORT_FORMATS)('an empty report is still a file in %s', async (format) => {
  const empty = { ...REPORT, rows: [], count: 0, totals: {}, figures: [] };
  expect((await writeReport(empty, format, 'en')).length).toBeGreaterThan(0);
});
