import { readdir, stat, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt } from '#shared/core/result';
import { COMPANY_ID, openDesk, openFirm, problems, SAMPLE_COMPANY } from '../../test/support/books';
import { temporaryFolder } from '../../test/support/books';
import { openServices } from './services';

const DRAFT = { id: 'one', form: 'invoice', savedAt: '2026-12-20', title: 'Żółć', values: '{}' };

test('one writer holds a folder, under any of its names, until it closes', async () => {
  const { folder, services, session } = await openFirm();
  const alias = join(await temporaryFolder(), 'alias');
  await symlink(folder, alias, 'junction');
  expect(problems(await attempt(() => openServices(alias, 'write')))).toEqual(['folder-in-use']);
  await services.close();
  const next = await openServices(folder, 'write');
  expect((await next.host.describeDesk(COMPANY_ID)).id).toBe(session.deviceId);
  await next.close();
});

test('a reader opens beside the writer and writes nothing', async () => {
  const { folder, open } = await openFirm();
  const { host } = await openServices(folder, 'read');
  const books = await open({ host });
  const results = [
    await books.execute('saveItem', { name: 'Kreda', rate: '23' }),
    await attempt(() => host.saveDraft(COMPANY_ID, DRAFT)),
    await attempt(() => host.saveAttachment(COMPANY_ID, 'YWJj')),
    await attempt(() => host.savePreferences({ theme: 'dark' })),
  ];
  expect(results.flatMap(problems)).toEqual(Array(4).fill('read-only'));

  const empty = await temporaryFolder();
  expect(await (await openServices(empty, 'read')).host.listCompanies()).toEqual([]);
  expect(await readdir(empty)).toEqual([]);
});

test('drafts are saved and deleted in order, and a broken one hides no other', async () => {
  const { host, folder } = await openDesk();
  await Promise.all([
    host.saveDraft(COMPANY_ID, DRAFT),
    host.saveDraft(COMPANY_ID, { ...DRAFT, id: 'two' }),
    host.saveDraft(COMPANY_ID, { ...DRAFT, values: '{"a":1}' }),
    host.deleteDraft(COMPANY_ID, 'two'),
    host.deleteDraft(COMPANY_ID, 'never-saved'),
  ]);
  await writeFile(join(folder, 'companies', COMPANY_ID, 'drafts', 'broken.json'), '{"id":');
  expect(await host.listDrafts(COMPANY_ID)).toEqual([{ ...DRAFT, values: '{"a":1}' }]);
  expect(await host.listDrafts('other-company')).toEqual([]);
  await expect(host.saveDraft(COMPANY_ID, { ...DRAFT, id: 'a/b' })).rejects.toThrow('in a path');
});

test('an attachment is named by its content, and is not served once that changes', async () => {
  const { host, folder } = await openDesk();
  const hash = await host.saveAttachment(COMPANY_ID, btoa('abc'));
  expect(hash).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
  expect(await host.readAttachment(COMPANY_ID, hash)).toBe(btoa('abc'));
  expect(await host.readAttachment(COMPANY_ID, '0'.repeat(64))).toBeNull();
  await writeFile(join(folder, 'companies', COMPANY_ID, 'attachments', hash), 'abd');
  expect(await host.readAttachment(COMPANY_ID, hash)).toBeNull();
});

test('a company is listed by its label, else by its journal, even a damaged one', async () => {
  const { host, folder, journalPath } = await openFirm();
  const { name, nip } = SAMPLE_COMPANY;
  const company = join(folder, 'companies', COMPANY_ID);
  await host.labelCompany('never-created', { name, nip, demo: false });
  expect(await host.listCompanies()).toEqual([{ id: COMPANY_ID, name, nip, demo: false }]);
  await host.labelCompany(COMPANY_ID, { name: 'Nowa nazwa', nip, demo: false });
  expect(await host.listCompanies()).toMatchObject([{ name: 'Nowa nazwa' }]);
  await writeFile(join(company, 'label.json'), '');
  await writeFile(journalPath, 'damaged\n');
  expect(await host.listCompanies()).toMatchObject([{ id: COMPANY_ID, name: company }]);
});

test('preferences saved side by side are merged', async () => {
  const { host } = await openDesk();
  await Promise.all([
    host.savePreferences({ theme: 'dark' }),
    host.savePreferences({ language: 'en' }),
  ]);
  expect(await host.readPreferences()).toEqual({ theme: 'dark', language: 'en' });
});

test.skipIf(process.platform === 'win32')('no other user can read the journal', async () => {
  const { journalPath } = await openFirm();
  expect((await stat(journalPath)).mode & 0o077).toBe(0);
});
