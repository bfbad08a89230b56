import { readdir } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba, spawnRachuba } from '../support/cli';

test.each([
  ['reprot --from 2026-01-01', '“reprot” is not known'],
  ['--nonsense', '--nonsense'],
  ['--port 70000', '--port'],
  ['init --nip 1111111111 --regime kpir', '--name'],
  ['init --nip 1111111111 --name A --regime cash', 'lump-sum'],
  ['demo --documents many', '--documents'],
  ['report nonsense', 'trial-balance'],
  ['report sales --format docx', 'xlsx'],
  ['report sales --from 2026-02-30', '2026-02-30'],
  ['report sales --from 2026-02-02 --to 2026-02-01', 'is after --to'],
  ['report sales --filter overdue', 'key=value'],
  ['report account-card', '--account'],
  ['export nonsense', 'journal'],
  ['export pdf', '--out'],
])('`rachuba %s` is wrong usage, and touches nothing', async (line, hint) => {
  const folder = await temporaryFolder();
  const { status, stdout, stderr } = await rachuba('--data', folder, ...line.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(hint);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(await readdir(folder)).toEqual([]);
});

test('help and the list of reports need no company', async () => {
  expect(await outputOf('--help')).toContain('--browser');
  expect(await outputOf('report')).toMatch(/^trial-balance +Trial balance$/m);
});

test('messages follow the system language, unless --lang says otherwise', async () => {
  const verify = ['verify', '--data', await temporaryFolder()];
  const polish = { LC_ALL: 'pl_PL.UTF-8' };
  expect(await spawnRachuba(verify, polish).finished).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nie ma żadnej firmy'),
  });
  const { stderr } = await spawnRachuba([...verify, '--lang', 'en'], polish).finished;
  expect(stderr).toContain('There is no company');
});
