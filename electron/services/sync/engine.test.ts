import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Fact } from '#shared/formats/journal/change';
import {
  expectAlike,
  joinNew,
  namesOn,
  refusalsOf,
  settle,
  threeDesks,
  write,
} from '../../../test/support/memory-firm';
import {
  createMemoryDesk,
  createMemoryHub,
  MEMORY_HUB,
  unreachable,
  type MemoryDesk,
} from '../../../test/support/memory-sync';
import { retryDelay } from './runner';
import type { Transport } from './seams';

const agreements = async ({ engine }: MemoryDesk) =>
  (await engine.status())!.desks.map(({ agreement }) => agreement);

test('desks that worked apart end with the same journals and files, and know it', async () => {
  const { office, shop, laptop } = await threeDesks(createMemoryHub().transport);
  await write(office, 'a');
  await write(shop, 'b');
  shop.saveAttachment(Buffer.from('scan'));
  expect(await shop.engine.status()).toMatchObject({ waitingChanges: 1, waitingFiles: 1 });
  expect(await shop.engine.exchange()).toEqual({ sent: 1, received: 0 });
  expect(await shop.engine.status()).toMatchObject({ waitingChanges: 0, waitingFiles: 0 });
  expect(await agreements(shop)).toEqual(['behind', 'same', 'behind']);
  await settle(office, shop, laptop);
  expectAlike([office, shop, laptop], ['founded', 'a', 'b']);
  expect(laptop.folder.files.size).toBe(1);
  expect(await agreements(office)).toEqual(['same', 'same', 'same']);
});

test('the same changes with another hash of the books is not agreement', async () => {
  const { office, shop, laptop } = await threeDesks(createMemoryHub().transport);
  const heads = { [office.folder.desk]: office.folder.journals.get(office.folder.desk)!.end.hash };
  office.engine.noteBooks({ heads, schema: 1, hash: 'one' });
  shop.engine.noteBooks({ heads, schema: 1, hash: 'other' });
  laptop.engine.noteBooks({ heads, schema: 1, hash: 'one' });
  await settle(office, shop, laptop);
  expect(await agreements(office)).toEqual(['same', 'different-books', 'same']);
});

test('an exchange that is cut after any request, with a restart, goes on where it was', async () => {
  const hub = createMemoryHub({ limits: { pageBytes: 1 } });
  const { office, shop, laptop } = await threeDesks(hub.transport);
  const names = ['a', 'b', 'c'];
  for (const name of names) {
    // Each is a batch of its own.
    await write(office, name, { author: 'x'.repeat(1_100_000) });
    office.saveAttachment(randomBytes(10));
  }
  for (const { folder } of [office, shop]) {
    let cuts = 0;
    for (let isDone = false; !isDone; cuts++) {
      let left = 4;
      const transport: Transport = async (...request) => {
        const answer = await hub.transport(...request);
        if (--left < 0) throw unreachable();
        return answer;
      };
      isDone =
        (await refusalsOf(createMemoryDesk({ transport, folder }).engine.exchange())).length === 0;
      if (cuts > 20) throw new Error('It makes no headway.');
    }
    expect(cuts).toBeGreaterThan(1);
  }
  await laptop.engine.exchange();
  expectAlike([office, shop, laptop], ['founded', ...names]);
});

test('a clock that is years wrong changes nothing', async () => {
  const { transport } = createMemoryHub();
  const { office } = await threeDesks(transport);
  const lost = createMemoryDesk({ transport, now: () => new Date('1999-01-01') });
  await lost.join((await office.engine.invite()).code);
  await write(lost, 'a');
  await settle(lost, office);
  expect((await lost.engine.status())!.desks[0]!.lastSeen).toMatch(/^199[89]/);
  expectAlike([office, await joinNew(lost, transport)], ['founded', 'a']);
});

test('one desk refills a wiped hub with the changes, files and membership of all', async () => {
  const hub = createMemoryHub();
  const { office, shop, laptop } = await threeDesks(hub.transport);
  for (const name of ['a', 'b']) await write(shop, name, { author: 'x'.repeat(700_000) });
  shop.saveAttachment(Buffer.from('scan'));
  await settle(shop, laptop);
  hub.wipe();
  expect(await laptop.engine.exchange()).toEqual({ sent: 3, received: 0 });
  await office.engine.exchange();
  expectAlike([shop, office, await joinNew(laptop, hub.transport)], ['founded', 'a', 'b']);
});

test('a new hub is filled in the same way, and a wrong address is not kept', async () => {
  const [first, second] = [createMemoryHub(), createMemoryHub()];
  const hubs = new Map([
    [MEMORY_HUB, first],
    ['https://localhost:2', second],
  ]);
  const transport: Transport = (address, request) =>
    hubs.get(address)?.transport(address, request) ?? Promise.reject(unreachable());
  const { office } = await threeDesks(transport);
  const move = (hub: string) => refusalsOf(office.engine.changeHub({ hub }));
  expect(await move('https://localhost:3')).toEqual(['hub-unreachable']);
  expect(await move('http://192.0.2.1')).toEqual(['hub-needs-tls@hub']);
  expect(await move('biuro')).toEqual(['bad-hub-address@hub']);
  expect((await office.engine.status())!.hub).toBe(MEMORY_HUB);
  expect(await move(' https://localhost:2/ ')).toEqual([]);
  first.wipe();
  expectAlike([office, await joinNew(office, transport)], ['founded']);
});

test.each([
  ['a higher format', { format: 2 }],
  ['an unknown fact', { facts: [{ type: 'prophecy' } as unknown as Fact] }],
  ['an unknown record', { facts: [{ type: 'record', kind: 'yacht' } as unknown as Fact] }],
  ['an unknown document', { facts: [{ type: 'document', document: { kind: 'ode' } } as never] }],
])('%s is held, with what builds on it, and the rest flows', async (_, novelty) => {
  const { office, shop, laptop } = await threeDesks(createMemoryHub().transport);
  await write(shop, 'before');
  await write(shop, 'novel', novelty);
  await write(shop, 'after');
  await write(laptop, 'unrelated');
  await write(laptop, 'dependent', { seen: { [shop.folder.desk]: 2 } });
  await write(office, 'own');
  await settle(shop, laptop, office);
  expect(namesOn(office)).toEqual(['before', 'founded', 'own', 'unrelated']);
  expect(await office.engine.status()).toMatchObject({ state: 'connected', heldChanges: 3 });
  expect(namesOn(shop)).toContain('own');
});

test('files are listed only when the hub is new to the desk', async () => {
  const hub = createMemoryHub();
  const { office, shop } = await threeDesks(hub.transport);
  let listings = 0;
  const { list } = shop.storage.files;
  shop.storage.files.list = () => (listings++, list());
  office.saveAttachment(Buffer.from('one'));
  shop.saveAttachment(Buffer.from('two'));
  await settle(office, shop);
  expect([listings, shop.folder.files.size, office.folder.files.size]).toEqual([0, 2, 2]);
  hub.wipe();
  await settle(shop);
  expect(listings).toBe(1);
});

test('retries double from a second, up to half a minute', () => {
  expect([1, 2, 3, 6, 60].map((failures) => retryDelay(failures, 1))).toEqual([
    1000, 2000, 4000, 30_000, 30_000,
  ]);
  expect(retryDelay(2, 0)).toBe(1000);
});
