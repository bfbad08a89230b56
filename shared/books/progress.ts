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
export const SCHEMA_VERSION = 26;

export interface Progress {
  readonly schema: number;
  /** The highest logical clock applied. */
  readonly clock: number;
  readonly journals: Readonly<Record<Id, JournalPosition>>;
  /** The most that any applied change had seen of each other desk. Absent with one desk. */
  readonly seen?: Sequences;
}

export const progress = defineTable<Progress>('progress', 1);

const KEY = 'progress';
const NONE: Progress = { schema: SCHEMA_VERSION, clock: 0, journals: {} };

export async function readProgress(reader: Reader): Promise<Progress> {
  return (await reader.get(progress, KEY)) ?? NONE;
}

export function hasApplied({ journals }: Progress, wanted: Sequences): boolean {
  return Object.entries(wanted).every(
    ([id, sequence]) => (journals[id]?.sequence ?? 0) >= sequence,
  );
}

/** False while some applied change rests on another that has yet to arrive. */
export function isComplete(applied: Progress): boolean {
  return hasApplied(applied, applied.seen ?? {});
}

export function advanceProgress(
  transaction: Transaction,
  deviceId: Id,
  position: JournalPosition,
  last: Pick<NewChange, 'clock' | 'seen'>,
): Promise<void> {
  return transaction.update(progress, KEY, (current = NONE) => {
    const seen = { ...current.seen };
    for (const [id, sequence] of Object.entries(last.seen))
      seen[id] = Math.max(seen[id] ?? 0, sequence);
    return {
      schema: SCHEMA_VERSION,
      clock: Math.max(current.clock, last.clock),
      journals: { ...current.journals, [deviceId]: position },
      ...(Object.keys(seen).length > 0 && { seen }),
    };
  });
}
