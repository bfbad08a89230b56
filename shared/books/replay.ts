/**
 * Brings the store level with the journals. The journal is the truth: a store that is behind
 * catches up, and one that is missing, broken, ahead or of another schema is built anew.
 */
import type { Id } from '#shared/core/ids';
import { isRefusal } from '#shared/core/result';
import { JOURNAL_START } from '#shared/formats/journal/change';
import type { Host, OpenedJournal } from '#shared/host';
import { applyChange } from './apply';
import { mayClash } from './conflicts/suspects';
import type * as Watching from './conflicts/watching';
import { readAhead, type Stretch } from './journal-reading';
import {
  advanceProgress,
  noteMoved,
  readProgress,
  SCHEMA_VERSION,
  type Progress,
} from './progress';
import { StorageFailure, type Storage } from './store/storage';
import { createStore, type Store } from './store/store';
import { beginTransaction, type Transaction } from './store/transaction';

export type JournalHost = Pick<
  Host,
  'openJournal' | 'readJournal' | 'appendJournal' | 'checkJournal'
>;

export interface ReplayOptions {
  readonly host: JournalHost;
  readonly storage: Storage;
  readonly companyId: Id;
  /** In place of the usual, in bytes of journal. */
  readonly transactionSize?: number | undefined;
  /** Called with a fraction from 0 to 1 while the journal is being replayed. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

export interface Replayed {
  readonly store: Store;
  readonly setAside: readonly string[];
  /** The store held changes that the journal lacks, as after restoring an older data folder. */
  readonly wasAhead: boolean;
}

/** Up to this many arrive with no progress bar. */
const QUIET_CHANGES = 1000;

type Ends = OpenedJournal['ends'];

function isAhead({ journals }: Progress, ends: Ends): boolean {
  return Object.entries(journals).some(([deviceId, applied]) => {
    const end = ends[deviceId] ?? JOURNAL_START;
    if (applied.sequence === end.sequence) return applied.hash !== end.hash;
    return applied.sequence > end.sequence || applied.offset >= end.offset;
  });
}

/**
 * In bytes of journal. A transaction writes each row that it touches whole, and payments touch the
 * rows of the weeks before them, so fewer and larger ones write far less. This bounds the memory.
 */
const TRANSACTION_SIZE = 15 * 1024 * 1024;

const loadWatching = (): Promise<typeof Watching> => import('./conflicts/watching');

/** Answers whether any of the changes may clash with another desk's. */
async function applyStretch(
  transaction: Transaction,
  deviceId: Id,
  { changes, position }: Stretch,
): Promise<boolean> {
  for (const change of changes) {
    await applyChange(transaction, change);
    if (change.formerly) await noteMoved(transaction, change.formerly);
  }
  const applied = await readProgress(transaction);
  const clashing = changes.filter((change) => mayClash(change, applied));
  if (clashing.length > 0) {
    await transaction.flush();
    await (await loadWatching()).noteSuspects(transaction, clashing);
  }
  await advanceProgress(transaction, deviceId, position, changes.at(-1) ?? { clock: 0, seen: {} });
  return clashing.length > 0;
}

async function applyUpTo(store: Store, ends: Ends, options: ReplayOptions): Promise<void> {
  const { host, companyId, onProgress, transactionSize = TRANSACTION_SIZE } = options;
  const { journals } = await readProgress(store);
  const behind = Object.entries(ends)
    .map(([deviceId, end]) => ({ deviceId, end, start: journals[deviceId] ?? JOURNAL_START }))
    .filter(({ start, end }) => start.sequence < end.sequence);
  if (behind.length === 0) return;
  const total = behind.reduce((sum, { start, end }) => sum + end.sequence - start.sequence, 0);
  let [done, size, hasClashed] = [0, 0, false];
  let transaction = beginTransaction(store);
  /** The storage writes one transaction while the next is being put together. */
  let committing = Promise.resolve();
  try {
    onProgress?.(0);
    for (const { deviceId, start, end } of behind) {
      let { offset } = start;
      for await (const stretch of readAhead(host, companyId, deviceId, start, end)) {
        if (size >= transactionSize) {
          await transaction.finish();
          await committing;
          committing = transaction.commit();
          committing.catch(() => undefined);
          [transaction, size] = [transaction.beginNext(store), 0];
        }
        hasClashed = (await applyStretch(transaction, deviceId, stretch)) || hasClashed;
        size += stretch.position.offset - offset;
        ({ offset } = stretch.position);
        done += stretch.changes.length;
        onProgress?.(Math.min(1, done / total));
      }
    }
  } finally {
    await committing;
  }
  if (hasClashed) {
    await transaction.flush();
    await (await loadWatching()).clearSuspects(transaction);
  }
  await transaction.commit();
}

/** Applies to open books whatever has arrived since. `other` means that only a replay will do. */
export async function catchUp(
  store: Store,
  options: ReplayOptions,
): Promise<'level' | 'moved' | 'other'> {
  const { ends } = await options.host.openJournal(options.companyId);
  const applied = await readProgress(store);
  if (isAhead(applied, ends)) return 'other';
  const waiting = Object.entries(ends).reduce(
    (sum, [deviceId, end]) => sum + end.sequence - (applied.journals[deviceId]?.sequence ?? 0),
    0,
  );
  if (waiting === 0) return 'level';
  await applyUpTo(
    store,
    ends,
    waiting > QUIET_CHANGES ? options : { ...options, onProgress: undefined },
  );
  return 'moved';
}

export async function replay(options: ReplayOptions): Promise<Replayed> {
  const { host, storage, companyId } = options;
  const { ends, setAside } = await host.openJournal(companyId);
  let wasAhead = false;
  try {
    await storage.open();
    const applied = await readProgress(createStore(storage));
    wasAhead = applied.schema === SCHEMA_VERSION && isAhead(applied, ends);
    if (applied.schema === SCHEMA_VERSION && !wasAhead) {
      const store = createStore(storage, applied.clock === 0);
      await applyUpTo(store, ends, options);
      return { store, setAside, wasAhead };
    }
  } catch (error) {
    // The journal not continuing where the store left off means that it is another journal.
    wasAhead = isRefusal(error, 'journal-moved-on');
    if (!wasAhead && !(error instanceof StorageFailure)) throw error;
  }
  // The store may be the last good copy, so it goes only once the journal is known to be whole.
  await host.checkJournal(companyId);
  await storage.reset();
  const store = createStore(storage, true);
  await applyUpTo(store, ends, options);
  return { store, setAside, wasAhead };
}
