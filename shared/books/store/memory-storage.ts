import type { Storage } from './storage';

/** For the command line, which has no IndexedDB and replays the journal at each run. */
export function createMemoryStorage(): Storage {
  const tables = new Map<string, Map<string, unknown>>();
  const rowsOf = (table: string): Map<string, unknown> => {
    const rows = tables.get(table) ?? new Map<string, unknown>();
    tables.set(table, rows);
    return rows;
  };
  return {
    getMany: async (table, keys) => keys.map((key) => rowsOf(table).get(key)),
    entries: async (table) => [...rowsOf(table)],
    keys: async (table) => [...rowsOf(table).keys()],
    async write(writes) {
      for (const [table, rows] of writes) {
        const stored = rowsOf(table);
        for (const [key, row] of rows) {
          if (row === undefined) stored.delete(key);
          else stored.set(key, row);
        }
      }
    },
    open: async () => undefined,
    reset: async () => tables.clear(),
    close: () => undefined,
  };
}
