/** How far into the journals the store has got. It is written with every transaction. */
import type { Id } from '#shared/core/ids';
import type { Sequences } from '#shared/domain/desks/desk';
import type { JournalPosition, NewChange } from '#shared/formats/journal/change';
import { defineTable, type Reader } from './store/table';
import type { Transaction } from './store/transaction';

/**
 * Raise this whenever a table, or what is derived into one, changes. A store of another version
 * is rebuilt from the journal, so the store itself never needs a migration.
 */
export const SCHEMA_VERSION = 28;

export interface Progress {
  readonly schema: number;
  /** The highest logical clock applied. */
  readonly clock: number;
  readonly journals: Readonly<Record<Id, JournalPosition>>;
  /** The most that any applied change had seen of each other desk. Absent with one desk. */
  readonly seen?: Sequences;
  /** How far each desk's journal once went, in branches that have since been moved out of it. */
  readonly moved?: Sequences;
}

export const progress = defineTable<Progress>('progress', 1);

const KEY = 'progress';
const NONE: Progress = { schema: SCHEMA_VERSION, clock: 0, journals: {} };

export async function readProgress(reader: Reader): Promise<Progress> {
  return (await reader.get(progress, KEY)) ?? NONE;
}

/** A desk may have built on a branch before it was moved, and names it by its old numbers for ever. */
export function hasApplied({ journals, moved }: Progress, wanted: Sequences): boolean {
  return Object.entries(wanted).every(
    ([id, sequence]) => Math.max(journals[id]?.sequence ?? 0, moved?.[id] ?? 0) >= sequence,
  );
}

/** False while some applied change rests on another that has yet to arrive. */
export function isComplete(applied: Progress): boolean {
  return hasApplied(applied, applied.seen ?? {});
}

function highest(known: Sequences | undefined, added: Sequences): Sequences {
  const merged = { ...known };
  for (const [id, sequence] of Object.entries(added))
    merged[id] = Math.max(merged[id] ?? 0, sequence);
  return merged;
}

export function noteMoved(transaction: Transaction, formerly: Sequences): Promise<void> {
  return transaction.update(progress, KEY, (current = NONE) => ({
    ...current,
    moved: highest(current.moved, formerly),
  }));
}

export function advanceProgress(
  transaction: Transaction,
  deviceId: Id,
  position: JournalPosition,
  last: Pick<NewChange, 'clock' | 'seen'>,
): Promise<void> {
  return transaction.update(progress, KEY, (current = NONE) => {
    const seen = highest(current.seen, last.seen);
    return {
      ...current,
      schema: SCHEMA_VERSION,
      clock: Math.max(current.clock, last.clock),
      journals: { ...current.journals, [deviceId]: position },
      ...(Object.keys(seen).length > 0 && { seen }),
    };
  });
}
