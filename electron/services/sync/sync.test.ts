/** The service over real folders and sockets. */
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { COMPANY_ID, openDesk, openFirm, temporaryFolder } from '../../../test/support/books';
import { startHub } from '../../../test/support/hub';
import { openServices } from '../services';
import { rehome } from '../journal/forks';

const journalFolder = (folder: string) => join(folder, 'companies', COMPANY_ID, 'journal');

async function journalsIn(folder: string) {
  const names = (await readdir(journalFolder(folder))).filter((name) => name.endsWith('.jsonl'));
  const read = (name: string) => readFile(join(journalFolder(folder), name), 'utf8');
  return new Map(await Promise.all(names.map(async (name) => [name, await read(name)] as const)));
}

const consumer = (name: string) => ({ name, kind: 'consumer' as const });

const eventually = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 60_000 });

test('a desk hosts the hub, and changes and files then travel by themselves', async () => {
  const [office, shop] = [await openFirm(), await openDesk()];
  expect(await office.host.readSyncStatus(COMPANY_ID)).toBeNull();
  await Promise.all([office.services.startSyncing(), shop.services.startSyncing()]);
  await office.host.enableSync(COMPANY_ID, null);
  const { hub } = (await office.host.readSyncStatus(COMPANY_ID))!;
  await office.host.changeHub(COMPANY_ID, hub);
  expect(await office.host.readSyncStatus(COMPANY_ID)).toMatchObject({ hub, isHostedHere: true });
  const { code } = await office.host.inviteDesk(COMPANY_ID);
  expect(await shop.host.joinFirm(code, null)).toBe(COMPANY_ID);
  expect((await shop.host.readSyncStatus(COMPANY_ID))!.hub).toMatch(/^https:\/\/127\.0\.0\.1:\d+#/);

  await office.run('saveCounterparty', consumer('Nowy Klient'));
  const hash = await shop.host.saveAttachment(COMPANY_ID, 'c2thbg==');
  await eventually(() => office.host.readAttachment(COMPANY_ID, hash)).toBe('c2thbg==');
  await eventually(() => journalsIn(shop.folder)).toEqual(await journalsIn(office.folder));
  expect((await shop.host.waitForNews(0)).topics).toContain('journal');

  const secret = join(office.folder, 'secrets', 'sync', `${COMPANY_ID}.json`);
  const { content } = JSON.parse(await readFile(secret, 'utf8'));
  const seed = Buffer.from(content, 'base64').toString().split(' ')[1]!;
  expect(JSON.stringify(await office.host.readSyncStatus(COMPANY_ID))).not.toContain(seed);
  await office.host.leaveSync(COMPANY_ID);
  await expect(readFile(secret)).rejects.toThrow('ENOENT');
  await eventually(async () => (await shop.host.readSyncStatus(COMPANY_ID))!.state).toBe('offline');
});

test('a folder rolled back in place keeps what it wrote on the fork, with its books open', async () => {
  const hub = await startHub(await temporaryFolder());
  onTestFinished(hub.stop);
  const { folder, host, services, run, open, session, journalPath } = await openFirm();
  await host.enableSync(COMPANY_ID, hub.url);
  await host.syncNow(COMPANY_ID);
  const earlier = await readFile(journalPath);
  await run('saveCounterparty', consumer('Wysłany'));
  await host.syncNow(COMPANY_ID);
  const sent = await readFile(journalPath, 'utf8');
  await services.close();
  await writeFile(journalPath, earlier);

  const again = await openServices(folder, 'write');
  onTestFinished(() => again.close());
  const findDesk = async () => (await again.host.describeDesk(COMPANY_ID)).id;
  const books = await open({ host: again.host, findDesk });
  unwrap(await books.execute('saveCounterparty', consumer('Na rozwidleniu')));
  await again.host.syncNow(COMPANY_ID);
  await books.catchUp();
  unwrap(await books.execute('saveCounterparty', consumer('Potem')));

  const journals = await journalsIn(folder);
  expect(journals.get(`${session.deviceId}.jsonl`)).toBe(sent);
  expect(journals.get(`${await findDesk()}.jsonl`)).toMatch(/^.*Na rozwidleniu.*\n.*Potem.*\n$/);
  const { rows } = await books.query('wholeReport', { report: 'counterparties', query: {} });
  expect(rows).toHaveLength(4);
  expect(await again.host.syncNow(COMPANY_ID)).toEqual({ sent: 1, received: 0 });
});

test.each(['planned', 'renamed'])(
  'a move of a fork that crashed once %s is finished',
  async (stage) => {
    const { folder, services, run, session, journalPath } = await openFirm();
    const shared = await readFile(journalPath);
    await run('saveCounterparty', consumer('Na rozwidleniu'));
    await services.close();
    const branch = (await readFile(journalPath)).subarray(shared.length);
    const { desk: to, journal } = await rehome(branch, async () => Buffer.alloc(0));
    const target = join(journalFolder(folder), `${to}.jsonl`);
    const plan = { from: session.deviceId, offset: shared.length, to, isNew: true };
    await writeFile(`${target}.moving`, journal);
    await writeFile(join(journalFolder(folder), 'fork.json'), JSON.stringify(plan));
    if (stage === 'renamed') await rename(`${target}.moving`, target);

    const again = await openServices(folder, 'write');
    onTestFinished(() => again.close());
    const { ends } = await again.host.openJournal(COMPANY_ID);
    expect([ends[session.deviceId]!.offset, ends[to]!.sequence]).toEqual([shared.length, 1]);
    expect((await again.host.describeDesk(COMPANY_ID)).id).toBe(to);
    expect(await readdir(journalFolder(folder))).toHaveLength(2);
  },
);

test('a hosted hub comes back at its address after a restart, and serves no other firm', async () => {
  const [office, stranger] = [await openFirm(), await openFirm()];
  await office.host.enableSync(COMPANY_ID, null);
  const { hub } = (await office.host.readSyncStatus(COMPANY_ID))!;
  const { code } = await office.host.inviteDesk(COMPANY_ID);
  await office.services.close();
  await rm(join(office.folder, 'hub'), { recursive: true });

  const again = await openServices(office.folder, 'write');
  onTestFinished(() => again.close());
  await again.host.syncNow(COMPANY_ID);
  await expect(stranger.host.enableSync(COMPANY_ID, hub)).rejects.toThrow('takes no new firms');
  const shop = await openDesk();
  await expect(shop.host.joinFirm(code, 'other')).rejects.toThrow('of another company');
  // The second time stands for a join that broke off before its download.
  for (const _ of [1, 2]) await shop.host.joinFirm(code, null);
  await shop.host.syncNow(COMPANY_ID);
  expect(await journalsIn(shop.folder)).toEqual(await journalsIn(office.folder));
});
