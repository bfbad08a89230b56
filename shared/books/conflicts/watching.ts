/** Keeps the list of suspects. It is loaded only once some change may clash. */
import type { NewChange } from '#shared/formats/journal/change';
import type { Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import type { Conflict } from './detector';
import { DETECTORS } from './registry';
import { suspects, type Suspect } from './suspects';

export const keyOf = ({ detector, subject }: Suspect): string => `${detector} ${subject}`;

export async function conflictsOf(
  reader: Reader,
  { detector, subject }: Suspect,
): Promise<Conflict[]> {
  return (await DETECTORS[detector]?.find(reader, subject)) ?? [];
}

/** The changes must have been applied and flushed. */
export async function noteSuspects(
  transaction: Transaction,
  changes: readonly NewChange[],
): Promise<void> {
  const facts = changes.flatMap((change) => change.facts);
  for (const [detector, own] of Object.entries(DETECTORS)) {
    const subjects = new Set<string>();
    for (const fact of facts) {
      const named = own.subjects(fact, transaction);
      for (const subject of named instanceof Promise ? await named : named) subjects.add(subject);
    }
    const looks = Array.from(subjects, async (subject) => {
      const suspect = { detector, subject };
      if ((await conflictsOf(transaction, suspect)).length > 0)
        await transaction.update(suspects, keyOf(suspect), () => suspect);
    });
    await Promise.all(looks);
  }
}

/** Drops those that were resolved, or that only seemed to clash while changes were still coming in. */
export async function clearSuspects(transaction: Transaction): Promise<void> {
  for (const suspect of await transaction.all(suspects)) {
    if ((await conflictsOf(transaction, suspect)).length === 0)
      await transaction.update(suspects, keyOf(suspect), () => undefined);
  }
}
