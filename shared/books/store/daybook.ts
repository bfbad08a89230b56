/**
 * A daybook is a long list in date order: the sales list, a VAT register, an account's card. Each
 * day is one row, and running totals are kept beside it, so neither a page nor a period's total
 * depends on how long the list is.
 *
 * An indexed daybook also keeps, for each day, one line of search text per entry. A search scans
 * those short texts and loads only the days that hold a match.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { fold } from '#shared/core/text';
import { defineTable } from './table';
import { addSums, addToTotals, type Sums } from './totals';
import type { Transaction } from './transaction';

export interface Entry {
  readonly id: string;
  readonly date: CalendarDate;
  /** Orders a day's entries: the logical clock of the change that made them. */
  readonly order: number;
  readonly partyId: Id | null;
}

export interface Daybook<Listed extends Entry> {
  readonly name: string;
  readonly indexed: boolean;
  sums(entry: Listed): Sums;
  /** What a search finds the entry by. */
  searchText(entry: Listed): string;
  /** Without it, that text must not change while the entry stays on its day. */
  changesSearch?(before: Listed, after: Listed): boolean;
}

export const daybookDays = defineTable<readonly Entry[]>('daybookDays', 1500);
export const searchTexts = defineTable<string>('searchTexts', 20_000);

export function dayKey(book: { readonly name: string }, date: CalendarDate): string {
  return `${book.name}|${date}`;
}

export function comesBefore(left: Omit<Entry, 'partyId'>, right: Omit<Entry, 'partyId'>): boolean {
  if (left.date !== right.date) return left.date < right.date;
  return left.order === right.order ? left.id < right.id : left.order < right.order;
}

export function sumsWithCount<Listed extends Entry>(book: Daybook<Listed>, entry: Listed): Sums {
  return { count: 1, ...book.sums(entry) };
}

async function indexDay<Listed extends Entry>(
  transaction: Transaction,
  book: Daybook<Listed>,
  key: string,
): Promise<void> {
  const entries = (await transaction.get(daybookDays, key)) as readonly Listed[] | undefined;
  const lines = entries?.map((entry) => searchLineOf(book, entry));
  await transaction.update(searchTexts, key, () => lines?.join('\n'));
}

/** Folded text, a tab, and the counterparty's id. */
export function searchLineOf<Listed extends Entry>(book: Daybook<Listed>, entry: Listed): string {
  return `${fold(book.searchText(entry))}\t${entry.partyId ?? ''}`;
}

/** How many of a day's entries come before the given place. */
function placeAmong(entries: readonly Entry[], place: Entry): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (comesBefore(entries[middle] ?? place, place)) low = middle + 1;
    else high = middle;
  }
  return low;
}

async function writeEntry<Listed extends Entry>(
  transaction: Transaction,
  book: Daybook<Listed>,
  place: Entry,
  entry: Listed | null,
): Promise<void> {
  const key = dayKey(book, place.date);
  let replaced: Listed | undefined;
  await transaction.update(daybookDays, key, (current) => {
    const entries = transaction.own(current, (stored = []) => [...stored]);
    const index = placeAmong(entries, place);
    if (entries[index]?.id === place.id) replaced = entries[index] as Listed;
    if (entry) entries.splice(index, replaced ? 1 : 0, entry);
    else if (replaced) entries.splice(index, 1);
    return entries.length > 0 ? entries : undefined;
  });
  if (book.indexed && (!entry || !replaced || book.changesSearch?.(replaced, entry))) {
    transaction.beforeCommit(key, () => indexDay(transaction, book, key));
  }
  const added = entry ? sumsWithCount(book, entry) : {};
  const change = replaced ? addSums(added, sumsWithCount(book, replaced), -1) : added;
  await addToTotals(transaction, book.name, place.date, change);
}

/** Adds the entry, or replaces the one with its date, order and id. */
export function putEntry<Listed extends Entry>(
  transaction: Transaction,
  book: Daybook<Listed>,
  entry: Listed,
): Promise<void> {
  return writeEntry(transaction, book, entry, entry);
}

export function removeEntry<Listed extends Entry>(
  transaction: Transaction,
  book: Daybook<Listed>,
  entry: Listed,
): Promise<void> {
  return writeEntry(transaction, book, entry, null);
}
