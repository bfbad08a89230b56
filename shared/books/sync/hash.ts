/**
 * Desks that hold the same changes must have made the same books of them. The hash covers the
 * monthly totals of every account, register and list, the counters and the master data, so its cost
 * does not follow the documents.
 */
import { compareExactly } from '#shared/core/text';
import type { BooksHash } from '#shared/hosts/sync';
import { DOCUMENT_LISTS } from '../documents/lists';
import { TURNOVER } from '../ledger/books';
import { counters } from '../numbering/counters';
import { readProgress } from '../progress';
import type { QueryContext } from '../query';
import { recordTables } from '../records/records';
import { openItemBook } from '../settlements/books';
import type { Store } from '../store/store';
import { valuesIn, type Table } from '../store/table';
import { readMonths } from '../store/totals';
import { VAT_REGISTERS } from '../vat/books';

/** These grow with the documents. */
const LEFT_OUT = new Set(['eInvoice', 'bankConfirmation', 'documentScans']);
const ROWS_AT_ONCE = 200;

async function digestOf(lines: string[]): Promise<string> {
  const text = new TextEncoder().encode(lines.sort(compareExactly).join('\n'));
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', text))));
}

/** Keys stand in the order of their arrival, which differs between desks. */
function inKeyOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareExactly(a, b)));
}

/** Read again only after the table has been written to. */
function hashTable<Value>(
  store: Store,
  table: Table<Value>,
  shown: (value: Value) => unknown,
): Promise<string> {
  return store.derive(`hash of ${table.name}`, table, async () => {
    const lines: string[] = [];
    for await (const rows of store.scan(table, ROWS_AT_ONCE))
      for (const [key, row] of rows)
        for (const value of valuesIn(table, row))
          lines.push(`${key} ${JSON.stringify(shown(value), inKeyOrder)}`);
    return `${table.name} ${await digestOf(lines)}`;
  });
}

/** Null if the books changed while they were being read. */
export async function booksHash({ store }: QueryContext): Promise<BooksHash | null> {
  const daybooks = [
    openItemBook,
    ...Object.values(VAT_REGISTERS),
    ...Object.values(DOCUMENT_LISTS),
  ];
  const before = await readProgress(store);
  const lines = [await hashTable(store, counters, (counter) => counter)];
  for (const [kind, table] of Object.entries<Table<{ value: unknown }>>(recordTables)) {
    if (!LEFT_OUT.has(kind)) lines.push(await hashTable(store, table, ({ value }) => value));
  }
  for (const name of new Set([TURNOVER, ...daybooks.map((book) => book.name)])) {
    for (const { month, sums } of await readMonths(store, name, {})) {
      for (const [key, sum] of Object.entries(sums)) lines.push(`${name} ${month} ${key} ${sum}`);
    }
  }
  if (JSON.stringify(await readProgress(store)) !== JSON.stringify(before)) return null;
  const heads = Object.entries(before.journals).map(([desk, { hash }]) => [desk, hash] as const);
  return { heads: Object.fromEntries(heads), schema: before.schema, hash: await digestOf(lines) };
}
