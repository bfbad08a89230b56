import { appendFile, readdir, readFile, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { httpTransport } from '../electron/services/sync/transport';
import { temporaryFolder } from '../test/support/books';
import { startHub } from '../test/support/hub';
import { refusalsOf, write } from '../test/support/memory-firm';
import { createMemoryDesk, createMemoryHub, MEMORY_HUB } from '../test/support/memory-sync';
import { createTlsKey, selfSigned } from './certificate';
import { openFileStore } from './file-store';
import { unpackMessage } from './protocol';
import { digestOf } from './signing';

const FIRM = digestOf('firm');
const record = (position: number) => ({
  position,
  label: `label ${position}`,
  body: Buffer.from(`body\n${position}`),
});

async function enableAt(hub: string, transport = httpTransport) {
  const desk = createMemoryDesk({ transport });
  await write(desk, 'founded');
  return { ...desk, refusals: await refusalsOf(desk.engine.enable({ hub })) };
}

async function serve(options: Parameters<typeof startHub>[1]) {
  const hub = await startHub(await temporaryFolder(), options);
  onTestFinished(hub.stop);
  return hub.url;
}

test.each([
  ['cut short', (path: string, size: number) => truncate(path, size - 1), 2],
  ['followed by zeros', (path: string) => appendFile(path, Buffer.alloc(4096)), 3],
  ['followed by half a line', (path: string) => appendFile(path, 'abc [4,'), 3],
  [
    'rotted in the middle',
    async (path: string) =>
      writeFile(path, (await readFile(path, 'utf8')).replace('body\n2', 'bogy\n2')),
    1,
  ],
])('a log that is %s keeps its sound records, and grows again', async (_, harm, kept) => {
  const root = await temporaryFolder();
  await (await openFileStore(root)).append(FIRM, 'log', 0, [1, 2, 3].map(record));
  const path = join(root, (await readdir(root))[0]!, 'log.log');
  await harm(path, (await readFile(path)).length);
  const store = await openFileStore(root);
  expect(await store.append(FIRM, 'log', kept + 1, [record(9)])).toBe(false);
  expect(await store.append(FIRM, 'log', kept, [record(9)])).toBe(true);
  const read = await (await openFileStore(root)).read(FIRM, 'log', 0, { records: 9, bytes: 99 });
  expect(read).toEqual([...[1, 2, 3].slice(0, kept), 9].map(record));
});

test('a desk past its rate is refused until the next minute, and other desks are not', async () => {
  let time = 0;
  const { transport } = createMemoryHub({
    now: () => new Date(time),
    limits: { requestsPerMinute: 5 },
  });
  const { engine } = await enableAt(MEMORY_HUB, transport);
  // With the founding, these make five: look, push and report, then a look alone.
  await engine.exchange();
  await engine.exchange();
  expect(await refusalsOf(engine.exchange())).toEqual(['hub-busy']);
  expect((await enableAt(MEMORY_HUB, transport)).refusals).toEqual([]);
  time = 60_000;
  expect(await refusalsOf(engine.exchange())).toEqual([]);
});

test('an address past its rate is refused, whatever keys it signs with', async () => {
  const url = await serve({ limits: { addressRequestsPerMinute: 2 } });
  expect((await enableAt(url)).refusals).toEqual([]);
  expect((await enableAt(url)).refusals).toEqual(['hub-busy']);
});

test('a request is good neither later, nor at another hub, nor after a restart', async () => {
  let time = 0;
  let last: Buffer = Buffer.alloc(0);
  const hub = createMemoryHub({ now: () => new Date(time) });
  await enableAt(MEMORY_HUB, (address, request) => hub.transport(address, (last = request)));
  const again = async () => unpackMessage(await hub.transport(MEMORY_HUB, last))!.head;
  time = 600_000;
  expect(await again()).toMatchObject({ refusal: 'replayed' });
  time++;
  expect(await again()).toMatchObject({ refusal: 'stale' });
  time = 0;
  hub.wipe();
  expect(await again()).toMatchObject({ refusal: 'stale' });
});

test('a closed hub takes no new firm', async () => {
  const { transport } = createMemoryHub({ welcomes: async () => false });
  const { refusals, engine } = await enableAt(MEMORY_HUB, transport);
  expect([refusals, await engine.status()]).toEqual([['hub-closed'], null]);
});

test('a hub with its own certificate is trusted by its pin, and by nothing else', async () => {
  const url = await serve({ tls: selfSigned(createTlsKey()) });
  const [origin] = url.split('#');
  expect(url).toMatch(/^https:\/\/127\.0\.0\.1:\d+#[\w-]{43}$/);
  expect((await enableAt(url)).refusals).toEqual([]);
  expect((await enableAt(origin!)).refusals).toEqual(['hub-untrusted']);
  expect((await enableAt(`${origin}#${FIRM}`)).refusals).toEqual(['hub-untrusted']);
  expect((await enableAt(url.replace('#', '/elsewhere#'))).refusals).toEqual(['not-a-hub']);
});
