/** A remedy's facts carry a key that follows from their content, and count once however many desks write them. */
import { compareExactly } from '#shared/core/text';
import type { Origin } from '#shared/domain/desks/origin';
import type { AllocationFact, DocumentFact, NewChange } from '#shared/formats/journal/change';
import { applyDocument, documents } from '../documents/documents';
import { applyAllocation } from '../settlements/allocations';
import { defineTable } from '../store/table';
import type { Transaction } from '../store/transaction';

type Writer = Origin & Pick<NewChange, 'clock' | 'author' | 'at'>;

/** By key, the changes that hold the fact, in the order of the logical clock. */
export const onceWriters = defineTable<readonly Writer[]>('onceWriters', 200);

export async function applyOnce(
  transaction: Transaction,
  key: string,
  fact: DocumentFact | AllocationFact,
  change: NewChange,
): Promise<void> {
  const { device, sequence, seen, clock, author, at } = change;
  const earlier = (await transaction.get(onceWriters, key)) ?? [];
  const writers = [...earlier, { device, sequence, seen, clock, author, at }].sort(
    (left, right) => left.clock - right.clock || compareExactly(left.device, right.device),
  );
  await transaction.update(onceWriters, key, () => writers);
  if (fact.type === 'allocation') {
    if (earlier.length === 0) await applyAllocation(transaction, fact);
    return;
  }
  // Its place within its day must not depend on whose change came first.
  if (earlier.length === 0) await applyDocument(transaction, fact, { ...change, clock: 0 });
  const [first = change] = writers;
  const signed = { document: fact.document, author: first.author, at: first.at };
  await transaction.update(documents, fact.document.id, () => signed);
}
