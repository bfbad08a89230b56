import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Currency } from '#shared/core/money';
import type { Posting } from '../ledger/postings';
import type { Numbering } from '../numbering/series';
import type { OpenItem } from '../settlements/open-items';
import type { VatRow } from '../vat/register';

/** What a document did to the books. It is worked out once, at issue, and stored with it. */
export interface Effects {
  readonly vatRows: readonly VatRow[];
  /** A farmer's VAT that became a cost instead of a row, because it was paid in cash. */
  readonly lostVat?: readonly VatRow[];
  /** The rows of an invoice to a receipt. The register lists them, and no total counts them. */
  readonly restatedRows?: readonly VatRow[];
  readonly postings: readonly Posting[];
  readonly openItems: readonly OpenItem[];
  /** The share of the above that each clearing made, so that one can be undone by itself. */
  readonly clearings?: readonly Clearing[];
}

export type Clearing = Omit<Effects, 'openItems' | 'clearings'>;

/** What a document gains at the moment of issue. */
export interface Identity {
  readonly id: Id;
  /** The firm's own number. */
  readonly number: string;
  readonly numbering: Numbering;
}

export interface DocumentBase extends Identity {
  readonly issueDate: CalendarDate;
  readonly currency: Currency;
  readonly effects: Effects;
}

/** A document's content without its number and effects: enough for a preview. */
export type Unissued<Document extends DocumentBase> = Omit<Document, keyof Identity | 'effects'>;

/** How one document cites another. */
export interface Citation {
  readonly id: Id;
  readonly number: string;
  readonly issueDate: CalendarDate;
  readonly ksefNumber?: string;
}
