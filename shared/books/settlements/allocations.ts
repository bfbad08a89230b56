import { groupBy } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { negate, sumOf, ZERO } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import {
  documentIdOf,
  itemIdOf,
  afterAllocations,
  untouched,
  type Allocation,
  type ItemBalance,
} from '#shared/domain/settlements/open-items';
import type { AllocationFact } from '#shared/formats/journal/change';
import { survivorOf } from '../counterparties/merging';
import { changeStanding, standings } from '../documents/standing';
import { lookupProblem } from '../records/lookup';
import type { Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import type { DocumentBase } from '#shared/domain/documents/base';

export function allocationFact(allocation: Allocation): AllocationFact {
  return { type: 'allocation', allocation };
}

export function pairKey({ date, debitItemId, creditItemId }: Allocation): string {
  return `${date} ${debitItemId} ${creditItemId}`;
}

/** The allocation that cancels this one, on its own date. */
export function reversed(allocation: Allocation): Allocation {
  const { amount, foreign } = allocation;
  return {
    ...allocation,
    amount: negate(amount),
    ...(foreign !== undefined && { foreign: negate(foreign) }),
  };
}

function compare(left: Allocation, right: Allocation): number {
  return (
    compareExactly(pairKey(left), pairKey(right)) ||
    left.amount - right.amount ||
    (left.foreign ?? 0) - (right.foreign ?? 0)
  );
}

/** They are kept in one order, whichever way they arrive. */
function withAllocation(sorted: readonly Allocation[], added: Allocation): Allocation[] {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(sorted[middle] ?? added, added) < 0) low = middle + 1;
    else high = middle;
  }
  return sorted.toSpliced(low, 0, added);
}

export async function applyAllocation(
  transaction: Transaction,
  { allocation }: AllocationFact,
): Promise<void> {
  const itemIds = [allocation.debitItemId, allocation.creditItemId];
  for (const documentId of new Set(itemIds.map(documentIdOf))) {
    await changeStanding(transaction, documentId, (standing) => ({
      allocations: withAllocation(standing.allocations, allocation),
    }));
  }
}

/** The allocations that still hold, once those taken back have cancelled theirs. */
export function standingAllocations(allocations: readonly Allocation[]): Allocation[] {
  return [...groupBy(allocations, pairKey).values()].flatMap((group) => {
    const amount = sumOf(group, (allocation) => allocation.amount);
    const foreign = sumOf(group, (allocation) => allocation.foreign ?? ZERO);
    return group[0] && (amount !== 0 || foreign !== 0)
      ? [{ ...group[0], amount, ...(group[0].foreign !== undefined && { foreign }) }]
      : [];
  });
}

/** Items of counterparties that were merged count as the survivor's, and can meet each other. */
function underSurvivors(reader: Reader, items: readonly ItemBalance[]): Promise<ItemBalance[]> {
  return Promise.all(
    items.map(async (item) => ({
      ...item,
      counterpartyId: await survivorOf(reader, item.counterpartyId),
    })),
  );
}

export async function readBalances(
  reader: Reader,
  documentIds: readonly Id[],
): Promise<ItemBalance[]> {
  const items = (await reader.getMany(standings, documentIds)).flatMap(
    (standing) =>
      standing?.items.map((item) => afterAllocations(untouched(item), standing.allocations)) ?? [],
  );
  return underSurvivors(reader, items);
}

/** The items of a document that is not yet in the books. */
export function balancesOfNew(reader: Reader, { effects }: DocumentBase): Promise<ItemBalance[]> {
  return underSurvivors(reader, effects.openItems.map(untouched));
}

export async function findBalance(
  reader: Reader,
  itemId: string,
  field: string,
): Promise<Result<ItemBalance>> {
  const balances = await readBalances(reader, [documentIdOf(itemId)]);
  const balance = balances.find(({ id }) => id === itemIdOf(itemId));
  return balance ? accept(balance) : refuse(lookupProblem('not-found'), field);
}
