/**
 * Brings the store level with the journals. The journal is the truth: a store that is behind
 * catches up, and one that is missing, broken, ahead or of another schema is built anew.
 */
import type { Id } from '#shared/core/ids';
import { isRefusal } from '#shared/core/result';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import type { Host, OpenedJournal } from '#shared/host';
import { applyChange } from './apply';
import { mayClash } from './conflicts/suspects';
import type * as Watching from './conflicts/watching';
import { advanceProgress, readProgress, SCHEMA_VERSION, type Progress } from './progress';
import { StorageFailure, type Storage } from './store/storage';
import { createStore, type Store } from './store/store';
import { beginTransaction } from './store/transaction';

export type JournalHost = Pick<
  Host,
  'openJournal' | 'readJournal' | 'appendJournal' | 'checkJournal'
>;

export interface ReplayOptions {
  readonly host: JournalHost;
  readonly storage: Storage;
  readonly companyId: Id;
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

async function applyUpTo(store: Store, ends: Ends, options: ReplayOptions): Promise<void> {
  const { host, companyId, onProgress } = options;
  const { journals } = await readProgress(store);
  let watching: typeof Watching | undefined;
  const behind = Object.entries(ends)
    .map(([deviceId, end]) => ({ deviceId, end, start: journals[deviceId] ?? JOURNAL_START }))
    .filter(({ start, end }) => start.sequence < end.sequence);
  const total = behind.reduce((sum, { start, end }) => sum + end.sequence - start.sequence, 0);
  let done = 0;
  for (const { deviceId, start, end } of behind) {
    let position = start;
    // By offset, so that lines after the highest sequence number are read and reported too.
    while (position.offset < end.offset) {
      onProgress?.(Math.min(1, done / total));
      const chunk = await host.readJournal(companyId, deviceId, position);
      const changes = JSON.parse(chunk.changes) as Change[];
      const transaction = beginTransaction(store);
      for (const change of changes) await applyChange(transaction, change);
      const applied = await readProgress(store);
      const clashing = changes.filter((change) => mayClash(change, applied));
      if (clashing.length > 0) {
        watching ??= await import('./conflicts/watching');
        await transaction.flush();
        await watching.noteSuspects(transaction, clashing);
      }
      await advanceProgress(
        transaction,
        deviceId,
        chunk.position,
        changes.at(-1) ?? { clock: 0, seen: {} },
      );
      await transaction.commit();
      position = chunk.position;
      done += changes.length;
    }
  }
  if (!watching) return;
  const transaction = beginTransaction(store);
  await watching.clearSuspects(transaction);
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
