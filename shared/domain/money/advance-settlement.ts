/**
 * An employee accounts for advances with the expenses paid out of them. 1 300,00 zł against
 * invoices of 256,97 zł and 873,95 zł leaves 169,08 zł to return.
 */
import type { Amount, Currency } from '#shared/core/money';
import type { Party } from '../counterparties/counterparty';
import type { Citation, DocumentBase } from '../documents/base';

/** Its amounts are what was open of the document, and are above zero. */
export interface AdvanceLine {
  readonly document: Citation;
  /** The seller of an expense. Empty on money handed over. */
  readonly seller: string;
  readonly title: string;
  /** In the settlement's currency. */
  readonly amount: Amount;
  /** The document's own amount, if it is in another currency. */
  readonly original?: { readonly currency: Currency; readonly amount: Amount };
}

/** Its currency is that of the advances. */
export interface AdvanceSettlement extends DocumentBase {
  readonly kind: 'advance-settlement';
  readonly party: Party;
  readonly advances: readonly AdvanceLine[];
  /** With any money that the employee had already brought back. */
  readonly expenses: readonly AdvanceLine[];
  /** Positive if the employee returns it, and negative if the firm tops it up. */
  readonly rest: Amount;
  /** The payment of the rest, if it was made at once. */
  readonly restPaidBy: Citation | null;
  readonly note: string;
}
