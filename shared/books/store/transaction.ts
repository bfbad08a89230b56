/**
 * Changes gather in memory, where the same transaction reads them back, and reach the storage in
 * one write. A transaction that is dropped leaves no trace.
 */
import { overlay, type Base } from './overlay';
import type { Store } from './store';
import { copyPack, rowKeyOf, setInPack, valueIn, type Reader, type Table } from './table';

export interface Transaction extends Reader {
  /**
   * Replaces a value; undefined removes it. Updates may run side by side: each is atomic, and
   * those of one key happen in the order asked.
   */
  update<Value>(
    table: Table<Value>,
    key: string,
    change: (current: Value | undefined) => Value | undefined,
  ): Promise<void>;
  /**
   * A version of the value that may be changed in place until the commit. It is copied only the
   * first time, so a thousand additions to one row cost one copy.
   */
  own<Value, Copy extends object>(value: Value, copy: (value: Value) => Copy): Copy;
  /**
   * Work that waits for the next `flush`. Asked for again under the same name, it still runs once,
   * as it was first asked for. Works run side by side, so none may read what another writes.
   */
  defer(name: string, work: () => Promise<void>): void;
  flush(): Promise<void>;
  /** Work to do once before the commit, however often it is asked for under the same name. */
  beforeCommit(name: string, work: () => Promise<void>): void;
  /** Does all that a commit does short of writing. No work may be asked for after it. */
  finish(): Promise<void>;
  commit(): Promise<void>;
  /** A transaction that sees this one's changes, and whose own go nowhere. */
  beginDraft(): Transaction;
  /**
   * The one after this, which may start while this one is being written to the given store. All earlier
   * ones must be there already, and this one too before the next commits.
   */
  beginNext(committed: Store): Transaction;
}

/** Side by side, their trips to the storage overlap. */
const WORKS_AT_ONCE = 500;

export function beginTransaction(store: Base): Transaction {
  const writes = new Map<Table<unknown>, Map<string, unknown>>();
  const loads = new Map<string, Promise<unknown[]>>();
  const copies = new Set<unknown>();
  const deferred = new Map<string, () => Promise<void>>();
  const finishing = new Map<string, () => Promise<void>>();
  const view = overlay(store, writes);
  let finished: Promise<void> | undefined;

  function rowsOf(table: Table<unknown>): Map<string, unknown> {
    let rows = writes.get(table);
    if (!rows) writes.set(table, (rows = new Map<string, unknown>()));
    return rows;
  }

  /** Updates that wait for the same row share one load, which is what keeps them in order. */
  function load(table: Table<unknown>, rowKey: string): Promise<unknown[]> {
    const name = `${table.name} ${rowKey}`;
    const loading = loads.get(name) ?? store.rows(table, [rowKey]);
    loads.set(name, loading);
    return loading;
  }

  function own<Value, Copy extends object>(value: Value, copy: (value: Value) => Copy): Copy {
    if (copies.has(value)) return value as unknown as Copy;
    const copied = copy(value);
    copies.add(copied);
    return copied;
  }

  const transaction: Transaction = {
    beginDraft: () => beginTransaction({ ...view, write: async () => undefined }),
    beginNext: (committed) => beginTransaction(overlay(committed, writes)),
    get: view.get,
    getMany: view.getMany,
    all: view.all,
    hasChanged: (table) => writes.has(table),
    async update(table, key, change) {
      const rows = rowsOf(table);
      const rowKey = rowKeyOf(table, key);
      let row = rows.get(rowKey);
      if (row === undefined && !rows.has(rowKey)) {
        const [stored] = await load(table, rowKey);
        // Looked up again, because another update may have got here during the wait.
        row = rows.has(rowKey) ? rows.get(rowKey) : stored;
      }
      const value = change(valueIn(table, row, key));
      rows.set(rowKey, table.packed ? setInPack(own(row, copyPack), key, value) : value);
    },
    own,
    defer(name, work) {
      if (!deferred.has(name)) deferred.set(name, work);
    },
    async flush() {
      while (deferred.size > 0) {
        const wave: Promise<void>[] = [];
        for (const [name, work] of deferred) {
          deferred.delete(name);
          if (wave.push(work()) === WORKS_AT_ONCE) break;
        }
        await Promise.all(wave);
      }
    },
    beforeCommit(name, work) {
      finishing.set(name, work);
    },
    finish() {
      finished ??= transaction.flush().then(async () => {
        await Promise.all(Array.from(finishing.values(), (work) => work()));
      });
      return finished;
    },
    async commit() {
      await transaction.finish();
      if (writes.size > 0) await store.write(writes);
    },
  };
  return transaction;
}
