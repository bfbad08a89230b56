/** The committed books, as queries read them. There is one writer, so the cache is never stale. */
import { createRowCache, type RowCache } from './row-cache';
import type { Storage } from './storage';
import { rowKeyOf, valueIn, valuesIn, type Reader, type Table } from './table';

export type TableWrites = ReadonlyMap<Table<unknown>, ReadonlyMap<string, unknown>>;

export interface Store extends Reader {
  /** Keeps a result until the table is written to, or the name is asked for in another variant. */
  derive<Value>(
    name: string,
    table: Table<unknown>,
    compute: () => Promise<Value>,
    variant?: string,
  ): Promise<Value>;
  rows(table: Table<unknown>, rowKeys: readonly string[]): Promise<unknown[]>;
  allRows(table: Table<unknown>): Promise<readonly [string, unknown][]>;
  /** Every row as the storage has it, a few at a time and past the cache. */
  scan(table: Table<unknown>, batchSize: number): AsyncIterable<[key: string, row: unknown][]>;
  write(writes: TableWrites): Promise<void>;
}

export function createStore(storage: Storage, startsEmpty = false): Store {
  const caches = new Map<string, RowCache>();
  const derived = new Map<string, { stamp: string; result: Promise<unknown> }>();

  function cacheOf(table: Table<unknown>): RowCache {
    const cache = caches.get(table.name) ?? createRowCache(storage, table, startsEmpty);
    caches.set(table.name, cache);
    return cache;
  }

  const store: Store = {
    rows: (table, rowKeys) => cacheOf(table).load(rowKeys),
    allRows: (table) =>
      store.derive(`rows of ${table.name}`, table, () => storage.entries(table.name)),
    async get(table, key) {
      const [row] = await store.rows(table, [rowKeyOf(table, key)]);
      return valueIn(table, row, key);
    },
    async getMany(table, keys) {
      const rowKeys = keys.map((key) => rowKeyOf(table, key));
      const rows = await store.rows(table, rowKeys);
      return keys.map((key, index) => valueIn(table, rows[index], key));
    },
    all: (table) =>
      store.derive(`values of ${table.name}`, table, async () =>
        (await store.allRows(table)).flatMap(([, row]) => valuesIn(table, row)),
      ),
    derive<Value>(
      name: string,
      table: Table<unknown>,
      compute: () => Promise<Value>,
      variant = '',
    ) {
      const stamp = `${cacheOf(table).version()} ${variant}`;
      const known = derived.get(name);
      if (known?.stamp === stamp) return known.result as Promise<Value>;
      const result = compute();
      derived.set(name, { stamp, result });
      result.catch(() => derived.delete(name));
      return result;
    },
    async *scan({ name }, batchSize) {
      const keys = await storage.keys(name);
      for (let start = 0; start < keys.length; start += batchSize) {
        const batch = keys.slice(start, start + batchSize);
        const rows = await storage.getMany(name, batch);
        yield batch.map((key, index) => [key, rows[index]]);
      }
    },
    async write(writes) {
      await storage.write(new Map(Array.from(writes, ([table, rows]) => [table.name, rows])));
      for (const [table, rows] of writes) cacheOf(table).noteWritten(rows);
    },
  };
  return store;
}
