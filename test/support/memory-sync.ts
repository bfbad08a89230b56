/**
 * The real sync engine and the real hub logic, over memory instead of disks and sockets.
 *
 *   const hub = createMemoryHub();
 *   const office = createMemoryDesk({ transport: hub.transport });
 *   const books = await office.openBooks();          // or openBooks({ host: office.host, … })
 *   await office.engine.enable({ hub: MEMORY_HUB });
 *   const shop = createMemoryDesk({ transport: hub.transport });
 *   await shop.join((await office.engine.invite()).code);
 *   await shop.engine.exchange();                    // then books.catchUp()
 *
 * Partitions, lost answers and repeats are made by wrapping the transport.
 */
import { createHash, randomUUID } from 'node:crypto';
import { openBooks, type BooksOptions } from '#shared/books/books';
import type { JournalHost } from '#shared/books/replay';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { createIdSource, type Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import { rehome } from '../../electron/services/journal/forks';
import { readChainLink, splitLines, writeRecord } from '../../electron/services/journal/record';
import { readCode } from '../../electron/services/sync/code';
import { createEngine } from '../../electron/services/sync/engine';
import { syncProblem } from '../../electron/services/sync/problems';
import type { DeskStorage, Transport } from '../../electron/services/sync/seams';
import { createHub, type HubOptions } from '../../hub/hub';
import { createNonces, fitPage, type HubStore, type LogRecord, type Visit } from '../../hub/store';
import { COMPANY_ID, TODAY } from './books';

/** Never connected to: a memory transport ignores the address. */
export const MEMORY_HUB = 'http://127.0.0.1:1';

export const unreachable = () => new Refusal(syncProblem('hub-unreachable', MEMORY_HUB, 'test'));

function createMemoryStore(): HubStore {
  const firms = new Map<string, { logs: Map<string, LogRecord[]>; visits: Map<string, Visit> }>();
  const firmOf = (id: string) =>
    firms.get(id) ?? firms.set(id, { logs: new Map(), visits: new Map() }).get(id)!;
  const after = (firm: string, log: string, position: number) =>
    (firmOf(firm).logs.get(log) ?? []).filter((record) => record.position > position);
  return {
    epoch: randomUUID(),
    spendNonce: createNonces(),
    ends: async (firm) => new Map([...firmOf(firm).logs].map(([log, all]) => [log, all.at(-1)!])),
    async append(firm, log, position, records) {
      const known = after(firm, log, 0);
      if ((known.at(-1)?.position ?? 0) !== position) return false;
      firmOf(firm).logs.set(log, [...known, ...records]);
      return true;
    },
    read: async (firm, log, position, size) =>
      fitPage(after(firm, log, position), size, ({ body }) => body.length),
    labels: async (firm, log, position, most) =>
      after(firm, log, position)
        .slice(0, most)
        .map(({ label }) => label),
    visits: async (firm) => new Map(firmOf(firm).visits),
    async noteVisit(firm, member, seenAt, report) {
      const { visits } = firmOf(firm);
      visits.set(member, { seenAt, report: report ?? visits.get(member)?.report ?? '' });
    },
    close: async () => undefined,
  };
}

export function createMemoryHub(options: HubOptions = {}) {
  const start = () =>
    createHub(createMemoryStore(), {
      onFailure: (error) => console.error(error),
      ...options,
      limits: { requestsPerMinute: Infinity, ...options.limits },
    });
  let hub = start();
  const transport: Transport = async (_, request, signal) =>
    (await hub.handle(request, signal)).body;
  return { transport, wipe: () => void (hub = start()) };
}

/** All that is on a desk's disk. */
export interface MemoryFolder {
  desk: Id;
  secret: string | null;
  readonly journals: Map<Id, { bytes: Buffer; end: JournalPosition }>;
  readonly notes: Map<string, string>;
  readonly files: Map<string, Buffer>;
  readonly outbox: Set<string>;
}

export interface MemoryDeskOptions {
  readonly transport: Transport;
  readonly now?: () => Date;
  readonly computer?: string;
  readonly companyId?: Id;
  /** For desk ids that repeat from run to run. */
  readonly newDeskId?: () => Id;
  /** From `copyFolder`. A desk made over the same folder is that desk after a crash. */
  readonly folder?: MemoryFolder;
}

/** As a disk image. Give it another `desk` for a copy that is noticed, and no `secret` for a restored backup. */
export function copyFolder(
  folder: MemoryFolder,
  changes: Partial<MemoryFolder> = {},
): MemoryFolder {
  const { journals, notes, files, outbox } = folder;
  return {
    ...folder,
    journals: new Map(journals),
    notes: new Map(notes),
    files: new Map(files),
    outbox: new Set(outbox),
    ...changes,
  };
}

function journalOf(bytes: Buffer) {
  const last = splitLines(bytes).slice(-1).map(readChainLink)[0] ?? JOURNAL_START;
  return { bytes, end: { sequence: last.sequence, hash: last.hash, offset: bytes.length } };
}

function accessTo(folder: MemoryFolder, newDeskId: () => Id) {
  const { journals, notes, files, outbox } = folder;
  const bytesOf = (desk: Id) => journals.get(desk)?.bytes ?? Buffer.alloc(0);
  const ends = async () => Object.fromEntries([...journals].map(([desk, { end }]) => [desk, end]));
  const movedOn = () => new Refusal(journalProblem('journal-moved-on'));
  async function receive(desk: Id, after: JournalPosition, lines: Buffer, end: JournalPosition) {
    if (after.hash !== (journals.get(desk)?.end.hash ?? '')) throw movedOn();
    journals.set(desk, { bytes: Buffer.concat([bytesOf(desk), lines]), end });
  }
  const host: JournalHost = {
    openJournal: async () => ({ ends: await ends(), setAside: [] }),
    checkJournal: async () => undefined,
    async readJournal(_, desk, after) {
      const records = splitLines(bytesOf(desk).subarray(after.offset)).map(readChainLink);
      if (records[0]?.previous !== after.hash) throw movedOn();
      const changes = `[${records.map((record) => record!.change).join(',')}]`;
      return { changes, position: journals.get(desk)!.end };
    },
    async appendJournal(_, after, changes) {
      if (changes.some(({ device }) => device !== folder.desk)) throw movedOn();
      let { hash } = after;
      const lines = changes.map((change) => {
        const record = writeRecord(change, hash);
        hash = record.hash;
        return record.line;
      });
      const bytes = Buffer.from(lines.join(''));
      const end = {
        sequence: after.sequence + lines.length,
        hash,
        offset: after.offset + bytes.length,
      };
      await receive(folder.desk, after, bytes, end);
      return end;
    },
  };
  const storage: DeskStorage = {
    journals: {
      ends,
      receive,
      thisDesk: async () => folder.desk,
      becomeNewDesk: async () => (folder.desk = newDeskId()),
      async read(desk, offset, size) {
        const rest = bytesOf(desk).subarray(offset);
        return rest.subarray(0, rest.indexOf('\n', size - 1) + 1 || rest.length);
      },
      async moveFork({ from, at }) {
        const moved = await rehome(bytesOf(from).subarray(at.offset), async (id) => bytesOf(id));
        if (folder.desk === from) folder.desk = moved.isNew ? moved.desk : newDeskId();
        journals.set(from, journalOf(bytesOf(from).subarray(0, at.offset)));
        journals.set(moved.desk, journalOf(moved.journal));
      },
    },
    files: {
      list: async () => [...files.keys()],
      listUnsent: async () => [...outbox],
      markSent: async (hashes) => hashes.forEach((hash) => outbox.delete(hash)),
      read: async (hash) => files.get(hash) ?? null,
      receive: async (hash, content) => void files.set(hash, content),
    },
    notes: {
      read: async (name) => notes.get(name) ?? null,
      save: async (name, text) => void notes.set(name, text),
      forget: async (name) => void notes.delete(name),
    },
    secret: {
      read: async () => folder.secret,
      save: async (text) => void (folder.secret = text),
      forget: async () => void (folder.secret = null),
    },
  };
  return { host, storage };
}

export function createMemoryDesk(options: MemoryDeskOptions) {
  const { transport, computer = 'desk', companyId = COMPANY_ID } = options;
  const { now = () => new Date(`${TODAY}T12:00:00`), newDeskId = () => createIdSource()() } =
    options;
  const folder = options.folder ?? {
    desk: newDeskId(),
    secret: null,
    journals: new Map(),
    notes: new Map(),
    files: new Map(),
    outbox: new Set(),
  };
  const { host, storage } = accessTo(folder, newDeskId);
  const engine = createEngine(companyId, storage, { transport, now, computer });
  return {
    folder,
    host,
    storage,
    engine,
    join: async (code: string) => engine.join(readCode(code)),
    saveAttachment(content: Buffer) {
      const hash = createHash('sha256').update(content).digest('hex');
      folder.files.set(hash, content);
      folder.outbox.add(hash);
      return hash;
    },
    openBooks: (overrides: Partial<BooksOptions> = {}) =>
      openBooks({
        host,
        companyId,
        storage: createMemoryStorage(),
        findDesk: async () => folder.desk,
        session: {
          deviceId: folder.desk,
          actor: { name: computer, rights: 'all' },
          now,
          newId: createIdSource(),
        },
        ...overrides,
      }),
  };
}

export type MemoryDesk = ReturnType<typeof createMemoryDesk>;
