import { cp, readdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMPANY_ID, openFirm, temporaryFolder } from '../../test/support/books';
import { createIdentity } from './identity';

const deskIn = (folder: string) => createIdentity(folder, true).describeDesk(COMPANY_ID);

test('a renamed folder is the same desk', async () => {
  const { folder, session } = await openFirm();
  const renamed = join(await temporaryFolder(), 'renamed');
  await rename(folder, renamed);
  expect(await deskIn(renamed)).toEqual({ id: session.deviceId, isCopy: false, formerId: null });
});

test.each([true, false])(
  'a copy is a new desk for good (times kept: %s)',
  async (preserveTimestamps) => {
    const { folder, session } = await openFirm();
    const copy = await temporaryFolder();
    await cp(folder, copy, { recursive: true, preserveTimestamps });
    const id = await createIdentity(copy, true).deskOf(COMPANY_ID);
    expect(id).not.toBe(session.deviceId);
    expect(await deskIn(copy)).toEqual({ id, isCopy: true, formerId: session.deviceId });
    expect((await deskIn(folder)).id).toBe(session.deviceId);
  },
);

test('each company has a desk of its own, and asking about one writes nothing', async () => {
  const folder = await temporaryFolder();
  const identity = createIdentity(folder, true);
  expect((await identity.describeDesk('one')).id).not.toBe((await identity.describeDesk('two')).id);
  await createIdentity(folder, false).deskOf('one');
  expect(await readdir(folder)).toEqual([]);
});

test('open books go on under the new id, and other books take that in', async () => {
  const { open, services, host } = await openFirm();
  const onChange = vi.fn<() => void>();
  const watching = await open({ onChange });
  const books = await open({ findDesk: async () => (await host.describeDesk(COMPANY_ID)).id });
  const id = await services.identity.becomeNewDesk(COMPANY_ID);
  expect((await books.execute('saveItem', { name: 'Kreda', rate: '23' })).ok).toBe(true);
  expect((await host.openJournal(COMPANY_ID)).ends[id]?.sequence).toBe(1);

  await watching.catchUp();
  await watching.catchUp();
  expect(onChange).toHaveBeenCalledTimes(1);
  const { rows } = await watching.query('wholeReport', { report: 'items', query: {} });
  expect(JSON.stringify(rows)).toContain('Kreda');
});
