import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba } from '../support/cli';
import { mt940 } from '../support/mt940';
import { MT940 } from '../support/statement-files';

test('import books each sound file once, and names those that it refuses', async () => {
  const folder = await temporaryFolder();
  const data = ['--data', join(folder, 'data')];
  const write = async (name: string, text: string) => {
    await writeFile(join(folder, name), text);
    return join(folder, name);
  };
  const zloty = await write('a.sta', MT940.ING);
  const broken = await write('b.sta', MT940.ING.replace('1230,00', 'dużo'));
  const euros = await write(
    'c.sta',
    mt940('10020030/1234567', 100_00, [{ date: '2026-03-04', amount: 5_00 }], 'EUR'),
  );
  await outputOf(
    'init',
    ...data,
    '--nip',
    '1111111111',
    '--name',
    'Próbna',
    '--regime',
    'ledger',
    '--start',
    '2026-01-01',
  );

  const dry = await outputOf('import', zloty, zloty, '--dry-run', ...data);
  expect(dry).toContain('Świeża Łąka: Zapłata za FV 1/03/2026 → To be explained');
  expect(dry).toMatch(
    /new account .* 2 to explain, 0 already in the books, opening balance 1000.00[^]* 2 already in the books/,
  );

  const first = await rachuba('import', broken, euros, zloty, ...data);
  expect(first).toMatchObject({ status: 1, stdout: expect.stringContaining('2 to explain') });
  expect(first.stderr).toMatch(
    /b\.sta: Line 5[^]*c\.sta: There is no EUR rate[^]*--rate[^]*2 of 3/,
  );
  expect(await outputOf('import', zloty, euros, '--rate', 'EUR=4.25', ...data)).toContain(
    '0 to explain, 2 already in the books',
  );

  const { rows } = JSON.parse(
    await outputOf('report', 'trial-balance', '--format', 'json', ...data),
  );
  expect(
    rows.filter(({ account }: { account: string }) => account.startsWith('130')),
  ).toMatchObject([{ balance: '1984.50' }, { balance: '446.25' }]);
});
