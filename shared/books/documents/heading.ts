import type { Id } from '#shared/core/ids';
import { amountToText, magnitude, type Amount } from '#shared/core/money';
import {
  publicNumber,
  type BookDocument,
  type DocumentKind,
} from '#shared/domain/documents/document';

/**
 * How a document appears in any daybook. Entries spread it after their own fields: V8 is several
 * times slower at adding fields to a spread copy, and a replay builds millions of them.
 */
export interface Heading {
  readonly documentId: Id;
  readonly order: number;
  readonly kind: DocumentKind;
  readonly number: string;
  readonly partyId: Id | null;
  readonly party: string;
  readonly taxId: string;
}

export function headingOf(document: BookDocument, clock: number): Heading {
  return {
    documentId: document.id,
    order: clock,
    kind: document.kind,
    number: publicNumber(document),
    partyId: document.party?.id ?? null,
    party: document.party?.name ?? '',
    taxId: document.party?.taxId ?? '',
  };
}

/** A document is found by its number, its counterparty and its amount. */
export function headingText({ number, party, taxId }: Heading, amount: Amount): string {
  return `${number} ${party} ${taxId} ${amountToText(magnitude(amount))}`;
}
