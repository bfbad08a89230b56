/**
 * A document never changes, but its standing does: it gets paid, corrected or voided. Its rows in
 * the document list and among the open items are a function of that standing alone, so the facts
 * behind it may arrive in any order, even before the document itself.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import type { DocumentKind } from '#shared/domain/documents/document';
import {
  afterAllocations,
  openAmount,
  untouched,
  type Allocation,
  type OpenItem,
} from '#shared/domain/settlements/open-items';
import { openItemBook, settlementBook, type OpenItemEntry } from '../settlements/books';
import { putEntry, removeEntry, type Daybook, type Entry } from '../store/daybook';
import { definePackedTable } from '../store/table';
import type { Transaction } from '../store/transaction';
import { DOCUMENT_LISTS, type DocumentEntry } from './lists';

/** A later document that corrects or voids this one. */
export interface Follower {
  readonly id: Id;
  readonly kind: DocumentKind;
  readonly order: number;
}

export interface Standing {
  /** Null until the document itself has been applied. */
  readonly entry: DocumentEntry | null;
  readonly items: readonly OpenItem[];
  readonly allocations: readonly Allocation[];
  readonly followers: readonly Follower[];
}

export const standings = definePackedTable<Standing>('standings', 1000);

const UNKNOWN: Standing = { entry: null, items: [], allocations: [], followers: [] };

export function isVoided({ followers }: Standing): boolean {
  return followers.some((follower) => follower.kind === 'voiding');
}

export function listEntriesOf(standing: Standing): DocumentEntry[] {
  const { entry, items, allocations } = standing;
  if (!entry) return [];
  const open = sumOf(items, (item) => openAmount(item, allocations));
  if (isVoided(standing)) return [{ ...entry, open, voided: true }];
  const isFollowed = standing.followers.length > 0;
  return [isFollowed ? { ...entry, open, followed: true } : { ...entry, open }];
}

/** The items with something open: now, or at the end of the given day. */
export function openEntriesOf(standing: Standing, day?: CalendarDate): OpenItemEntry[] {
  const { entry, items, allocations } = standing;
  if (!entry) return [];
  const { documentId, order, kind, number, date: issueDate } = entry;
  const { partyId, party, taxId } = entry.debtor ?? entry;
  const heading = { documentId, order, kind, number, partyId, party, taxId, issueDate };
  return items.flatMap((item) => {
    const open = openAmount(item, allocations, day);
    const { id, due: date, account, amount } = item;
    if (open === 0) return [];
    if (!item.foreign) return [{ id, date, account, amount, open, ...heading }];
    const until = allocations.filter((allocation) => day === undefined || allocation.date <= day);
    const foreign = {
      currency: item.foreign.currency,
      amount: item.foreign.amount,
      open: afterAllocations(untouched(item), until).openForeign,
    };
    return [{ id, date, account, amount, open, foreign, ...heading }];
  });
}

function settlementEntriesOf({ entry, allocations }: Standing): Entry[] {
  const date = allocations.at(-1)?.date;
  return entry && date ? [{ id: entry.id, order: entry.order, partyId: null, date }] : [];
}

async function replaceEntries<Listed extends Entry>(
  transaction: Transaction,
  book: Daybook<Listed>,
  before: readonly Listed[],
  after: readonly Listed[],
): Promise<void> {
  const gone = before.filter(
    (old) => !after.some(({ id, date }) => id === old.id && date === old.date),
  );
  for (const entry of gone) await removeEntry(transaction, book, entry);
  for (const entry of after) await putEntry(transaction, book, entry);
}

async function relist(transaction: Transaction, documentId: Id, before: Standing): Promise<void> {
  const after = await transaction.get(standings, documentId);
  if (!after?.entry) return;
  await Promise.all([
    replaceEntries(transaction, DOCUMENT_LISTS[after.entry.kind], [], listEntriesOf(after)),
    replaceEntries(transaction, openItemBook, openEntriesOf(before), openEntriesOf(after)),
    replaceEntries(
      transaction,
      settlementBook,
      settlementEntriesOf(before),
      settlementEntriesOf(after),
    ),
  ]);
}

/** The lists follow at the next flush, so a replay lists an invoice once, already paid. */
export function changeStanding(
  transaction: Transaction,
  documentId: Id,
  change: (standing: Standing) => Partial<Standing>,
): Promise<void> {
  return transaction.update(standings, documentId, (before = UNKNOWN) => {
    transaction.defer(documentId, () => relist(transaction, documentId, before));
    const {
      entry = before.entry,
      items = before.items,
      allocations = before.allocations,
      followers = before.followers,
    } = change(before);
    return { entry, items, allocations, followers };
  });
}
