/** Ways to look at what a storage holds, and IndexedDB without a browser. */
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { createDexieStorage } from '#shared/books/store/dexie-storage';
import type { Storage } from '#shared/books/store/storage';
import { TABLES } from '#shared/books/tables';

export const DATABASE_NAME = 'books';

export function indexedDbStorage(indexedDB = new IDBFactory()) {
  const tables = TABLES.map(({ name }) => name);
  return createDexieStorage(DATABASE_NAME, tables, { indexedDB, IDBKeyRange });
}

/** A deep copy of every row, by table and key. */
export async function contentOf(storage: Storage) {
  const content: Record<string, Record<string, any>> = {};
  for (const { name } of TABLES) content[name] = Object.fromEntries(await storage.entries(name));
  return structuredClone(content);
}

export function writeRow(storage: Storage, table: string, key: string, row: unknown) {
  return storage.write(new Map([[table, new Map([[key, row]])]]));
}
