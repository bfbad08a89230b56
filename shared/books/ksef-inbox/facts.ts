import type { Id } from '#shared/core/ids';
import { bookedAs, type ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import { courseOf } from '#shared/domain/ksef-outbox/course';
import { ksefFact } from '#shared/domain/ksef-outbox/events';
import type { Fact } from '#shared/formats/journal/change';
import type { Standing } from '../documents/standing';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import type { Arrival } from './fields';

export function receivedFacts(id: string, fields: Partial<ReceivedInvoice>): Fact[] {
  return Object.keys(fields).length > 0 ? [{ type: 'record', kind: 'eInvoice', id, fields }] : [];
}

export interface Arrived {
  readonly received: ReceivedInvoice;
  /** What the books did not yet have of it. */
  readonly news: Partial<ReceivedInvoice>;
}

export async function meetArrival(reader: Reader, arrival: Arrival): Promise<Arrived> {
  const { id, terms, doubts, ksef } = arrival;
  const known = await readRecord(reader, 'eInvoice', id);
  const date = terms?.issueDate ?? ksef?.date ?? '';
  const isRead = known?.date !== undefined && (known.terms !== undefined || !terms);
  const isStamped =
    known?.ksef?.environment === 'production' || known?.ksef?.number === ksef?.number;
  const news = {
    ...(!isRead && { date, ...(terms && { terms }), doubts }),
    ...(ksef && !isStamped && { ksef }),
  };
  return { received: { id, date, doubts, ...known, ...news }, news };
}

/** Gives a document its KSeF number, unless it has one or the outbox is asking for it. */
export function stampFacts(id: Id, { ksef }: ReceivedInvoice, standing?: Standing): Fact[] {
  const { acceptances, sending } = courseOf(standing?.ksef);
  if (!ksef || sending || acceptances[ksef.environment]) return [];
  const { number: ksefNumber, environment } = ksef;
  return [ksefFact(id, { type: 'accepted', environment, ksefNumber })];
}

/** Joins an e-invoice and the document that books it. */
export function joinFacts(id: Id, { received, news }: Arrived, standing?: Standing): Fact[] {
  return [
    ...receivedFacts(received.id, { ...news, ...bookedAs(id) }),
    ksefFact(id, { type: 'external', fileHash: received.id }),
    ...stampFacts(id, received, standing),
  ];
}
