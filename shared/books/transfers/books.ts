/** Batches in the store. A withdrawal may arrive before its batch, and the rows end up the same. */
import { isPresent, pick } from '#shared/core/collections';
import { addMonths, isWithin, monthOf, type Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { compareExactly, fold, matchesAll } from '#shared/core/text';
import { withOrigin, type Origin } from '#shared/domain/desks/origin';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { TransferBatch, Withdrawal } from '#shared/domain/transfers/batch';
import type { NewChange, TransferFact } from '#shared/formats/journal/change';
import { countDocument } from '../numbering/counters';
import { definePackedTable, defineTable, type Reader, type Table } from '../store/table';
import type { Transaction } from '../store/transaction';

export interface StoredBatch {
  readonly batch: TransferBatch;
  readonly order: number;
  readonly author: string;
  readonly at: string;
  readonly origin?: Origin;
  readonly withdrawals: readonly Withdrawal[];
}

export type BatchHeading = Pick<TransferBatch, 'id' | 'number' | 'issueDate'>;

const batches = defineTable<Omit<StoredBatch, 'withdrawals'>>('transferBatches', 100);
const withdrawals = defineTable<readonly Withdrawal[]>('transferWithdrawals', 100);
const batchesByMonth = defineTable<readonly Id[]>('transferMonths', 50);
const batchesByDocument = definePackedTable<readonly Id[]>('transferDocuments', 100);

/** One row, so that a search by number costs one read. */
const headings = defineTable<readonly BatchHeading[]>('transferHeadings', 1);
const ALL = 'all';

export const TRANSFER_TABLES = [batches, withdrawals, batchesByMonth, batchesByDocument, headings];

export async function applyTransfer(
  transaction: Transaction,
  fact: TransferFact,
  change: NewChange,
): Promise<void> {
  const { clock, author, at } = change;
  if (fact.type === 'transferWithdrawal') {
    return transaction.update(withdrawals, fact.withdrawal.batchId, (others = []) =>
      [...others, fact.withdrawal].sort((a, b) =>
        compareExactly(JSON.stringify(a), JSON.stringify(b)),
      ),
    );
  }
  const { batch } = fact;
  const list = (table: Table<readonly Id[]>, key: string): Promise<void> =>
    transaction.update(table, key, (ids = []) => [...new Set([...ids, batch.id])].sort());
  await transaction.update(batches, batch.id, () => ({
    batch,
    order: clock,
    author,
    at,
    ...withOrigin(change),
  }));
  await transaction.update(headings, ALL, (others = []) =>
    [
      ...others.filter(({ id }) => id !== batch.id),
      pick(batch, ['id', 'number', 'issueDate']),
    ].sort((left, right) => compareExactly(right.issueDate + right.id, left.issueDate + left.id)),
  );
  await countDocument(transaction, batch);
  await list(batchesByMonth, monthOf(batch.issueDate));
  for (const { itemId } of batch.orders.flatMap(({ claims }) => claims)) {
    await list(batchesByDocument, documentIdOf(itemId));
  }
}

/** The oldest first. */
export async function readBatches(reader: Reader, wanted: readonly Id[]): Promise<StoredBatch[]> {
  const ids = [...new Set(wanted)];
  const [found, withdrawn] = await Promise.all([
    reader.getMany(batches, ids),
    reader.getMany(withdrawals, ids),
  ]);
  return found
    .flatMap((stored, index) =>
      stored ? [{ ...stored, withdrawals: withdrawn[index] ?? [] }] : [],
    )
    .sort(
      (left, right) => left.order - right.order || compareExactly(left.batch.id, right.batch.id),
    );
}

export async function readBatchesOf(
  reader: Reader,
  documentIds: readonly Id[],
): Promise<StoredBatch[]> {
  const ids = await reader.getMany(batchesByDocument, [...new Set(documentIds)]);
  return readBatches(reader, ids.filter(isPresent).flat());
}

export async function readBatchesIn(reader: Reader, period: Period): Promise<StoredBatch[]> {
  const { from, to } = period;
  const months = [];
  if (from && to)
    for (let month = monthOf(from); month <= monthOf(to); month = addMonths(month, 1))
      months.push(month);
  const ids =
    from && to ? await reader.getMany(batchesByMonth, months) : await reader.all(batchesByMonth);
  const found = await readBatches(reader, ids.filter(isPresent).flat());
  return found.filter(({ batch }) => isWithin(batch.issueDate, period));
}

/** By number, the newest first. */
export async function findBatches(
  reader: Reader,
  terms: readonly string[],
): Promise<BatchHeading[]> {
  const all = (await reader.get(headings, ALL)) ?? [];
  return all.filter(({ number }) => matchesAll(fold(number), terms));
}

export function withdrawalOf(stored: StoredBatch, position: number): Withdrawal | undefined {
  return stored.withdrawals.find(({ positions }) => positions.includes(position));
}
