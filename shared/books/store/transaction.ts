/**
 * Changes gather in memory, where the same transaction reads them back, and reach the storage in
 * one write. A transaction that is dropped leaves no trace.
 */
import type { Store } from './store';
import { rowKeyOf, rowWith, valueIn, valuesIn, type Reader, type Table } from './table';

export interface Transaction extends Reader {
  /** Replaces a value; undefined removes it. Updates may run side by side: each is atomic. */
  update<Value>(
    table: Table<Value>,
    key: string,
    change: (current: Value | undefined) => Value | undefined,
  ): Promise<void>;
  /** Work to do once before the commit, however often it is asked for under the same name. */
  beforeCommit(name: string, work: () => Promise<void>): void;
  commit(): Promise<void>;
}

export function beginTransaction(store: Store): Transaction {
  const writes = new Map<Table<unknown>, Map<string, unknown>>();
  const finishing = new Map<string, () => Promise<void>>();

  const transaction: Transaction = {
    async get(table, key) {
      const rows = writes.get(table);
      const rowKey = rowKeyOf(table, key);
      return rows?.has(rowKey) ? valueIn(table, rows.get(rowKey), key) : store.get(table, key);
    },
    getMany: (table, keys) => Promise.all(keys.map((key) => transaction.get(table, key))),
    async all(table) {
      const changed = writes.get(table);
      if (!changed) return store.all(table);
      const rows = new Map([...(await store.allRows(table)), ...changed]);
      return [...rows.values()].flatMap((row) => valuesIn(table, row));
    },
    async update(table, key, change) {
      const rows = writes.get(table) ?? new Map<string, unknown>();
      writes.set(table, rows);
      const rowKey = rowKeyOf(table, key);
      const [stored] = rows.has(rowKey) ? [] : await store.rows(table, [rowKey]);
      // Looked up again, because another update may have got here during the wait.
      const row = rows.has(rowKey) ? rows.get(rowKey) : stored;
      rows.set(rowKey, rowWith(table, row, key, change(valueIn(table, row, key))));
    },
    beforeCommit(name, work) {
      finishing.set(name, work);
    },
    async commit() {
      await Promise.all(Array.from(finishing.values(), (work) => work()));
      if (writes.size > 0) await store.write(writes);
    },
  };
  return transaction;
}
