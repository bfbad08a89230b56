import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount, Currency } from '#shared/core/money';

/** The record of one account's part of an imported file. */
export interface ImportedStatement {
  readonly id: Id;
  readonly moneyAccountId: Id;
  /** The account's number as the file gave it. */
  readonly account: string;
  readonly currency: Currency;
  readonly fileName: string;
  /** The SHA-256 of the file, under which it is kept as an attachment unless it is very large. */
  readonly hash: string;
  readonly format: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  /** As the bank gave them. */
  readonly opening: Amount | null;
  readonly closing: Amount | null;
  readonly lines: number;
  /** How many of the lines became new payments. */
  readonly booked: number;
}
