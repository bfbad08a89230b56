/**
 * What happens between an invoice and KSeF, as the journal keeps it. The invoice never changes, so
 * its KSeF number is an event of its own. `course.ts` reads the events into a state.
 *
 * A sale issued by another program gets `external`, and `accepted` if it has a number, in the same
 * change as its document. An invoice that comes with any event of its own is never frozen or sent.
 */
import type { CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { KsefEnvironment, KsefSubmission } from '../ksef/exchange';

/** `sample` is a demo firm's, which never goes to production. */
export type KsefDuty = 'required' | 'voluntary' | 'sample';

export type OutsideReason =
  'relief' | 'consumer' | 'farmer' | 'other-party' | 'total-failure' | 'withdrawn';

/** The KSeF numbers of cited invoices, by their ids. Empty for one that stayed outside. */
export type CitedNumbers = Readonly<Record<Id, string>>;

/** The file was written. A later one is a technical correction. */
export interface Frozen {
  readonly type: 'frozen';
  readonly form: KsefSubmission['form'];
  readonly duty: KsefDuty;
  /** Where it goes by itself. Null if it waits for the user's word. */
  readonly environment: KsefEnvironment | null;
  /** The cited invoices whose KSeF numbers the file has gaps for. */
  readonly awaits?: readonly Id[];
  /** It crossed the monthly limit of the relief, which is lost from then on. */
  readonly endsRelief?: true;
  /** Absent on the first file, which has its document's id. */
  readonly fileId?: Id;
  readonly replaces?: { readonly hash: string; readonly environment: KsefEnvironment };
}

export interface Outside {
  readonly type: 'outside';
  readonly reason: OutsideReason;
  /** What it uses of its month's relief, in PLN. */
  readonly uses?: { readonly month: CalendarMonth; readonly amount: Amount };
}

/** Recorded before the file is handed to the client, so that an unknown outcome is known as such. */
export interface Sending {
  readonly type: 'sending';
  readonly environment: KsefEnvironment;
  /** The file's SHA-256, in Base64. */
  readonly hash: string;
  readonly fileId?: Id;
  readonly numbers?: CitedNumbers;
}

export interface Acceptance {
  readonly type: 'accepted';
  readonly environment: KsefEnvironment;
  readonly ksefNumber: string;
  /** These three are absent where the number was typed, or came with another program's invoice. */
  readonly acceptedAt?: string;
  readonly hash?: string;
  readonly upoHash?: string;
}

export interface Rejection {
  readonly type: 'rejected';
  readonly environment: KsefEnvironment;
  readonly hash: string;
  readonly code: number;
  readonly problem: Problem;
}

export type KsefEvent =
  | Frozen
  | Outside
  | Sending
  | Acceptance
  | Rejection
  /** The desk that made the change will send it there. */
  | { readonly type: 'claimed'; readonly environment: KsefEnvironment }
  /** Another program issued it. Its file is the attachment of this hash. */
  | { readonly type: 'external'; readonly fileHash: string };

export interface KsefFact {
  readonly type: 'ksef';
  readonly documentId: Id;
  readonly event: KsefEvent;
  /** With `frozen`: the file, packed by `formats/fa3/write-packing.ts`. */
  readonly file?: string;
}

export interface PlacedEvent {
  readonly order: number;
  readonly deviceId: Id;
  readonly event: KsefEvent;
}

export function ksefFact(documentId: Id, event: KsefEvent, file?: string): KsefFact {
  return { type: 'ksef', documentId, event, ...(file !== undefined && { file }) };
}
