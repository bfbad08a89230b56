import { expect, test } from 'vitest';
import { MT940, OWN, readText, transactionsIn } from '../../../test/support/statement-files';

const around = (body: string) => `:20:X\n:25:1\n:60F:C251230PLN0,\n${body}\n:62F:C260102PLN0,\n`;

test.each([
  ['260102C10,NTRFNONREF', '2026-01-02', 1000],
  ['2601020105DR0,5S076', '2026-01-05', -50],
  ['2512310102RCN7,00NTRF', '2026-01-02', -700],
  ['2601021231RD7,00FCHG', '2025-12-31', 700],
  ['2602300302C1,00NINT', '2026-03-02', 100],
])(':61:%s is booked on %s as %i', (field, date, amount) => {
  expect(transactionsIn(around(`:61:${field}`))).toMatchObject([{ date, amount, line: 4 }]);
});

test.each([
  [':61:261302C10,00NTRF', 'Line 4: “261302” is not a valid date.'],
  [':61:260102C1.234,00NTRF', 'Line 4: “1.234,00” is not a valid amount.'],
  [':61:260102C1.230NTRF', 'Line 4: “1.230” is not a valid amount.'],
  [':61:260102C1,234NTRF', 'Line 4: “1,234” is not a valid amount.'],
  [':61:260102C1O0,00NTRF', 'Line 4: Field :61: should hold'],
  [':61:260102X10,00NTRF', 'Line 4: Field :61: should hold'],
  [':61:260102C10', 'Line 4: Field :61: should hold'],
  [':62F:C260102PLN0,\n:61:260102C10,00NTRF', 'Line 5: Field :61: stands outside'],
  [':62F:C2601PLN0,', 'Line 5: Field :62F: stands outside'],
])('%j is refused', (body, message) => {
  expect(() => readText(around(body))).toThrow(message);
});

test.each([
  ['~20/VAT/23,00/IDC/526000124~216/INV/FV 1', '/VAT/23,00/IDC/5260001246/INV/FV 1'],
  ['~20Zapłata za fakturę FV 12/03~21/2026', 'Zapłata za fakturę FV 12/03/2026'],
  ['~20Około ~5 kg, ~20 sztuk~32Jan', 'Około ~5 kg, ~20 sztuk'],
  ['Wpłata o godz. 10\n:20:15 w kasie', 'Wpłata o godz. 10 :20:15 w kasie'],
  ['843 OPŁATA POCZTOWA; TNR: 1.01', 'OPŁATA POCZTOWA'],
  ['944 PRZELEW; TYT.: FV 1; FV 2; TNR: 1.01', 'FV 1; FV 2'],
])(':86:%j has the title %j', (details, title) => {
  expect(transactionsIn(around(`:61:260102C0,00NTRF\n:86:${details}`))).toMatchObject([{ title }]);
});

test('mBank names the virtual account and its own id', () => {
  expect(transactionsIn(MT940.mBank)[0]).toMatchObject({
    virtualAccount: 'XX01',
    reference: '1.01',
  });
});

test('a SWIFT envelope and a title above are passed over', () => {
  const text = `Wyciąg za marzec\n{1:F01BREXPLPW}{2:O940}{4:${MT940.ING.replace(/-\n$/, '-}{5:}')}`;
  expect(readText(text)).toMatchObject({
    warnings: [],
    statements: [{ account: `PL${OWN}`, number: '42' }],
  });
});

test('a statement that does not balance, or is cut short, is read with a warning', () => {
  const [unbalanced] = readText(MT940.ING.replace('1984,50', '1984,00')).warnings;
  expect(unbalanced?.message.en).toMatch(/give 1,984.50\sPLN, but the closing balance is 1,984.00/);
  expect(readText(MT940.ING.slice(0, MT940.ING.indexOf(':62F:')))).toMatchObject({
    warnings: [{ code: 'balance-missing' }],
    statements: [{ closing: null }],
  });
});

test('MT942 has no balances, and its totals are checked', () => {
  const report = (sum: string) =>
    `:20:X\n:25:1\n:34F:EUR0\n:61:260102C10,00NTRF\n:90C:1EUR${sum}\n`;
  expect(readText(report('10,'))).toMatchObject({
    format: 'mt942',
    warnings: [],
    statements: [{ currency: 'EUR', opening: null }],
  });
  expect(readText(report('11,')).warnings).toMatchObject([{ code: 'totals-differ' }]);
});
