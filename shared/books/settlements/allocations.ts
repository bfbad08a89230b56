import { groupBy } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import {
  documentIdOf,
  openAmount,
  type Allocation,
  type ItemBalance,
} from '#shared/domain/settlements/open-items';
import type { AllocationFact } from '#shared/formats/journal/change';
import { changeStanding, standings } from '../documents/standing';
import { lookupProblem } from '../records/lookup';
import type { Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

export function allocationFact(allocation: Allocation): AllocationFact {
  return { type: 'allocation', allocation };
}

function pairKey({ date, debitItemId, creditItemId }: Allocation): string {
  return `${date} ${debitItemId} ${creditItemId}`;
}

export async function applyAllocation(
  transaction: Transaction,
  { allocation }: AllocationFact,
): Promise<void> {
  const itemIds = [allocation.debitItemId, allocation.creditItemId];
  for (const documentId of new Set(itemIds.map(documentIdOf))) {
    await changeStanding(transaction, documentId, (standing) => ({
      allocations: [...standing.allocations, allocation].sort(
        (left, right) =>
          compareExactly(pairKey(left), pairKey(right)) || left.amount - right.amount,
      ),
    }));
  }
}

/** The allocations that still hold, once those taken back have cancelled theirs. */
export function standingAllocations(allocations: readonly Allocation[]): Allocation[] {
  return [...groupBy(allocations, pairKey).values()].flatMap((group) => {
    const amount = sumOf(group, (allocation) => allocation.amount);
    return group[0] && amount !== 0 ? [{ ...group[0], amount }] : [];
  });
}

async function readBalances(reader: Reader, documentIds: readonly Id[]): Promise<ItemBalance[]> {
  return (await reader.getMany(standings, documentIds)).flatMap(
    (standing) =>
      standing?.items.map((item) => ({ ...item, open: openAmount(item, standing.allocations) })) ??
      [],
  );
}

/** The items of an invoice, and then those of its corrections. */
export async function readBalancesWithFollowers(reader: Reader, id: Id): Promise<ItemBalance[]> {
  const followers = (await reader.get(standings, id))?.followers ?? [];
  return readBalances(reader, [id, ...followers.map((follower) => follower.id)]);
}

export async function findBalance(
  reader: Reader,
  itemId: string,
  field: string,
): Promise<Result<ItemBalance>> {
  const balances = await readBalances(reader, [documentIdOf(itemId)]);
  const balance = balances.find(({ id }) => id === itemId);
  return balance ? accept(balance) : refuse(lookupProblem('not-found'), field);
}
