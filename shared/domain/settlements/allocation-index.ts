/** A document with thousands of items must not scan all its allocations for each of them. */
import type { Allocation } from './open-items';

const FEW = 16;

interface Index {
  /** A list that is still being built grows, and is then indexed again. */
  readonly length: number;
  readonly byItem: ReadonlyMap<string, readonly Allocation[]>;
}

const indexes = new WeakMap<readonly Allocation[], Index>();

function indexOf(allocations: readonly Allocation[]): Index {
  const byItem = new Map<string, Allocation[]>();
  for (const allocation of allocations) {
    for (const id of [allocation.debitItemId, allocation.creditItemId]) {
      const own = byItem.get(id);
      if (own) own.push(allocation);
      else byItem.set(id, [allocation]);
    }
  }
  return { length: allocations.length, byItem };
}

/** At least those that name the item. A short list comes back whole. */
export function allocationsNear(
  itemId: string,
  allocations: readonly Allocation[],
): readonly Allocation[] {
  if (allocations.length <= FEW) return allocations;
  const known = indexes.get(allocations);
  const index = known?.length === allocations.length ? known : indexOf(allocations);
  indexes.set(allocations, index);
  return index.byItem.get(itemId) ?? [];
}
