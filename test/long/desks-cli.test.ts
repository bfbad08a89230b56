/** `rachuba desks` and `rachuba conflicts`, between real folders that meet at a real hub. */
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBooks } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { unwrap } from '#shared/core/result';
import { openServices } from '../../electron/services/services';
import { openFirm, temporaryFolder, COMPANY_ID } from '../support/books';
import { outputOf, rachuba } from '../support/cli';
import { startHub } from '../support/hub';

interface Desk {
  name: string;
  mark: string;
  isThisDesk: boolean;
  holds: { name: string }[];
}

interface Inbox {
  conflicts: { id: string; kind: string; remedies: { name: string }[] }[];
}

const INVOICES = 'FV/{N}/{MM}/{RRRR}';

function deskAt(folder: string) {
  const run = (...parameters: string[]) => outputOf(...parameters, '--data', folder);
  const desks = async () => (JSON.parse(await run('desks')) as { desks: Desk[] }).desks;
  return {
    folder,
    run,
    attempt: (...parameters: string[]) => rachuba(...parameters, '--data', folder),
    own: async () => (await desks()).find(({ isThisDesk }) => isThisDesk)!,
    conflicts: async () => (JSON.parse(await run('conflicts')) as Inbox).conflicts,
  };
}

const heldBy = ({ holds }: Desk) => holds.map(({ name }) => name);

test('desks are named, hand over, take over, resolve a conflict and carry on in a copy', async () => {
  const firm = await openFirm();
  await firm.host.labelCompany(COMPANY_ID, { name: 'Firma', nip: '1111111111', demo: false });
  await firm.books.close();
  await firm.services.close();
  const root = await temporaryFolder();
  const [office, shop, copy] = [
    deskAt(firm.folder),
    deskAt(join(root, 'shop')),
    deskAt(join(root, 'copy')),
  ];
  const hub = await startHub(join(root, 'hub'));
  onTestFinished(() => hub.stop());
  async function meet() {
    for (const desk of [office, shop, office]) await desk.run('sync');
  }
  async function addItem({ folder }: typeof office) {
    const services = await openServices(folder, 'write');
    const { host } = services;
    const session = { ...firm.session, deviceId: (await host.describeDesk(COMPANY_ID)).id };
    const books = await openBooks({
      host,
      storage: createMemoryStorage(),
      companyId: COMPANY_ID,
      session,
    });
    unwrap(await books.execute('saveItem', { name: 'Stół', rate: '23' }));
    await books.close();
    await services.close();
  }

  expect(await office.conflicts()).toEqual([]);
  await office.run('desks', 'name', 'Biuro');
  await office.run('sync', 'enable', '--hub', hub.url);
  await shop.run('sync', 'join', (await office.run('sync', 'invite')).trim());
  await shop.run('desks', 'name', 'Sklep');
  await addItem(office);
  await addItem(shop);
  await meet();

  const [conflict] = await shop.conflicts();
  expect(conflict).toMatchObject({
    kind: 'created-twice',
    remedies: [{ name: 'archive' }, { name: 'acknowledge' }],
  });
  const { id } = conflict!;
  expect((await shop.attempt('conflicts', 'resolve', id, 'merge')).stderr).toContain('archive');
  await shop.run('conflicts', 'resolve', id, 'archive');
  expect((await shop.attempt('conflicts', 'resolve', id, 'archive')).stderr).toContain(
    'no open conflict',
  );

  expect((await office.attempt('desks', 'hand-over', 'Magazyn', INVOICES)).stderr).toContain(
    '“Magazyn”',
  );
  await office.run('desks', 'hand-over', 'Sklep', INVOICES, 'Kasa');
  await meet();
  expect(await office.conflicts()).toEqual([]);
  expect(heldBy(await shop.own())).toContain(INVOICES);
  expect(heldBy(await office.own())).not.toContain(INVOICES);

  expect((await office.attempt('desks', 'take-over', 'Sklep', INVOICES)).stderr).toContain('--yes');
  await office.run('desks', 'take-over', 'Sklep', INVOICES, '--yes');
  const before = await office.own();
  expect(heldBy(before)).toContain(INVOICES);
  expect((await office.attempt('desks', 'carry-on')).stderr).toContain('no desk');

  await cp(office.folder, copy.folder, { recursive: true });
  const carried = await copy.attempt('desks', 'carry-on');
  expect(carried).toMatchObject({ status: 0 });
  expect(carried.stderr).toMatch(/replaces “Biuro”\. The next invoice is FV\/1\//);
  const after = await copy.own();
  expect([after.name, heldBy(after)]).toEqual(['Biuro', heldBy(before)]);
  expect(after.mark).not.toBe(before.mark);
  await copy.run('verify');
});
