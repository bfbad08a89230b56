/** The journal is the audit trail. An entry is one of its changes, cut down to what it concerned. */
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { DocumentKind } from '../documents/document';
import type { Variant } from '../documents/variants';

export interface DocumentSubject {
  readonly type: 'document';
  readonly id: Id;
  readonly kind: DocumentKind;
  readonly variant?: Variant | undefined;
  readonly number: string;
  readonly party: string;
  readonly gross: Amount;
  /** The document that it voids, and why. */
  readonly voids?: { readonly number: string; readonly reason: string };
}

/** Its values are in the store, which keeps every version of a record. */
export interface RecordSubject {
  readonly type: 'record';
  readonly kind: string;
  readonly id: string;
}

export interface EventSubject {
  readonly type: 'event';
  /** The type of its fact, and for KSeF that of its event too. */
  readonly name: string;
  readonly documentIds: readonly Id[];
  readonly batch?: { readonly id: Id; readonly number: string };
  readonly amount?: Amount;
}

export type Subject = DocumentSubject | RecordSubject | EventSubject;

export interface TrailEntry {
  readonly device: Id;
  readonly clock: number;
  readonly at: string;
  readonly author: string;
  readonly subjects: readonly Subject[];
}

export interface TrailPart {
  readonly entries: readonly TrailEntry[];
  /** The byte at which the next part starts. */
  readonly offset: number;
}

/** Bytes of one desk's journal, and the moments that are wanted: from `since`, up to before `until`. */
export interface TrailRequest {
  readonly deviceId: Id;
  readonly start: number;
  readonly end: number;
  readonly since: string;
  readonly until: string;
}
