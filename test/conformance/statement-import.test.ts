import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileToImport } from '#shared/books/statements/preview';
import { unwrap } from '#shared/core/result';
import { readStatementFile } from '#shared/formats/statement/read';
import { openTradingFirm } from '../support/firm';
import { referencePath } from '../support/reference';

interface Expected {
  readonly closing_balance?: string | null;
  readonly balances?: boolean | null;
}

const read = (name: string) => readFileSync(referencePath('data', 'bank', name));
const files: Record<string, Expected> = JSON.parse(read('expected.json').toString()).files;
const statements = Object.entries(files).filter(([name]) => /^(mt940|camt|csv)\//.test(name));

async function importTwice(name: string) {
  const firm = await openTradingFirm({ bankAccounts: [] });
  const file = fileToImport(name, 'a'.repeat(64), unwrap(readStatementFile(read(name))));
  const rates = Object.fromEntries(
    file.statements.map(({ currency }) => [currency, { value: '1' }]),
  );
  const first = await firm.run('importStatement', { file, rates });
  const again = await firm.run('importStatement', { file, rates });
  const lines = file.statements.flatMap(({ transactions }) => transactions);
  return { ...firm, lines, counts: [first.count, again.count] };
}

test.each(statements)('%s is booked once', async (name) => {
  const { lines, counts, findings } = await importTwice(name);
  expect(counts).toEqual([lines.filter(({ amount }) => amount !== 0).length, 0]);
  expect(await findings()).toEqual([]);
});

test.each(statements.filter(([, one]) => one.balances && one.closing_balance))(
  'after %s the books close as the bank does',
  async (name, expected) => {
    const { totals } = await (await importTwice(name)).report('payments');
    expect(((totals['received']! - totals['paid']!) / 100).toFixed(2)).toBe(
      expected.closing_balance,
    );
  },
);
