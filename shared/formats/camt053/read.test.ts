import { expect, test } from 'vitest';
import {
  camt,
  CAMT,
  camtDetails,
  camtEntry,
  camtParty,
  CUSTOMER,
  OWN,
  readText,
  STORY,
  SUPPLIER,
  transactionsIn,
} from '../../../test/support/statement-files';

const DAY = '2026-03-02';
const share = (amount: string, name: string) =>
  camtDetails(
    camtParty('Dbtr', name, CUSTOMER),
    `FV ${name}`,
    `<AmtDtls><TxAmt><Amt Ccy="PLN">${amount}</Amt></TxAmt></AmtDtls>`,
  );

test('any namespace prefix and the parties of version 8 read the same', () => {
  const later = CAMT.replace(/<Nm>.*?<\/Nm>/g, '<Pty>$&</Pty>')
    .replaceAll('<Sts>BOOK', '<Sts><Cd>BOOK</Cd>')
    .replace(/<(\/?)(?=\w)/g, '<$1ns2:');
  expect(transactionsIn(later)).toMatchObject(STORY);
});

test('a batch is taken apart only if its parts add up', () => {
  const batch = (sum: string) =>
    camt(camtEntry(sum, 'CRDT', DAY, share('10', 'A') + share('5.5', 'B')));
  expect(transactionsIn(batch('15.50'))).toMatchObject([
    { amount: 1000, counterparty: 'A', batch: 0 },
    { amount: 550, counterparty: 'B', batch: 0 },
  ]);
  expect(transactionsIn(batch('15.00'))).toMatchObject([
    { amount: 1500, counterparty: '', title: 'FV A; FV B' },
  ]);
});

test('a returned transfer brings money in from its payee', () => {
  const parties = camtParty('Dbtr', 'Firma', OWN) + camtParty('Cdtr', 'Dostawca', SUPPLIER);
  const entry = camtEntry(
    '9',
    'CRDT',
    DAY,
    camtDetails(parties, 'Zwrot'),
    '<RvslInd>true</RvslInd>',
  );
  expect(transactionsIn(camt(entry))).toMatchObject([
    { amount: 900, counterparty: 'Dostawca', virtualAccount: '' },
  ]);
});

test('a payment into another account than the statement’s came to a virtual one', () => {
  const parties = camtParty('Dbtr', 'Klient', CUSTOMER) + camtParty('Cdtr', 'Firma', SUPPLIER);
  const entry = camtEntry(
    '9',
    'CRDT',
    DAY,
    camtDetails(parties, 'A &amp; B &#x141;<![CDATA[<i>]]><!-- x -->'),
  );
  expect(transactionsIn(camt(entry))).toMatchObject([
    { virtualAccount: SUPPLIER, title: 'A & B Ł<i>' },
  ]);
});

test('pending entries are left out, with a warning', () => {
  const pending = camtEntry('9', 'DBIT', DAY, '', '<Sts><Cd>PDNG</Cd></Sts>');
  expect(readText(CAMT.replace('</Stmt>', `${pending}</Stmt>`))).toMatchObject({
    warnings: [{ code: 'pending-skipped' }],
    statements: [{ transactions: STORY }],
  });
});

test.each([
  ['245.500', '245.505', 'Line 5: “245.505” is not a valid amount.'],
  ['245.500', '-245.50', 'Line 5: “-245.50” is not a valid amount.'],
  ['2026-03-03', '2026-02-30', 'Line 5: “2026-02-30” is not a valid date.'],
  ['DBIT', 'DEBIT', 'Line 5: “DEBIT” does not say whether'],
  ['"PLN">245', '"EUR">245', 'Line 5: The amount is in EUR, but the account is in PLN.'],
  ['</Ntry>', '</Entry>', 'Line 4: The XML file is damaged'],
  ['</Document>', '', 'Line 6: The XML file is damaged'],
  ['<Document', '<!DOCTYPE a [<!ENTITY b "c">]><Document', 'Line 2: The XML file has a DOCTYPE'],
])('%s changed to %j is refused', (good, bad, message) => {
  expect(() => readText(CAMT.replace(good, bad))).toThrow(message);
});
