import type { Subject, TrailEntry } from '#shared/domain/audit/trail';
import type { Change, Fact } from '#shared/formats/journal/change';
import { entryOf } from '../documents/lists';

/** An open item's id begins with its document's. */
const documentOf = (itemId: string): string => itemId.split(':')[0] ?? '';

function subjectOf(fact: Fact): Subject {
  if (fact.type === 'record') return { type: 'record', kind: fact.kind, id: fact.id };
  if (fact.type === 'document') {
    const { document } = fact;
    const { id, kind, variant, number, party, gross } = entryOf(document, 0);
    const voids = document.kind === 'voiding' && {
      voids: { number: document.voids.number, reason: document.reason },
    };
    return { type: 'document', id, kind, variant, number, party, gross, ...voids };
  }
  const event = { type: 'event', name: fact.type, documentIds: [] } as const;
  if (fact.type === 'allocation') {
    const { debitItemId, creditItemId, amount } = fact.allocation;
    return { ...event, documentIds: [debitItemId, creditItemId].map(documentOf), amount };
  }
  if (fact.type === 'schedule')
    return { ...event, documentIds: [documentOf(fact.schedule.itemId)] };
  if (fact.type === 'transferBatch')
    return { ...event, batch: { id: fact.batch.id, number: fact.batch.number } };
  if (fact.type === 'transferWithdrawal')
    return { ...event, batch: { id: fact.withdrawal.batchId, number: '' } };
  if (fact.type === 'ksef')
    return { ...event, name: `ksef ${fact.event.type}`, documentIds: [fact.documentId] };
  return event;
}

/** What follows from a document by itself, such as its allocations, is on the document's own page. */
export function trailEntryOf({ device, clock, at, author, facts }: Change): TrailEntry {
  const hasDocument = facts.some(({ type }) => type === 'document');
  const told = facts.filter(({ type }) => !hasDocument || type === 'document' || type === 'record');
  return { device, clock, at, author, subjects: told.map(subjectOf) };
}
