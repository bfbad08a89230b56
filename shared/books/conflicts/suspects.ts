/**
 * Conflicts are looked for only where they can arise: in a change made without knowledge of another
 * that is already applied, and in one that takes something back, which can bare an older clash. A
 * firm with one desk has neither, and issuing a document is neither on any desk.
 */
import { isSolitary } from '#shared/domain/desks/origin';
import type { Fact, NewChange } from '#shared/formats/journal/change';
import type { Progress } from '../progress';
import { defineTable } from '../store/table';

export interface Suspect {
  readonly detector: string;
  readonly subject: string;
}

/**
 * Where a conflict was last found. It may outlast the conflict, so unlike every other table it can
 * differ between desks that hold the same changes.
 */
export const suspects = defineTable<Suspect>('conflictSuspects', 500);

function takesBack(fact: Fact): boolean {
  if (fact.type === 'document') return fact.document.kind === 'voiding';
  return fact.type === 'allocation' && (fact.once !== undefined || fact.allocation.amount < 0);
}

export function mayClash(change: NewChange, { journals }: Progress): boolean {
  for (const device in journals) {
    const applied = journals[device]?.sequence ?? 0;
    if (device !== change.device && applied > (change.seen[device] ?? 0)) return true;
  }
  return !isSolitary(change) && change.facts.some(takesBack);
}
