/** Two programs that share no code with Rachuba add up its postings, and must get its figures. */
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { outputOf } from '../support/cli';

let folder: string;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'rachuba-test-'));
  // More sales and payments than one batch of an export holds.
  await outputOf('demo', '--data', folder, '--year', '2025', '--documents', '6000');
  return () => rm(folder, { recursive: true, force: true });
});

type Sums = Record<string, number>;

const grosze = (text: string) => Number(text.replace(/[^\d-]/g, ''));

function run(program: string, journal: string, ...parameters: string[]) {
  return execFileSync(program, ['-f', '-', ...parameters], {
    input: journal,
    encoding: 'utf8',
    // hledger decodes its input by the locale.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
}

/** Reads the lines of a flat balance report: `-1234.50 PLN  201`. */
function readBalances(report: string): Sums {
  const lines = [...report.matchAll(/^ *(-?\d+\.\d\d) PLN +(\S+)$/gm)];
  expect(lines).toHaveLength(report.trim().split('\n').length);
  return Object.fromEntries(lines.map(([, amount, account]) => [account, grosze(amount!)]));
}

const balances = (program: string, journal: string, ...query: string[]) =>
  readBalances(run(program, journal, 'bal', '--flat', '--no-total', ...query));

function exportJournal(...period: string[]) {
  return outputOf('export', 'journal', '--data', folder, ...period);
}

describe.each([
  ['2025-01-01', '2025-12-31'],
  ['2025-03-01', '2025-03-31'],
  ['2025-04-17', '2025-09-08'],
])('from %s to %s', (from, to) => {
  let rows: Record<'account' | 'debit' | 'credit' | 'balance', string>[];
  let during: string;
  let untilTheEnd: string;

  function ours(amountOf: (row: (typeof rows)[number]) => number): Sums {
    const sums = rows.map((row) => [row.account, amountOf(row)]);
    return Object.fromEntries(sums.filter(([, amount]) => amount !== 0));
  }

  beforeAll(async () => {
    const period = ['--from', from, '--to', to];
    const flags = ['--data', folder, '--format', 'json', ...period];
    ({ rows } = JSON.parse(await outputOf('report', 'trial-balance', ...flags)));
    during = await exportJournal(...period);
    untilTheEnd = await exportJournal('--to', to);
  });

  test.each(['hledger', 'ledger'])('%s agrees on the movement of every account', (program) => {
    expect(rows.length).toBeGreaterThan(10);
    expect(balances(program, during)).toEqual(
      ours((row) => grosze(row.debit) - grosze(row.credit)),
    );
  });

  test.each([
    ['debit', 'amt:>0', 1],
    ['credit', 'amt:<0', -1],
  ] as const)('hledger agrees on the %s turnover of every account', (side, sign, factor) => {
    const turnover = balances('hledger', during, sign, 'not:tag:storno');
    const stornos = run('hledger', during, 'bal', '--flat', '--no-total', `tag:storno=${side}`);
    for (const [account, amount] of Object.entries(stornos.trim() ? readBalances(stornos) : {})) {
      turnover[account] = (turnover[account] ?? 0) + amount;
      if (turnover[account] === 0) delete turnover[account];
    }
    expect(turnover).toEqual(ours((row) => factor * grosze(row[side])));
  });

  test.each(['hledger', 'ledger'])('%s agrees on every closing balance', (program) => {
    expect(balances(program, untilTheEnd)).toEqual(ours((row) => grosze(row.balance)));
  });

  test('the transactions are in date order', () => {
    expect(run('hledger', during, 'check', 'ordereddates')).toBe('');
  });
});
