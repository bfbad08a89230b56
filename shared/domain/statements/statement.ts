/** A bank statement as any bank's file gives it, whatever the format. */
import type { CalendarDate } from '#shared/core/dates';
import type { Amount } from '#shared/core/money';

/** Text that the file lacks is empty. */
export interface BankTransaction {
  /** The day on which the bank booked it. */
  readonly date: CalendarDate;
  /** Money in is positive. */
  readonly amount: Amount;
  readonly title: string;
  readonly counterparty: string;
  /** Without spaces. */
  readonly counterpartyAccount: string;
  /** The firm's virtual account that the payer used. */
  readonly virtualAccount: string;
  /** The bank's own name for the kind of operation, such as "PROWIZJA". */
  readonly operation: string;
  /** The bank's id for the transaction. It may be missing from another export of the same days. */
  readonly reference: string;
  /** Where the transaction starts in the file. */
  readonly line: number;
  /** The same for the transactions that the bank booked as one sum. */
  readonly batch?: number;
}

export interface BankStatement {
  /** Without spaces, and empty if the file does not name it. */
  readonly account: string;
  /** An ISO 4217 code. */
  readonly currency: string;
  readonly number: string;
  readonly openingDate: CalendarDate | null;
  readonly opening: Amount | null;
  readonly closingDate: CalendarDate | null;
  readonly closing: Amount | null;
  /** In the bank's order, turned round if the file lists the newest first. */
  readonly transactions: readonly BankTransaction[];
}
