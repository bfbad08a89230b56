/** What voiding a document and undoing a settlement have in common. */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { magnitude, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import type { Clearing } from '#shared/domain/documents/base';
import {
  afterAllocations,
  allocationOf,
  documentIdOf,
  untouched,
  type Allocation,
  type OpenItem,
} from '#shared/domain/settlements/open-items';
import { SMALL_EXCESS } from '#shared/domain/settlements/rules';
import type { CommandContext } from '../command';
import { documents } from '../documents/documents';
import { standings, type Standing } from '../documents/standing';
import type { Reader } from '../store/table';
import { readBalances, reversed, standingAllocations } from './allocations';

const problem = defineProblems({
  'overpayment-used': () =>
    phrase(
      'Nadpłatę z tego rozliczenia już zwrócono lub wykorzystano. Najpierw cofnij późniejsze rozliczenia.',
      'The overpayment from this settlement has been refunded or used. Undo the later settlements first.',
    ),
});

export interface Link {
  readonly allocation: Allocation;
  readonly own: OpenItem;
  readonly other: OpenItem;
  /** That of the other item's document. */
  readonly standing: Standing;
}

/** Each allocation that still holds between this document and another, with the items at its ends. */
export async function readLinks(reader: Reader, { items, allocations }: Standing): Promise<Link[]> {
  const ownItems = new Map(items.map((item) => [item.id, item]));
  const links = standingAllocations(allocations).map(async (allocation) => {
    const ids = [allocation.debitItemId, allocation.creditItemId];
    const own = ids.map((id) => ownItems.get(id)).find(isPresent);
    const otherId = ids.find((id) => !ownItems.has(id));
    const standing = otherId ? await reader.get(standings, documentIdOf(otherId)) : undefined;
    const other = standing?.items.find(({ id }) => id === otherId);
    return own && other && standing && { allocation, own, other, standing };
  });
  return (await Promise.all(links)).filter(isPresent);
}

/** A voiding and an unsettling are final, and a farmer's correction belongs with its invoice. */
export function canBeUndone({ own, other, standing }: Link): boolean {
  const isFinal = [standing.entry, ...standing.followers].some(
    (one) => one?.kind === 'voiding' || one?.kind === 'unmatching',
  );
  return !isFinal && !(own.clears && other.clears) && !(own.heldVat && other.heldVat);
}

/** The clearings, of payments and other documents, that now settle any of these documents. */
export async function readClearingsOf(reader: Reader, ids: readonly Id[]): Promise<Clearing[]> {
  const found = new Map<string, Clearing>();
  for (const standing of (await reader.getMany(standings, ids)).filter(isPresent)) {
    for (const { other } of await readLinks(reader, standing)) {
      if (!other.clears) continue;
      const host = (await reader.get(documents, documentIdOf(other.id)))?.document;
      const clearing = host?.effects.clearings?.[other.clears.clearing];
      if (host && clearing) found.set(`${host.id} ${other.clears.clearing}`, clearing);
    }
  }
  return [...found.values()];
}

/** The allocations that cancel these, on their own dates. */
export async function takeBack(
  { reader, remedyMark }: CommandContext,
  allocations: readonly Allocation[],
): Promise<Result<Allocation[]>> {
  const takenBack = allocations.map(reversed);
  // A conflict has put the items out of range already, and its remedy may need several steps.
  if (remedyMark !== undefined) return accept(takenBack);
  const ids = allocations.flatMap(({ debitItemId, creditItemId }) => [debitItemId, creditItemId]);
  const balances = await readBalances(reader, [...new Set(ids.map(documentIdOf))]);
  const isOutOfRange = balances.some((balance) => {
    const { amount, open } = afterAllocations(balance, takenBack);
    const owed = amount > 0 ? open : negate(open);
    return owed > magnitude(amount) || owed < negate(SMALL_EXCESS);
  });
  return isOutOfRange ? refuse(problem('overpayment-used')) : accept(takenBack);
}

/** Settles each item with its reverse, which stands at the same position. */
export function cancelOut(
  items: readonly OpenItem[],
  opposites: readonly OpenItem[],
): Allocation[] {
  return opposites.flatMap((opposite, index) => {
    const item = items[index];
    if (!item) return [];
    const foreign = magnitude((item.foreign ?? item).amount);
    return allocationOf(untouched(item), untouched(opposite), magnitude(item.amount), foreign);
  });
}
