import { expect, test } from 'vitest';
import {
  expectAlike,
  joinNew,
  refusalsOf,
  settle,
  threeDesks,
  write,
} from '../../../test/support/memory-firm';
import {
  copyFolder,
  createMemoryDesk,
  createMemoryHub,
  type MemoryDesk,
  type MemoryFolder,
} from '../../../test/support/memory-sync';

async function firm() {
  const hub = createMemoryHub();
  const copyOf = ({ folder }: MemoryDesk, changes: Partial<MemoryFolder> = {}) =>
    createMemoryDesk({ transport: hub.transport, folder: copyFolder(folder, changes) });
  return { hub, copyOf, ...(await threeDesks(hub.transport)) };
}

test('a folder that was rolled back gets its own changes again, as a new desk', async () => {
  const { office, shop, copyOf } = await firm();
  const earlier = copyOf(office);
  await write(office, 'a');
  await settle(office, earlier);
  expect(earlier.folder.desk).not.toBe(office.folder.desk);
  expect((await earlier.engine.status())!.becameNewDesk).not.toBeNull();
  await write(earlier, 'b');
  await settle(earlier, shop);
  expectAlike([earlier, shop], ['founded', 'a', 'b']);
});

test.each([
  [['a'], ['x']],
  [['a'], ['x', 'y', 'z']],
  [['a', 'b', 'c'], ['x']],
])('twins write %j and %j: the later moves its branch to its new id', async (first, second) => {
  const { office, shop, copyOf } = await firm();
  await write(office, 'unsent');
  const twin = copyOf(office);
  for (const name of first) await write(office, name);
  for (const name of second) await write(twin, name);
  await settle(office, twin, shop);
  expectAlike([office, twin, shop], ['founded', 'unsent', ...first, ...second]);
  const sequenceOf = ({ folder }: MemoryDesk) =>
    shop.folder.journals.get(folder.desk)!.end.sequence;
  expect([sequenceOf(office), sequenceOf(twin)]).toEqual([2 + first.length, second.length]);
  expect(twin.folder.secret).not.toBe(office.folder.secret);
});

test('a branch that other desks already hold is moved once, not once by each', async () => {
  const { hub, office, shop, laptop, copyOf } = await firm();
  const twin = copyOf(office);
  await write(office, 'a');
  await settle(office, shop);
  await write(office, 'b');
  hub.wipe();
  await write(twin, 'x');
  await settle(twin, shop, office, laptop);
  expectAlike([office, twin, shop, laptop], ['founded', 'a', 'b', 'x']);
  expect(laptop.folder.journals.size).toBe(2);
});

test('three twins, of which two share the start of a branch', async () => {
  const { office, copyOf } = await firm();
  const second = copyOf(office);
  await write(office, 'a');
  await write(second, 'shared');
  const third = copyOf(second);
  await write(second, 'b');
  await write(third, 'c');
  await settle(office, second, third);
  expectAlike([office, second, third], ['founded', 'a', 'shared', 'b', 'c']);
  expect(new Set([office, second, third].map(({ folder }) => folder.desk)).size).toBe(3);
});

test('a noticed copy lets itself in, after a change of key, with the unsent changes', async () => {
  const { office, shop, laptop, copyOf } = await firm();
  await write(office, 'unsent');
  const copy = copyOf(office, { desk: 'copy' });
  await shop.engine.revoke(laptop.folder.desk);
  await write(shop, 'under-new-key');
  await write(copy, 'own');
  await settle(shop, copy);
  expectAlike([copy, shop], ['founded', 'unsent', 'under-new-key', 'own']);
  await write(office, 'later');
  await settle(office, copy, shop);
  expectAlike([office, copy, shop], ['founded', 'unsent', 'under-new-key', 'own', 'later']);
  const listed = (await shop.engine.status())!.desks.at(-1);
  expect(listed).toMatchObject({ deskId: 'copy', copiedFrom: office.folder.desk });
});

test.each([
  ['with', {}],
  ['without', { notes: new Map() }],
])('a backup restored %s its sync notes rejoins by a code, and loses nothing', async (_, lost) => {
  const { hub, office, shop, copyOf } = await firm();
  await write(office, 'unsent');
  const restored = copyOf(office, { desk: 'restored', secret: null, ...lost });
  await shop.engine.revoke(office.folder.desk);
  await write(restored, 'own');
  expect(await refusalsOf(restored.engine.exchange())).toEqual([
    'notes' in lost ? 'sync-off' : 'keys-missing',
  ]);
  await restored.join((await shop.engine.invite()).code);
  await settle(restored, shop);
  expectAlike([restored, shop, await joinNew(shop, hub.transport)], ['founded', 'unsent', 'own']);
});

test('a damaged local line is neither sent nor taken for a fork', async () => {
  const { office, shop } = await firm();
  await write(office, 'sound');
  const { bytes, end } = office.folder.journals.get(office.folder.desk)!;
  const damaged = Buffer.from(bytes.toString().replace('sound', 'wound'));
  office.folder.journals.set(office.folder.desk, { bytes: damaged, end });
  expect(await refusalsOf(office.engine.exchange())).toEqual(['own-journal-damaged']);
  expect(await shop.engine.exchange()).toEqual({ sent: 0, received: 0 });
});
