import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import {
  CSV,
  CUSTOMER,
  OWN,
  readText,
  STORY,
  transactionsIn,
} from '../../../test/support/statement-files';
import { outlineCsv } from '../statement/read';

const GUESS = { guess: true };
const plain = (...rows: string[]) => `Data;Opis;Kwota\n${rows.join('\n')}`;
const outline = (text: string) => unwrap(outlineCsv(Buffer.from(text)));

test.each(Object.entries(CSV))('%s is known under a title, and names its account', (bank, text) => {
  const file = readText(`Wyciąg za marzec\n\n${text}`);
  expect(file).toMatchObject({ bank, statements: [{ transactions: STORY }] });
  expect(file.statements[0]?.account.replace('PL', '')).toBe(bank === 'PKO BP' ? '' : OWN);
});

test.each([
  ['1 234,56', 123_456],
  ['-1\u00a0234\u00a0567,5 zł', -123_456_750],
  ['1.234,56', 123_456],
  ['+1,234.56 PLN', 123_456],
  ['1.234.567', 123_456_700],
  ['-110.7 €', -11_070],
  ['−12', -1200],
  ['12,00-', -1200],
  ['(12.00)', -1200],
  ['PLN -0,05', -5],
])('%s is %i hundredths', (cell, amount) => {
  expect(transactionsIn(plain(`2026-03-02;x;${cell}`), GUESS)).toMatchObject([{ amount }]);
});

test.each([
  [
    ['20260302', '2026/03/02 10:15:00', '2.3.2026', '02.03.26', '2 marca 2026', '02-Mar-2026'],
    '2026-03-02',
  ],
  [['02/03/2026', '13/03/2026'], '2026-03-02'],
  [['3/2/26', '3/13/26'], '2026-03-02'],
])('%j start on %s', (cells, date) => {
  const transactions = transactionsIn(plain(...cells.map((cell) => `${cell};x;1`)), GUESS);
  expect(transactions[0]?.date).toBe(date);
  expect(transactions.every((transaction) => transaction.date.startsWith('2026-03'))).toBe(true);
});

test.each([
  ['2026-03-02;x;1.234', 'The amount “1.234” is ambiguous'],
  ['2026-03-02;x;12 34,00', '“12 34,00” is not a valid amount'],
  ['2026-03-02;x;1,234,56', '“1,234,56” is not a valid amount'],
  ['2026-03-02;x;0,005', '“0,005” is not a valid amount'],
  ['2026-03-02;x;1,2E+03', '“1,2E+03” is not a valid amount'],
  ['2026-03-02;x;', 'The amount is missing'],
  [';x;5,00', 'The date is missing'],
  ['wczoraj;x;5,00', '“wczoraj” is not a valid date'],
  ['31.02.2026;x;5,00', '“31.02.2026” is not a valid date'],
  ['01/02/2026;x;5,00', 'The date “01/02/2026” is ambiguous'],
  ['26-03-02;x;5,00', 'The date “26-03-02” is ambiguous'],
  ['2026-03-02;x', 'The row has 2 cells for 3 columns'],
  ['2026-03-02;x;5;7,00', 'The row has 4 cells for 3 columns'],
  ['2026-03-02,x,5.00', 'The row has 1 cells for 3 columns'],
  ['2026-03-02;"x;5,00\n2026-03-03;"y";1', 'A quotation mark is not closed'],
])('the row %j is refused', (row, cause) => {
  expect(() => readText(plain('2026-03-01;"two\nlines";1', row), GUESS)).toThrow(
    `Line 4: ${cause}`,
  );
});

test.each([
  ['"Firma ""Alfa""; Łódź"', 'Firma "Alfa"; Łódź'],
  ['"Firma "Alfa""', 'Firma "Alfa"'],
  ['"Alfa" sp. z o.o.', '"Alfa" sp. z o.o.'],
  ['=1+1 <b>', '=1+1 <b>'],
])('the cell %s stays text', (cell, title) => {
  const transactions = transactionsIn(plain(`2026-03-02;${cell};1`, '2026-03-02;"y";2'), GUESS);
  expect(transactions).toMatchObject([{ title }, { title: 'y' }]);
});

