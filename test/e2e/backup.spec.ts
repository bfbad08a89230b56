import { createHash, randomBytes } from 'node:crypto';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openBooks } from '#shared/books/books';
import { REPORTS } from '#shared/books/reports/registry';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { createIdSource } from '#shared/core/ids';
import { openServices } from '../../electron/services/services';
import { spawnRachuba } from '../support/cli';
import { install, type Installation } from './support/installation';
import { prepare } from './support/prepare';
import { button, dialog, field, fill, title } from './support/screen';
import { expect, test as base } from './support/test';

const PASSPHRASE = 'żółta łódź podwodna';

const test = base.extend<{ empty: Installation; drive: string }>({
  async empty({ context }, provide) {
    const empty = await install();
    await provide(empty);
    await Promise.all(context.pages().map((page) => page.close()));
    await empty.remove();
  },
  async drive({ app: _first }, provide) {
    const drive = await mkdtemp(join(tmpdir(), 'rachuba-drive-'));
    await provide(drive);
    await rm(drive, { recursive: true });
  },
});

/** Every report of every company, as of the same desk, and the hash of every attachment. */
async function everythingIn({ folder }: Installation) {
  const { host } = await openServices(folder, 'read');
  const found: Record<string, unknown> = {};
  for (const { id: companyId } of await host.listCompanies()) {
    const [deviceId = ''] = Object.keys((await host.openJournal(companyId)).ends);
    const actor = { name: 'test', rights: 'all' } as const;
    const session = { deviceId, actor, now: () => new Date(), newId: createIdSource() };
    const books = await openBooks({ host, storage: createMemoryStorage(), companyId, session });
    const [party] = await books.query('findCounterparties', { search: '', limit: 1 });
    const filtersOf: Record<string, Record<string, string>> = {
      'account-card': { account: '201' },
      'counterparty-card': { counterparty: party?.id ?? '' },
    };
    for (const report of Object.keys(REPORTS).filter(
      (name) => party ?? name !== 'counterparty-card',
    ))
      found[`${companyId} ${report}`] = await books.query('wholeReport', {
        report,
        query: { filters: filtersOf[report] },
      });
    const attachments = join(folder, 'companies', companyId, 'attachments');
    for (const name of await readdir(attachments).catch(() => []))
      found[name] = createHash('sha256')
        .update(await readFile(join(attachments, name)))
        .digest('hex');
  }
  return found;
}

async function fillDemo(app: Installation, attachmentSize: number) {
  await app.command('demo', '--documents', '60', '--modules', 'all');
  let hash = '';
  await prepare(app, async (_, host) => {
    const [company] = await host.listCompanies();
    hash = await host.saveAttachment(company!.id, randomBytes(attachmentSize).toString('base64'));
  });
  return hash;
}

test('the command line’s backup of open books restores to identical reports and attachments', async ({
  app,
  empty,
  drive,
}) => {
  const hash = await fillDemo(app, 50_000);
  await app.createFirm();
  await app.start();
  const file = join(drive, 'books');
  const run = (passphrase: string, command: string, { folder }: Installation) =>
    spawnRachuba([command, file, '--data', folder], { RACHUBA_PASSPHRASE: passphrase }).finished;
  expect((await run(PASSPHRASE, 'backup', app)).status).toBe(0);
  expect((await readFile(file)).includes('journal/')).toBe(false);

  expect(await run('inne hasło', 'restore', empty)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Wrong passphrase'),
  });
  expect(await readdir(empty.folder)).toEqual([]);
  const { status, stdout } = await run(PASSPHRASE, 'restore', empty);
  expect([status, stdout.trim().split('\n').length]).toEqual([0, 2]);
  const restored = await everythingIn(empty);
  expect(restored[hash]).toBe(hash);
  expect(restored).toEqual(await everythingIn(app));
});

test('a daily backup restores on the first-run screen to identical reports and attachments @long', async ({
  app,
  empty,
  drive,
  page,
  context,
}) => {
  // Larger than one of the parts in which the window hands an archive over.
  const hash = await fillDemo(app, 7_000_000);
  await app.open(page, '#/settings/backups');
  await button(page, 'Włącz codzienne kopie').click();
  await fill(dialog(page), {
    'Folder kopii': drive,
    'Szyfruj kopie hasłem': true,
    'Hasło kopii': PASSPHRASE,
    'Powtórz hasło': PASSPHRASE,
  });
  await button(dialog(page), 'Zapisz').click();
  const name = await page.getByRole('cell', { name: /\.rachuba-backup$/ }).innerText();
  const wanted = await everythingIn(app);

  const other = await context.newPage();
  await empty.open(other);
  await other.getByRole('button', { name: 'Odtwórz z kopii zapasowej' }).click();
  await other.locator('input[type=file]').setInputFiles(join(drive, name));
  await button(dialog(other), 'Odtwórz').click();
  await field(other, 'Hasło kopii').fill('inne hasło');
  await other.keyboard.press('Enter');
  await expect(dialog(other)).toContainText('Nieprawidłowe hasło kopii');
  await field(other, 'Hasło kopii').fill(PASSPHRASE);
  await other.keyboard.press('Enter');
  await expect(dialog(other)).toContainText('Odtworzono');
  const restored = await everythingIn(empty);
  expect(restored[hash]).toBe(hash);
  expect(restored).toEqual(wanted);
  await button(other, 'Otwórz księgi').click();
  await expect(title(other)).toHaveText('Pulpit');
});
