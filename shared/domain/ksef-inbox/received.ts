/**
 * An e-invoice that has reached the firm. Its id is its file's SHA-256, so desks that fetch the
 * same invoice write the same record. A field that a desk does not know is left out, never
 * emptied, so that its record cannot undo another's.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import type { KsefEnvironment } from '../ksef/exchange';
import type { InvoiceTerms } from './terms';

export interface KsefStamp {
  readonly number: string;
  readonly environment: KsefEnvironment;
  /** The day it got its number, on which the law counts it as received (VAT Act, art. 106na). */
  readonly date: CalendarDate;
}

export interface ReceivedInvoice {
  readonly id: string;
  /** It is listed on this day: that of its issue, if that is known. */
  readonly date: CalendarDate;
  /** Absent if KSeF delivered a file that cannot be booked. The doubts then say why. */
  readonly terms?: InvoiceTerms;
  readonly doubts: readonly Problem[];
  readonly ksef?: KsefStamp;
  /** Why it is not to be booked. Empty once it has been brought back. */
  readonly setAside?: string;
  /** Each document that books it is a field of its own, so two desks both keep theirs. */
  readonly [document: `document:${string}`]: true;
}

export const INBOX_STATES = ['waiting', 'aside', 'booked'] as const;
export type InboxState = (typeof INBOX_STATES)[number];

const PREFIX = 'document:';

export function documentIdsOf(received: ReceivedInvoice): Id[] {
  return Object.keys(received)
    .filter((field) => field.startsWith(PREFIX))
    .map((field) => field.slice(PREFIX.length))
    .sort();
}

export function bookedAs(documentId: Id): Partial<ReceivedInvoice> {
  const field: Record<`document:${string}`, true> = {};
  field[`${PREFIX}${documentId}`] = true;
  return field;
}

/** A file that did not come through KSeF counts as received on its issue date. */
export function receivedDateOf({ ksef, date }: ReceivedInvoice): CalendarDate {
  return ksef && ksef.date > date ? ksef.date : date;
}

/** Only production's number counts in law. */
export function legalNumberOf({ ksef }: Pick<ReceivedInvoice, 'ksef'>): string {
  return ksef?.environment === 'production' ? ksef.number : '';
}
