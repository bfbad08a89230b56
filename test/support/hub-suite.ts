/** What every hub must do, whatever it stores in and however many processes it runs as. */
import { randomBytes } from 'node:crypto';
import { request as ask } from 'node:http';
import { constants, inflateRawSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { createClient, RefusedByHub } from '../../electron/services/sync/client';
import { readLink } from '../../electron/services/sync/link';
import type { Transport } from '../../electron/services/sync/seams';
import { newSelf, readSelf } from '../../electron/services/sync/session';
import { httpTransport } from '../../electron/services/sync/transport';
import {
  EXCHANGE_PATH,
  LIMITS,
  NO_FILES,
  NO_HEAD,
  SIGNATURE_LENGTH,
  stampedText,
  unpackMessage,
} from '../../hub/protocol';
import { signAs } from '../../hub/signing';
import { COMPANY_ID, line, SAMPLE_COMPANY, SAMPLE_CUSTOMER, TODAY } from './books';
import { spawnHub } from './hub';
import { expectAlike, joinNew, refusalsOf, settle, threeDesks, write } from './memory-firm';
import { copyFolder, createMemoryDesk, MEMORY_HUB, type MemoryDesk } from './memory-sync';

export interface HubStorage {
  readonly processes: number;
  /** Answers with the flags of `rachuba hub`. */
  open(): Promise<string[]>;
  /** Every byte that the hub keeps, and the names that it keeps them under. */
  dump(): Promise<Buffer>;
  wipe(): Promise<void>;
  close(): Promise<void>;
}

const refusalIn = (answer: Buffer) => (unpackMessage(answer)!.head as { refusal?: string }).refusal;

const reasonOf = (call: Promise<unknown>) =>
  call.then(
    () => 'accepted',
    (error: unknown) => (error instanceof RefusedByHub ? error.reason : error),
  );

function inflations(blob: Buffer) {
  return Array.from({ length: 64 }, (_, start) => {
    try {
      return inflateRawSync(blob.subarray(start), { finishFlush: constants.Z_SYNC_FLUSH });
    } catch {
      return Buffer.alloc(0);
    }
  });
}

export function testHub(storage: HubStorage) {
  let flags: string[];
  let hubs: Awaited<ReturnType<typeof spawnHub>>[] = [];
  let turn = 0;
  const start = async () => {
    hubs = await Promise.all(Array.from({ length: storage.processes }, () => spawnHub(...flags)));
  };
  const stop = (signal?: NodeJS.Signals) => Promise.all(hubs.map((hub) => hub.stop(signal)));
  /** As a load balancer would, it gives each request to the next process. */
  const transport: Transport = (_, request, signal) =>
    httpTransport(hubs[turn++ % hubs.length]!.url, request, signal);

  async function accessOf({ storage: own }: MemoryDesk, through = transport) {
    const { firm } = (await readLink(own.notes))!;
    const surroundings = { transport: through, now: () => new Date(), computer: '' };
    return { firm, self: (await readSelf(own))!, ...createClient(surroundings, MEMORY_HUB, firm) };
  }

  async function founder() {
    const desk = createMemoryDesk({ transport });
    await write(desk, 'founded');
    await desk.engine.enable({ hub: MEMORY_HUB });
    await desk.engine.exchange();
    return desk;
  }

  beforeAll(async () => {
    flags = await storage.open();
    await start();
  }, 120_000);
  afterAll(() => stop().then(() => storage.close()), 120_000);

  test('it relays the books, and its storage shows nothing of them', async () => {
    const sent: Buffer[] = [];
    const office = createMemoryDesk({
      computer: 'biuro-komputer',
      transport(address, request) {
        sent.push(...unpackMessage(request.subarray(SIGNATURE_LENGTH))!.blobs);
        return transport(address, request);
      },
    });
    const books = await office.openBooks();
    unwrap(await books.execute('createCompany', SAMPLE_COMPANY));
    const customer = unwrap(await books.execute('saveCounterparty', SAMPLE_CUSTOMER));
    const invoice = {
      counterpartyId: customer.id,
      issueDate: TODAY,
      lines: [line('1', '987654,00')],
    };
    const { id } = unwrap(await books.execute('issueInvoice', invoice, { accepted: 'all' }));
    const hash = office.saveAttachment(Buffer.from('Skan umowy najmu'));
    await office.engine.enable({ hub: MEMORY_HUB });
    const shop = await joinNew(office, transport);
    expect(await (await shop.openBooks()).query('document', { id })).toEqual(
      await books.query('document', { id }),
    );
    expect(shop.folder.files.get(hash)!.toString()).toBe('Skan umowy najmu');

    const inJournal = ['Odbiorca', 'Stolarnia', '2222222222', '98765400', '121481442'];
    const journal = office.folder.journals.get(office.folder.desk)!.bytes;
    expect(inJournal.filter((text) => journal.includes(text))).toEqual(inJournal);
    const dump = await storage.dump();
    expect(sent.map((blob) => dump.includes(blob))).toEqual([true, true]);
    const seen = Buffer.concat([dump, ...sent.flatMap(inflations)]);
    const hashes = [hash, Buffer.from(hash, 'hex').toString('base64url')];
    const key = office.folder.secret!.split(' ')[1]!;
    const secrets = [...inJournal, ...hashes, key, 'umowy', 'biuro-komputer', COMPANY_ID];
    expect(secrets.filter((text) => seen.includes(text))).toEqual([]);
  });

  test("it refuses a stranger, a revoked desk and another firm's desk", async () => {
    const { office, shop } = await threeDesks(transport);
    const { call, firm, self } = await accessOf(office);
    await office.engine.revoke(shop.folder.desk);
    const outsiders = [
      [newSelf('stranger'), 'unknown-device'],
      [(await accessOf(await founder())).self, 'unknown-device'],
      [(await accessOf(shop)).self, 'revoked'],
    ] as const;
    const blobs = [randomBytes(8)];
    for (const [who, reason] of outsiders) {
      const hash = 'a'.repeat(64);
      const signature = signAs(who, 'stamp', stampedText(firm, who.desk, 1, hash));
      const stamp = { sequence: 1, hash, signer: who.id, signature };
      const push = { desk: who.desk, after: NO_HEAD, stamp };
      const reasons = [
        call(who, 'look', {}),
        call(who, 'history', { entries: [] }),
        call(who, 'pull', { desk: self.desk, after: 0 }),
        call(who, 'push', push, { blobs }),
        call(who, 'listFiles', { after: 0 }),
        call(who, 'getFiles', { after: 0, most: 1 }),
        call(who, 'putFiles', { after: NO_FILES, names: [firm] }, { blobs }),
      ].map(reasonOf);
      expect(new Set(await Promise.all(reasons))).toEqual(new Set([reason]));
      // Nor does a member get an outsider's batch in.
      expect(await reasonOf(call(self, 'push', push, { blobs }))).toBe('bad-signature');
    }
    const otherHistory = JSON.parse((await founder()).folder.notes.get('history')!);
    expect(await reasonOf(call(self, 'history', { entries: otherHistory }))).toBe('bad-signature');
  });

  test('it refuses a request that is repeated, altered, malformed or too large', async () => {
    let last: Buffer = Buffer.alloc(0);
    const { call, self } = await accessOf(await founder(), (address, request) =>
      transport(address, (last = request)),
    );
    await call(self, 'look', {});
    expect(refusalIn(await transport(MEMORY_HUB, last))).toBe('replayed');
    const altered = Buffer.from(last.toString('latin1').replace('"look"', '"pull"'), 'latin1');
    expect(refusalIn(await transport(MEMORY_HUB, altered))).toBe('bad-signature');
    for (const rubbish of [Buffer.alloc(0), randomBytes(500), last.subarray(0, -1)]) {
      expect(refusalIn(await transport(MEMORY_HUB, rubbish))).toBe('malformed');
    }
    expect(await reasonOf(call(self, 'pull', { desk: '../x', after: 0 }))).toBe('malformed');
    const report = 'x'.repeat(LIMITS.reportBytes + 1);
    expect(await reasonOf(call(self, 'look', { report }))).toBe('too-large');
    // It answers to the stated length, before any of the body has been sent.
    const status = await new Promise((resolve, reject) => {
      const headers = {
        'content-type': 'application/octet-stream',
        'content-length': LIMITS.requestBytes + 1,
      };
      const asking = ask(hubs[0]!.url + EXCHANGE_PATH, { method: 'POST', headers }, (answer) => {
        resolve(answer.statusCode);
        asking.destroy();
      });
      asking.on('error', reject).flushHeaders();
    });
    expect(status).toBe(413);
  });

  test('of two desks that use one code at once, one joins', async () => {
    const { code } = await (await founder()).engine.invite();
    const joins = [1, 2].map(() => refusalsOf(createMemoryDesk({ transport }).join(code)));
    expect((await Promise.all(joins)).flat()).toEqual(['code-spent']);
  });

  test('desks that write at once, twins among them, lose nothing', async () => {
    const { office, shop, laptop } = await threeDesks(transport);
    const twin = createMemoryDesk({ transport, folder: copyFolder(office.folder) });
    const desks = [office, shop, laptop, twin];
    for (const [index, desk] of desks.entries()) {
      await write(desk, `change-${index}`);
      desk.saveAttachment(randomBytes(100));
    }
    await Promise.all(desks.map(({ engine }) => engine.exchange()));
    await settle(...desks);
    expectAlike(desks, ['founded', 'change-0', 'change-1', 'change-2', 'change-3']);
    expect(office.folder.files.size).toBe(4);
  });

  test('a waiting desk hears of a change, whichever process took it', async () => {
    const office = await founder();
    const shop = await joinNew(office, transport);
    await settle(office, shop);
    const waiting = shop.engine.waitForHub(new AbortController().signal);
    await write(office, 'a');
    await office.engine.exchange();
    expect(await waiting).toBe(true);
  });

  test('what it has acknowledged outlives a kill, and one desk refills it after a wipe', async () => {
    const { office, shop, laptop } = await threeDesks(transport);
    await write(shop, 'a');
    // More than one page.
    for (const size of [1_200_000, 10]) shop.saveAttachment(randomBytes(size));
    await shop.engine.exchange();
    await stop('SIGKILL');
    expect(await refusalsOf(laptop.engine.exchange())).toEqual(['hub-unreachable']);
    await start();
    await laptop.engine.exchange();
    await storage.wipe();
    await settle(laptop, office);
    expectAlike([shop, laptop, office], ['founded', 'a']);
  });
}
