/** The journals of a data folder: one file for each company and device. */
import { basename, join } from 'node:path';
import type { JournalHost } from '#shared/books/replay';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { isRefusal, Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import type { OpenedJournal } from '#shared/host';
import { companyPath, safeName } from '../data-folder';
import { asWriteRefusal, listFolder, withFile } from '../files';
import type { Identity } from '../identity';
import type { SyncedJournals } from '../sync/seams';
import { appendBytes, appendChanges } from './appending';
import { finishFork, moveFork, type ForkPlace } from './fork-files';
import { checkFile, readLines, readStretch, type JournalFile } from './reading';
import { mendTail, readTail } from './tail';

const EXTENSION = '.jsonl';
const CHUNK_SIZE = 4 * 1024 * 1024;

function journalFile(dataFolder: string, companyId: Id, deviceId: Id): JournalFile {
  return {
    deviceId,
    path: companyPath(dataFolder, companyId, 'journal', safeName(deviceId) + EXTENSION),
  };
}

export async function listJournalFiles(dataFolder: string, companyId: Id): Promise<JournalFile[]> {
  const folder = companyPath(dataFolder, companyId, 'journal');
  return (await listFolder(folder))
    .filter((name) => name.endsWith(EXTENSION) && ID_PATTERN.test(basename(name, EXTENSION)))
    .map((name) => ({ deviceId: basename(name, EXTENSION), path: join(folder, name) }));
}

export interface Journals {
  readonly host: JournalHost;
  /** The same journals, as sync reads and extends them. */
  readonly synced: (companyId: Id) => SyncedJournals;
}

/** Without `mayWrite`, a torn tail is only passed over: its writer may still be at work. */
export function createJournals(
  dataFolder: string,
  identity: Pick<Identity, 'deskOf' | 'becomeNewDesk'>,
  mayWrite: boolean,
): Journals {
  const inTurn = createQueue();
  const knownEnds = new Map<Id, Record<Id, JournalPosition>>();
  const knownDamage = new Map<Id, unknown>();

  const placeOf = (companyId: Id): ForkPlace => ({
    folder: companyPath(dataFolder, companyId, 'journal'),
    pathOf: (desk) => journalFile(dataFolder, companyId, desk).path,
    thisDesk: () => identity.deskOf(companyId),
    becomeDesk: (id) => identity.becomeNewDesk(companyId, id),
  });

  async function open(companyId: Id): Promise<OpenedJournal> {
    if (mayWrite) await finishFork(placeOf(companyId));
    const files = await listJournalFiles(dataFolder, companyId);
    // Every tail is read before any is mended, so books that cannot be opened stay untouched.
    const tails = await Promise.all(
      files.map(async (file) => ({ file, tail: await readTail(file) })),
    );
    const setAside: string[] = [];
    for (const { file, tail } of mayWrite ? tails : []) {
      const torn = await mendTail(file, tail).catch((error: unknown) => {
        throw asWriteRefusal(error);
      });
      if (torn !== null) setAside.push(torn);
    }
    const ends = Object.fromEntries(tails.map(({ file, tail }) => [file.deviceId, tail.end]));
    knownEnds.set(companyId, ends);
    return { ends, setAside };
  }

  async function endsOf(companyId: Id): Promise<OpenedJournal['ends']> {
    return knownEnds.get(companyId) ?? (await open(companyId)).ends;
  }

  const synced = (companyId: Id): SyncedJournals => ({
    ends: () => inTurn(() => endsOf(companyId)),
    thisDesk: () => identity.deskOf(companyId),
    becomeNewDesk: () => inTurn(() => identity.becomeNewDesk(companyId)),
    async read(desk, offset, size) {
      const end = (await inTurn(() => endsOf(companyId)))[desk] ?? JOURNAL_START;
      const { path } = journalFile(dataFolder, companyId, desk);
      return withFile(path, 'r', (handle) => readLines(handle, offset, end.offset, size));
    },
    receive: (desk, after, lines, end) =>
      inTurn(async () => {
        const ends = await endsOf(companyId);
        if (after.hash !== (ends[desk] ?? JOURNAL_START).hash)
          throw new Refusal(journalProblem('journal-moved-on'));
        const { path } = journalFile(dataFolder, companyId, desk);
        await appendBytes(path, after.offset, lines).catch((error: unknown) => {
          throw asWriteRefusal(error);
        });
        knownEnds.set(companyId, { ...ends, [desk]: end });
      }),
    moveFork: (fork) =>
      inTurn(() => moveFork(placeOf(companyId), fork).finally(() => knownEnds.delete(companyId))),
  });

  const host: JournalHost = {
    openJournal: (companyId) => inTurn(() => open(companyId)),

    async readJournal(companyId, device, after) {
      const end = (await inTurn(() => endsOf(companyId)))[device] ?? JOURNAL_START;
      const file = journalFile(dataFolder, companyId, device);
      // One record alone shows whether the position belongs to this journal at all.
      if (after.sequence > 0) {
        await readStretch(file, after, end.offset, 1024).catch((error: unknown) => {
          throw isRefusal(error, 'journal-damaged')
            ? new Refusal(journalProblem('journal-moved-on'))
            : error;
        });
      }
      const { changes, position } = await readStretch(file, after, end.offset, CHUNK_SIZE);
      return { changes: `[${changes.join(',')}]`, position };
    },

    appendJournal: (companyId, after, changes) =>
      inTurn(async () => {
        if (!mayWrite) throw new Refusal(journalProblem('read-only'));
        if (knownDamage.has(companyId)) throw knownDamage.get(companyId);
        const ends = await endsOf(companyId);
        const deviceId = await identity.deskOf(companyId);
        const end = ends[deviceId] ?? JOURNAL_START;
        const isOwn = changes.every(({ device }) => device === deviceId);
        if (!isOwn || after.hash !== end.hash)
          throw new Refusal(journalProblem('journal-moved-on'));
        const newEnd = await appendChanges(
          journalFile(dataFolder, companyId, deviceId),
          end,
          changes,
        );
        knownEnds.set(companyId, { ...ends, [deviceId]: newEnd });
        return newEnd;
      }),

    async checkJournal(companyId) {
      try {
        for (const [device, end] of Object.entries(await inTurn(() => endsOf(companyId)))) {
          await checkFile(journalFile(dataFolder, companyId, device), end.offset);
        }
        knownDamage.delete(companyId);
      } catch (error) {
        if (error instanceof Refusal) knownDamage.set(companyId, error);
        throw error;
      }
    },
  };
  return { host, synced };
}
