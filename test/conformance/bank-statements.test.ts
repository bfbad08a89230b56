import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { readStatementFile } from '#shared/formats/statement/read';
import { inspectStatement } from '../../electron/cli/inspect-statement';
import { referencePath } from '../support/reference';

interface Expected {
  encoding: string;
  balances: boolean | null;
  statements: {
    account: string | null;
    currency: string;
    opening_balance: string | null;
    closing_balance: string | null;
    amounts: string[];
  }[];
}

const read = (name: string) => readFileSync(referencePath('data/bank', name));
const files = Object.entries<Expected>(JSON.parse(read('expected.json').toString()).files);
const isOrder = ([name]: [string, Expected]) => name.startsWith('elixir/');

test.each(files.filter((file) => !isOrder(file)))(
  '%s gives its published figures',
  (name, expected) => {
    const { statements, warnings } = inspectStatement(read(name));
    expect(
      statements.map(({ account, currency, opening, closing, transactions }) => ({
        account,
        currency,
        opening,
        closing,
        amounts: transactions.map(({ amount }) => amount),
      })),
    ).toEqual(
      expected.statements.map((statement) => ({
        account: statement.account?.replace(/^\//, '') ?? null,
        currency: statement.currency,
        opening: statement.opening_balance,
        closing: statement.closing_balance,
        amounts: statement.amounts,
      })),
    );
    expect(unwrap(readStatementFile(read(name))).encoding).toBe(
      expected.encoding.replace('ascii', 'utf-8'),
    );
    const codes = warnings.map(({ code }) => code);
    expect(codes.includes('unbalanced')).toBe(expected.balances === false);
    expect(expected.balances ? codes : []).toEqual([]);
  },
);

test.each(files.filter(isOrder))('%s is not taken for a statement', (name) => {
  expect(() => inspectStatement(read(name))).toThrow('batch of transfers');
});

test.each([
  [
    'mt940/pl-ing-outgoing.txt',
    0,
    'FAKTURA 17/F/03 FAKTURA 18/F/03',
    'NAZWA KONTRAHENTA',
    'PL19114020040000350230599137',
  ],
  [
    'mt940/pl-mbank-collect.sta',
    0,
    'PRZELEW SRODKOW',
    'JAN NOWAK UL. NIJAKA 1 M 2 31-234 KRAKOW',
    '56114010810000267002001001',
  ],
  [
    'mt940/pl-mbank-multiple-accounts.txt',
    5,
    'TRANSFER ŚRODKÓW',
    'ZAKŁAD WYTWÓRCZY BARON ZAMKOWA 9 86-212 FRĄBORK',
    '87114010100000579009002002',
  ],
  [
    'mt940/pl-gt-subfields-two-pages.mt940',
    0,
    'Usługi księgowe - m-c grudzien 2016 rok.',
    'BOOKING GROUP',
    '4910501953100000477656534',
  ],
  ['camt/camt053.v8.xml', 0, '4654654654654654', 'NAME NAME', 'NL56AGDH9619008421'],
  ['csv/alior.csv', 7, 'Wynagrodzenie za grudzien', 'Pracodawca ABC', ''],
  ['csv/millennium.csv', 1, 'Wynagrodzenie czerwiec', 'Pracodawca SA', '87654321'],
])(
  '%s gives its title and counterparty',
  (name, place, title, counterparty, counterpartyAccount) => {
    const [statement] = inspectStatement(read(name)).statements;
    expect(statement?.transactions[place]).toMatchObject({
      title,
      counterparty,
      counterpartyAccount,
    });
  },
);
