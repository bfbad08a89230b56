/** Local, synced and restored changes all enter the store here. Every check came before. */
import { Refusal } from '#shared/core/result';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import type { Fact, NewChange, Outcome } from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import { applyOnce } from './conflicts/once';
import { outlineMonth } from './container-returns/outlines';
import { applyDocument, documents } from './documents/documents';
import { standings } from './documents/standing';
import { noteReceived } from './ksef-inbox/books';
import { applyKsef } from './ksef-outbox/books';
import { applyItem } from './items/finder';
import { applyRecord, recordTables } from './records/records';
import { applyAllocation } from './settlements/allocations';
import { applySchedule } from './settlements/schedules';
import { definePackedTable, type Reader } from './store/table';
import type { Transaction } from './store/transaction';
import { applyTransfer } from './transfers/books';

/** What each command answered, by its id. */
export const outcomes = definePackedTable<Outcome>('outcomes', 200);

function applyFact(transaction: Transaction, fact: Fact, change: NewChange): Promise<void> {
  if ('once' in fact && fact.once !== undefined)
    return applyOnce(transaction, fact.once, fact, change);
  if (fact.type === 'document' && Object.hasOwn(DOCUMENT_KIND_NAMES, fact.document.kind)) {
    return applyDocument(transaction, fact, change);
  }
  if (fact.type === 'allocation') return applyAllocation(transaction, fact);
  if (fact.type === 'transferBatch' || fact.type === 'transferWithdrawal')
    return applyTransfer(transaction, fact, change);
  if (fact.type === 'ksef') return applyKsef(transaction, fact, change);
  if (fact.type === 'schedule') return applySchedule(transaction, fact, change);
  if (fact.type === 'record' && fact.kind === 'returnsMonth')
    return applyRecord(transaction, fact, change).then(() => outlineMonth(transaction, fact));
  if (fact.type === 'record' && fact.kind === 'item') return applyItem(transaction, fact, change);
  if (fact.type === 'record' && fact.kind === 'eInvoice')
    return applyRecord(transaction, fact, change).then(() => noteReceived(transaction, fact));
  if (fact.type === 'record' && Object.hasOwn(recordTables, fact.kind))
    return applyRecord(transaction, fact, change);
  // Skipping a fact that this version does not know would show wrong books as right.
  throw new Refusal(journalProblem('newer-version'));
}

/** A change with more facts than this, such as a bank statement, asks for its rows in one trip. */
const MANY_FACTS = 100;

async function readAhead(reader: Reader, facts: readonly Fact[]): Promise<void> {
  const ids = facts.flatMap((fact) => (fact.type === 'document' ? fact.document.id : []));
  await Promise.all([reader.getMany(documents, ids), reader.getMany(standings, ids)]);
}

export async function applyChange(transaction: Transaction, change: NewChange): Promise<void> {
  if (change.facts.length > MANY_FACTS) await readAhead(transaction, change.facts);
  for (const fact of change.facts) await applyFact(transaction, fact, change);
  await transaction.update(outcomes, change.command.id, () => change.outcome);
}
