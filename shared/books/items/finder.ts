/**
 * Finds items without reading the catalogue. Codes are spread over a fixed number of rows, so a
 * scan costs two reads however many items there are. A search by words reads one short text each.
 */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { compareText, fold, matchesAll, searchTerms } from '#shared/core/text';
import type { Item } from '#shared/domain/items/item';
import type { NewChange, RecordFact } from '#shared/formats/journal/change';
import { applyRecord, readRecord, recordTables } from '../records/records';
import { definePackedTable, defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

type CodeRow = Readonly<Record<string, readonly Id[]>>;

export const itemCodes = defineTable<CodeRow>('itemCodes', 300);
/** Of each item in use: folded text, a tab, and its id. */
export const itemTexts = definePackedTable<string>('itemTexts', 100);

const CODE_ROWS = 256;
const QUICK_KEYS = 'quick keys';

/** The prefix keeps a code such as `constructor` from meeting an object's own members. */
const keyOfCode = (code: string): string => `code ${code}`;

function rowOf(key: string): string {
  let hash = 0;
  for (let index = 0; index < key.length; index++)
    hash = (hash * 31 + key.charCodeAt(index)) % 1_000_003;
  return String(hash % CODE_ROWS);
}

/** An edit from another desk may arrive before the item itself, so any field may be missing. */
function codesOf({ code = '', ean = '', barcodes = [] }: Partial<Item>): string[] {
  return [code, ean, ...barcodes].filter((one) => one !== '');
}

function keysOf(item: Partial<Item> = {}): Set<string> {
  return new Set([...codesOf(item).map(keyOfCode), ...(item.quickKey ? [QUICK_KEYS] : [])]);
}

function textOf(item: Partial<Item> = {}): string | undefined {
  if (item.archived !== false) return undefined;
  return `${fold([item.name, item.printName, ...codesOf(item)].join(' '))}\t${item.id}`;
}

function file(transaction: Transaction, key: string, id: Id, belongs: boolean): Promise<void> {
  return transaction.update(itemCodes, rowOf(key), (current) => {
    const row = transaction.own(current, (stored) => ({ ...stored }));
    const others = (row[key] ?? []).filter((other) => other !== id);
    if (belongs) row[key] = [...others, id].sort();
    else if (others.length > 0) row[key] = others;
    else delete row[key];
    return belongs || Object.keys(row).length > 0 ? row : undefined;
  });
}

export async function applyItem(
  transaction: Transaction,
  fact: RecordFact,
  change: NewChange,
): Promise<void> {
  const before = keysOf(await readRecord(transaction, 'item', fact.id));
  await applyRecord(transaction, fact, change);
  const item = await readRecord(transaction, 'item', fact.id);
  const after = keysOf(item);
  for (const key of new Set([...before, ...after])) {
    if (before.has(key) !== after.has(key)) await file(transaction, key, fact.id, after.has(key));
  }
  await transaction.update(itemTexts, fact.id, () => textOf(item));
}

async function readItems(reader: Reader, ids: readonly Id[]): Promise<Item[]> {
  const stored = await reader.getMany(recordTables.item, ids);
  return stored.filter(isPresent).map(({ value }) => value);
}

async function readFiled(reader: Reader, key: string): Promise<Item[]> {
  return readItems(reader, (await reader.get(itemCodes, rowOf(key)))?.[key] ?? []);
}

/** Archived ones too. There are several only if two desks gave out the same code. */
export function readItemsByCode(reader: Reader, code: string): Promise<Item[]> {
  return readFiled(reader, keyOfCode(code));
}

export async function readQuickItems(reader: Reader): Promise<Item[]> {
  return (await readFiled(reader, QUICK_KEYS))
    .filter(({ archived }) => !archived)
    .sort((a, b) => (a.quickKey ?? 0) - (b.quickKey ?? 0) || compareText(a.name, b.name));
}

/** Items in use that hold every word, those that start with the search first. */
export async function searchItems(reader: Reader, search: string, limit: number): Promise<Item[]> {
  const terms = searchTerms(search);
  const start = terms.join(' ');
  const leading: string[] = [];
  const others: string[] = [];
  for (const line of await reader.all(itemTexts)) {
    if (!matchesAll(line, terms) || !matchesAll(line.slice(0, line.indexOf('\t')), terms)) continue;
    (line.startsWith(start) ? leading : others).push(line);
  }
  const best = leading.sort().concat(leading.length < limit ? others.sort() : []);
  return readItems(
    reader,
    best.slice(0, limit).map((line) => line.slice(line.indexOf('\t') + 1)),
  );
}
