/** How far into the journals the store has got. It is written with every transaction. */
import type { Id } from '#shared/core/ids';
import type { JournalPosition } from '#shared/formats/journal/change';
import { defineTable, type Reader } from './store/table';
import type { Transaction } from './store/transaction';

/**
 * Raise this whenever a table, or what is derived into one, changes. A store of another version
 * is rebuilt from the journal, so the store itself never needs a migration.
 */
export const SCHEMA_VERSION = 22;

export interface Progress {
  readonly schema: number;
  /** The highest logical clock applied. */
  readonly clock: number;
  readonly journals: Readonly<Record<Id, JournalPosition>>;
}

export const progress = defineTable<Progress>('progress', 1);

const KEY = 'progress';
const NONE: Progress = { schema: SCHEMA_VERSION, clock: 0, journals: {} };

export async function readProgress(reader: Reader): Promise<Progress> {
  return (await reader.get(progress, KEY)) ?? NONE;
}

export function advanceProgress(
  transaction: Transaction,
  deviceId: Id,
  position: JournalPosition,
  clock: number,
): Promise<void> {
  return transaction.update(progress, KEY, (current = NONE) => ({
    schema: SCHEMA_VERSION,
    clock: Math.max(current.clock, clock),
    journals: { ...current.journals, [deviceId]: position },
  }));
}
