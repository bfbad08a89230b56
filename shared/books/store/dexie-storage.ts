/**
 * The books in IndexedDB. No table has an index: rows are found by key alone, and the orders that
 * screens need are kept as daybooks, which cost far less to write than index entries.
 */
import { Dexie, type DexieOptions, type Table } from 'dexie';
import { StorageFailure, type Storage } from './storage';

interface StoredRow {
  readonly key: string;
  readonly row: unknown;
}

async function guarded<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw new StorageFailure(error);
  }
}

export function createDexieStorage(
  name: string,
  tableNames: readonly string[],
  options: DexieOptions = {},
): Storage {
  const database = new Dexie(name, {
    // Left to itself, Dexie would quietly reopen a deleted database as an empty one.
    autoOpen: false,
    cache: 'disabled',
    // The journal is already on the disk when a transaction starts, so a second flush would buy
    // nothing: a transaction lost to a power cut is replayed at the next start.
    chromeTransactionDurability: 'relaxed',
    ...options,
  });
  // Keys are given beside the rows. To find one inside a row, Chromium would unpack its own copy again.
  database.version(1).stores(Object.fromEntries(tableNames.map((table) => [table, ''])));
  const tableOf = (table: string): Table<StoredRow, string> => database.table(table);

  return {
    getMany: (table, keys) =>
      guarded(async () => (await tableOf(table).bulkGet([...keys])).map((stored) => stored?.row)),
    entries: (table) =>
      guarded(async () => (await tableOf(table).toArray()).map(({ key, row }) => [key, row])),
    keys: (table) => guarded(() => tableOf(table).toCollection().primaryKeys()),
    write: (writes) =>
      guarded(() =>
        database.transaction('rw', [...writes.keys()], async () => {
          const requests = [...writes].flatMap(([table, rows]) => {
            const all = Array.from(rows, ([key, row]) => ({ key, row }));
            const deleted = all.filter(({ row }) => row === undefined).map(({ key }) => key);
            const kept = all.filter(({ row }) => row !== undefined);
            const keys = kept.map(({ key }) => key);
            return [tableOf(table).bulkPut(kept, keys), tableOf(table).bulkDelete(deleted)];
          });
          await Promise.all(requests);
        }),
      ),
    open: () =>
      guarded(async () => {
        database.close();
        await database.open();
      }),
    reset: () =>
      guarded(async () => {
        await database.delete();
        await database.open();
      }),
    close: () => database.close(),
  };
}