test('card holds are left out, with a warning', () => {
  const hold = `2026-03-04;;"Sklep";"Karta";'';;;;;;-19,99;PLN;;;"Konto Firmowe";;;;\n`;
  expect(readText(CSV.ING.replace('2026-03-03;2026', `${hold}$&`))).toMatchObject({
    warnings: [{ code: 'pending-skipped' }],
    statements: [{ transactions: STORY }],
  });
});

test('a gap in the running balance is named by its line', () => {
  const { warnings } = readText(CSV.Millennium.replace('1984.50', '1900.00'));
  expect(warnings.map(({ code }) => code)).toEqual(['running-balance-broken', 'unbalanced']);
  expect(warnings[0]?.message.en).toMatch(/^Line 2:/);
});

test('the running balance orders the rows of a single day', () => {
  const [statement] = readText(CSV.Millennium.replaceAll('03-03', '03-02')).statements;
  expect(statement).toMatchObject({ opening: 100_000, closing: 198_450 });
});

test('mBank’s short list gives a statement for each account', () => {
  const text = `#dla rachunków:;\nFirmowe - ${OWN};\nWalutowe - ${CUSTOMER};
#Data operacji;#Opis operacji;#Rachunek;#Kategoria;#Kwota;
2026-03-03;"Hosting";"Walutowe 2711 ... 5387";"Inne";-9,00 EUR;;
2026-03-02;"ALFA, FV 1   PRZELEW ZEWNĘTRZNY PRZYCHODZĄCY   ${CUSTOMER}  ";"Firmowe 6110 ... 2874";"Wpływy";1 230,00 PLN;;`;
  expect(readText(text).statements).toMatchObject([
    { account: CUSTOMER, currency: 'EUR', transactions: [{ amount: -900 }] },
    {
      account: OWN,
      currency: 'PLN',
      transactions: [{ counterparty: 'ALFA', counterpartyAccount: CUSTOMER }],
    },
  ]);
});

test('an unknown layout is read by its headings only when asked, and with a warning', () => {
  const text = 'Data;Typ;Kwota\n2026-03-02;Obciążenie;5,00\n2026-03-03;Uznanie;7,00';
  expect(() => readText(text)).toThrow('match no known bank');
  expect(readText(text, GUESS)).toMatchObject({
    warnings: [{ code: 'columns-guessed' }],
    statements: [{ transactions: [{ amount: -500 }, { amount: 700 }] }],
  });
});

test('a mapping serves every file with the same header', () => {
  const file = (row: string) => `Mój bank\nDzień;Za co;Ile\n${row}\n`;
  const { header, rows, guess } = outline(file('01/02/2026;Czynsz;-5,00'));
  expect([header, rows]).toEqual([['Dzień', 'Za co', 'Ile'], [['01/02/2026', 'Czynsz', '-5,00']]]);
  expect(guess.columns).toEqual({ date: 0, title: 1, amount: 2 });
  const mappings = [{ ...guess, dateOrder: 'day-first', currency: 'EUR' } as const];
  expect(readText(file('03/04/2026;Prąd;-7,00'), { mappings }).statements).toMatchObject([
    { currency: 'EUR', transactions: [{ date: '2026-04-03', title: 'Prąd', amount: -700 }] },
  ]);
});

test('a file with no header can be mapped too', () => {
  const text = '2026-03-02;Czynsz;5,00;\n2026-03-03;Wpłata;;7,00\n';
  const mappings = [
    { signature: outline(text).signature, columns: { date: 0, debit: 2, credit: 3 } },
  ];
  expect(transactionsIn(text, { mappings })).toMatchObject([{ amount: -500 }, { amount: 700 }]);
});

test('a file that a spreadsheet held in one column is read as the original', () => {
  const saved = CSV['PKO BP'].replace(/^.+$/gm, (line) => `"${line.replaceAll('"', '""')}"`);
  expect(readText(saved)).toMatchObject({ bank: 'PKO BP', statements: [{ transactions: STORY }] });
});

test('an account that a spreadsheet has rounded is left out, with a warning', () => {
  const text = 'Data;Opis;Rachunek kontrahenta;Kwota\n2026-03-02;x;2,7114E+25;5';
  expect(readText(text, GUESS)).toMatchObject({
    warnings: [{ code: 'columns-guessed' }, { code: 'accounts-rounded' }],
    statements: [{ transactions: [{ amount: 500, counterpartyAccount: '' }] }],
  });
});
