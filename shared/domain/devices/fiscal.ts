/**
 * What the books and a fiscal printer say to each other, whatever the protocol. Prices are gross.
 * A discount on the whole receipt arrives already spread over its lines, because printers of
 * different ages spread one differently, while all of them subtract an amount alike.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { RateCode } from '../vat/rates';

export type GrossByRate = Readonly<Record<RateCode, Amount>>;

export interface FiscalLine {
  /** As the user typed it. The driver makes it safe for its frames. */
  readonly name: string;
  /** A decimal string of at most three places. */
  readonly quantity: string;
  readonly unit: string;
  readonly price: Amount;
  /** A percentage, or `zw`. */
  readonly rate: RateCode;
  /** Price times quantity, rounded half up. */
  readonly value: Amount;
  /** Less than the value. */
  readonly discount: Amount;
}

/** Outside the VAT base and the printer's totals. A negative amount is a container taken back. */
export interface FiscalDeposit {
  readonly name: string;
  readonly quantity: string;
  readonly amount: Amount;
}

export const TENDERS = ['cash', 'card', 'transfer', 'voucher', 'credit', 'other'] as const;
export type Tender = (typeof TENDERS)[number];

export interface FiscalReceipt {
  readonly lines: readonly FiscalLine[];
  readonly deposits: readonly FiscalDeposit[];
  /** As handed over. Less the change, they equal the lines after discounts plus the deposits. */
  readonly payments: readonly { readonly method: Tender; readonly amount: Amount }[];
  readonly change: Amount;
  /** Ten digits, or empty. */
  readonly buyerNip: string;
  readonly cashier: string;
}

/** Where a receipt stands in the printer's own memory. */
export interface FiscalMark {
  readonly deviceNumber: string;
  /** Of the daily report that will hold it, where the printer tells. */
  readonly reportNumber: number | null;
  readonly receiptNumber: number;
}

/** The printer's own figures for one fiscal day. */
export interface FiscalDay {
  readonly deviceNumber: string;
  readonly reportNumber: number | null;
  readonly receipts: number;
  readonly gross: GrossByRate;
}

/** Whatever changes the printer's memory, and so must happen exactly once. */
export type FiscalWork =
  | { readonly kind: 'receipt'; readonly receipt: FiscalReceipt }
  | { readonly kind: 'daily-report'; readonly date: CalendarDate }
  | { readonly kind: 'cash'; /** Negative pays out. */ readonly amount: Amount };

export interface FiscalIntent {
  /** Also the id of the command that books it. */
  readonly id: Id;
  readonly work: FiscalWork;
  /** What the books need to book it after a crash, as JSON. The printer's side never reads it. */
  readonly booking: string;
}

export type FiscalState =
  /** `mark` comes with a receipt and `day` with a daily report. */
  | { readonly name: 'done'; readonly mark?: FiscalMark; readonly day?: FiscalDay }
  /** Certainly not in the printer's memory. The same intent may be sent again. */
  | { readonly name: 'not-done'; readonly problem: Problem }
  /** The printer cannot be asked now. Nothing else is printed until it can. */
  | { readonly name: 'unknown'; readonly problem: Problem }
  /** The printer was asked and does not settle it: the cashier must look at the paper. */
  | { readonly name: 'ask-cashier'; readonly problem: Problem };

export interface FiscalJob extends FiscalIntent {
  readonly state: FiscalState;
}
