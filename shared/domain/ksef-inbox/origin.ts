import type { Id } from '#shared/core/ids';

/** On a document that was booked from an e-invoice. */
export interface EInvoiceOrigin {
  /** The attachment that holds the file. */
  readonly fileHash: string;
  /** A correction of several invoices, which restates none of them. */
  readonly isCollective?: true;
  /** The invoice says that it is paid in full. */
  readonly isPaid?: true;
  /** Corrections and a final invoice that cite it, but were booked before it. */
  readonly citedBy?: readonly Id[];
}
