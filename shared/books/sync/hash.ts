/**
 * Desks that hold the same changes must have made the same books of them. The hash covers the
 * monthly totals of every account, register and list, so its cost does not follow the documents.
 */
import { compareExactly } from '#shared/core/text';
import type { BooksHash } from '#shared/hosts/sync';
import { DOCUMENT_LISTS } from '../documents/lists';
import { TURNOVER } from '../ledger/books';
import { readProgress } from '../progress';
import type { QueryContext } from '../query';
import { openItemBook } from '../settlements/books';
import { readMonths } from '../store/totals';
import { VAT_REGISTERS } from '../vat/books';

/** Null if the books changed while they were being read. */
export async function booksHash({ store }: QueryContext): Promise<BooksHash | null> {
  const daybooks = [
    openItemBook,
    ...Object.values(VAT_REGISTERS),
    ...Object.values(DOCUMENT_LISTS),
  ];
  const before = await readProgress(store);
  const lines: string[] = [];
  for (const name of new Set([TURNOVER, ...daybooks.map((book) => book.name)])) {
    for (const { month, sums } of await readMonths(store, name, {})) {
      for (const [key, sum] of Object.entries(sums)) lines.push(`${name} ${month} ${key} ${sum}`);
    }
  }
  if (JSON.stringify(await readProgress(store)) !== JSON.stringify(before)) return null;
  const heads = Object.entries(before.journals).map(([desk, { hash }]) => [desk, hash] as const);
  const text = new TextEncoder().encode(lines.sort(compareExactly).join('\n'));
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', text));
  return {
    heads: Object.fromEntries(heads),
    schema: before.schema,
    hash: btoa(String.fromCharCode(...digest)),
  };
}
