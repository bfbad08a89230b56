/**
 * A document never changes, but its standing does: it gets paid, corrected or voided. Its rows in
 * the document list and among the open items are a function of that standing alone, so the facts
 * behind it may arrive in any order, even before the document itself.
 */
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import type { DocumentKind } from '#shared/domain/documents/document';
import { listingOf } from '#shared/domain/ksef-outbox/course';
import type { PlacedEvent } from '#shared/domain/ksef-outbox/events';
import type { Schedule } from '#shared/domain/settlements/instalments';
import {
  openAmount,
  soleHolder,
  type Allocation,
  type OpenItem,
} from '#shared/domain/settlements/open-items';
import { openItemBook, settlementBook } from '../settlements/books';
import { openEntriesOf } from '../settlements/open-entries';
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
  /** In the order of the logical clock. Absent on a document that never had any. */
  readonly schedules?: readonly (Schedule & { readonly order: number })[];
  /** Likewise, its way to KSeF. */
  readonly ksef?: readonly PlacedEvent[];
}

export const standings = definePackedTable<Standing>('standings', 1000);

const UNKNOWN: Standing = { entry: null, items: [], allocations: [], followers: [] };

export function isVoided({ followers }: Standing): boolean {
  return followers.some((follower) => follower.kind === 'voiding');
}

/** A document in instalments is listed with the due date of the first that is unpaid. */
function withNextDue(entry: DocumentEntry, standing: Standing): DocumentEntry {
  if (!standing.schedules && !standing.items[0]?.parts) return entry;
  const [next] = openEntriesOf(standing);
  return next && entry.due !== undefined ? { ...entry, due: next.date } : entry;
}

export function listEntriesOf(standing: Standing): DocumentEntry[] {
  const { items, allocations } = standing;
  if (!standing.entry) return [];
  const due = withNextDue(standing.entry, standing);
  const entry = standing.ksef ? { ksef: listingOf(standing.ksef), ...due } : due;
  const open = sumOf(items, (item) => openAmount(item, allocations));
  if (isVoided(standing)) return [{ ...entry, open, voided: true }];
  const isFollowed = standing.followers.length > 0;
  return [isFollowed ? { ...entry, open, followed: true } : { ...entry, open }];
}

function settlementEntriesOf({ entry, items, allocations }: Standing): Entry[] {
  const date = allocations.at(-1)?.date;
  return entry && date
    ? [{ id: entry.id, order: entry.order, partyId: soleHolder(items), date }]
    : [];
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
      schedules = before.schedules,
      ksef = before.ksef,
    } = change(before);
    return {
      entry,
      items,
      allocations,
      followers,
      ...(schedules && { schedules }),
      ...(ksef && { ksef }),
    };
  });
}
