import { existsSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { rachuba } from '../support/cli';
import { camt, camtDetails, camtEntry, OWN } from '../support/statement-files';

const folder = mkdtempSync(join(tmpdir(), 'rachuba-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('inspect prints a statement as booked, warns, and makes no data folder', async () => {
  const part = (amount: string) =>
    camtDetails('', `FV ${amount}`, `<Amt Ccy="PLN">${amount}</Amt>`);
  const [file, data] = [join(folder, 'statement.xml'), join(folder, 'data')];
  writeFileSync(file, camt(camtEntry('3', 'DBIT', '2026-03-02', part('1') + part('2'))));
  const { status, stdout, stderr } = await rachuba('inspect', file, '--data', data);
  expect([status, existsSync(data)]).toEqual([0, false]);
  expect(stderr).toContain('does not balance');
  const batch = {
    date: '2026-03-02',
    amount: '-3.00',
    title: 'FV 1; FV 2',
    parts: [{ amount: '-1.00' }, { amount: '-2.00' }],
  };
  expect(JSON.parse(stdout)).toMatchObject({
    type: 'bank-statement',
    warnings: [stderr.trim()],
    statements: [
      {
        account: `PL${OWN}`,
        currency: 'PLN',
        opening: '1000.00',
        closing: '1984.50',
        transactions: [batch],
      },
    ],
  });
});

test('inspect refuses a huge or missing file in one line', async () => {
  const huge = join(folder, 'huge.sta');
  writeFileSync(huge, '');
  truncateSync(huge, 51 * 1024 * 1024);
  const results = await Promise.all([rachuba('inspect', huge), rachuba('inspect', `${huge}.gone`)]);
  expect(results).toEqual([
    { status: 1, stdout: '', stderr: expect.stringMatching(/^The file is too large.*\n$/) },
    { status: 1, stdout: '', stderr: `There is no file ${huge}.gone.\n` },
  ]);
});
