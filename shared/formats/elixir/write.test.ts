import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { parseSplitPaymentTitle } from '#shared/domain/transfers/split-payment';
import { AWKWARD_TEXT, order, PAYEE, PAYER } from '../../../test/support/transfers';
import { writeElixir } from './write';

const textOf = (...orders: ReturnType<typeof order>[]) =>
  Buffer.from(unwrap(writeElixir(PAYER, orders, 'utf-8'))).toString();
const fieldsOf = (changes: Parameters<typeof order>[0]) =>
  Papa.parse<string[]>(textOf(order(changes)).trim(), { delimiter: ',' }).data;

test('an order is one line of fifteen fields', () => {
  const line =
    '110,20261221,123005,10901014,0,"61109010140000071219812874","27114020040000300201355387",' +
    '"Stolarnia Żuraw|ul. Długa 5|90-001 Łódź","Tartak|90-001 Łódź",0,11402004,"FV 1/2026","","","51"\r\n';
  expect(textOf(order(), order())).toBe(line + line);
});

test('a split payment is cut every 35 characters, and reads back', () => {
  const title = '/VAT/1230,00/IDC/5265877635/INV/5265877635-20250826-0100001AF629-AF/TXT/FV 1';
  const [fields = []] = fieldsOf({ kind: 'split', title });
  expect([fields[11], fields[14]]).toEqual([
    '/VAT/1230,00/IDC/5265877635/INV/526|5877635-20250826-0100001AF629-AF/TX|T/FV 1',
    '53',
  ]);
  expect(parseSplitPaymentTitle(fields[11] ?? '')).toMatchObject({ vat: 123_000, text: 'FV 1' });
});

test('a tax transfer has a line for each keyword', () => {
  const [fields = []] = fieldsOf({ kind: 'tax', title: '/TI/N1111111111/OKR/26M11/SFP/VAT-7' });
  expect([fields[11], fields[14]]).toEqual(['/TI/N1111111111|/OKR/26M11|/SFP/VAT-7', '71']);
});

test('no text can add a field or a line', () => {
  const rows = fieldsOf({
    title: AWKWARD_TEXT,
    payee: { ...PAYEE, name: `${AWKWARD_TEXT} ${'x'.repeat(90)}`, street: 'y' },
  });
  expect(rows.map((fields) => fields.length)).toEqual([15]);
  expect(rows[0]?.[11]).toBe('A B , C D E <f> & g ł');
  expect(rows[0]?.[8]?.split('|').map((line) => line.length)).toEqual([35, 35, 1, 11]);
});

test.each([
  ['windows-1250', 'b99c9f'],
  ['iso-8859-2', 'b1b6bc'],
  ['cp852', 'a598ab'],
  ['ascii', '61737a'],
] as const)('in %s, ąśź is %s', (encoding, hex) => {
  const bytes = unwrap(writeElixir(PAYER, [order({ title: 'ąśź' })], encoding));
  expect(Buffer.from(bytes).toString('hex')).toContain(`22${hex}22`);
});

test('a transfer in a currency is refused', () => {
  expect(writeElixir(PAYER, [order({ currency: 'EUR' })], 'cp852')).toMatchObject({
    problems: [{ code: 'not-for-elixir' }],
  });
});
