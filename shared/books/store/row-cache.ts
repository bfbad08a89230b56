/** Recently used rows of one table, in front of the storage. A missing row is remembered too. */
import type { Storage } from './storage';
import type { Table } from './table';

export interface RowCache {
  /** Rises with every write, so that work derived from the table knows when it is out of date. */
  version(): number;
  load(keys: readonly string[]): Promise<unknown[]>;
  noteWritten(rows: ReadonlyMap<string, unknown>): void;
}

/** When the table `startsEmpty`, a key that was never written needs no trip to the storage. */
export function createRowCache(
  storage: Storage,
  table: Table<unknown>,
  startsEmpty: boolean,
): RowCache {
  const rows = new Map<string, unknown>();
  const written = startsEmpty ? new Set<string>() : null;
  /** Rows on their way from the storage, so that many readers of one row make one trip. */
  const arriving = new Map<string, Promise<unknown>>();
  let version = 0;

  function remember(key: string, row: unknown): void {
    // A map keeps the order of insertion, so the least recently used row comes first.
    rows.delete(key);
    rows.set(key, row);
    if (rows.size <= table.cachedRows) return;
    const [oldest = key] = rows.keys();
    rows.delete(oldest);
  }

  function fetchRows(keys: readonly string[]): void {
    const trip = storage.getMany(table.name, keys);
    keys.forEach((key, index) => {
      const row = trip
        .then((loaded) => loaded[index])
        .finally(() => arriving.get(key) === row && arriving.delete(key));
      arriving.set(key, row);
    });
  }

  return {
    version: () => version,
    async load(keys) {
      const found = new Map<string, unknown>();
      const missing: string[] = [];
      for (const key of new Set(keys)) {
        if (rows.has(key)) found.set(key, rows.get(key));
        else if (!written || written.has(key)) missing.push(key);
      }
      const versionBefore = version;
      if (missing.length > 0) {
        const unasked = missing.filter((key) => !arriving.has(key));
        if (unasked.length > 0) fetchRows(unasked);
        const loaded = await Promise.all(missing.flatMap((key) => arriving.get(key) ?? []));
        missing.forEach((key, index) => found.set(key, loaded[index]));
      }
      // A write that finished meanwhile holds newer rows than these.
      if (version === versionBefore) for (const [key, row] of found) remember(key, row);
      return keys.map((key) => found.get(key));
    },
    noteWritten(changed) {
      version++;
      // A trip begun before the write may bring the old rows.
      arriving.clear();
      for (const [key, row] of changed) {
        written?.add(key);
        remember(key, row);
      }
    },
  };
}
