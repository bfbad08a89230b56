/** What importing a file would do. The command books that plan, or refuses if it no longer holds. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount, Currency } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import type { Proposal, Transfer } from '#shared/domain/statements/bill';
import type { StatementRule } from '#shared/domain/statements/rules';
import type { Section } from '#shared/domain/statements/sections';
import type { BankTransaction } from '#shared/domain/statements/statement';
import type { TypedPayment } from '#shared/domain/statements/typed-payments';
import type { StatementFile } from '#shared/formats/statement/read';
import type { ReadFile } from './fields';

/** In place of an account's id, asks for a new one. */
export const NEW_ACCOUNT = 'new';

/** A transfer with its match: a line of a statement, or a payment that waits to be explained. */
export interface MatchedRow {
  readonly key: string;
  readonly transfer: Transfer;
  /**
   * `certain` and `chosen` rows book as their first proposal, and `doubtful` ones to be explained.
   * A `known` row came with an earlier statement, and a `typed` one confirms a typed payment.
   */
  readonly state: 'certain' | 'chosen' | 'doubtful' | 'known' | 'typed';
  readonly proposals: readonly Proposal[];
  /** The payment that it already is. */
  readonly payment?: { readonly id: Id; readonly number: string };
  /** Typed payments that it might be. */
  readonly lookalikes?: readonly TypedPayment[];
}

export interface PlannedRow extends MatchedRow {
  readonly transfer: Transfer & BankTransaction;
  /** See `BankEntry`. */
  readonly occurrence: number;
}

export interface PlannedSection extends Omit<Section, 'transactions'> {
  /** Null if one is to be made. */
  readonly moneyAccount: MoneyAccount | null;
  /** The opening balance to book, on an account that has none. */
  readonly openingToBook: Amount | null;
  /** The opening balance of a later statement, to be voided because this one leads up to it. */
  readonly supersedes: { readonly id: Id; readonly number: string } | null;
  /** What the books will show at the end of the last day. */
  readonly booksClosing: Amount;
  readonly rows: readonly PlannedRow[];
}

export interface ImportPlan {
  readonly sections: readonly PlannedSection[];
  readonly rules: readonly StatementRule[];
  /** The days of the foreign-currency payments that would be booked. */
  readonly rateDays: readonly { readonly currency: Currency; readonly date: CalendarDate }[];
  /** Any that is more than a warning stops the import. */
  readonly problems: readonly Problem[];
  /** Differs whenever anything would be booked differently. */
  readonly digest: string;
}

export function isLeftToExplain({ state, proposals }: MatchedRow): boolean {
  return state === 'doubtful' || proposals[0]?.purpose === 'unexplained';
}

export type StateCounts = Record<MatchedRow['state'], number>;

export function countStates(rows: readonly MatchedRow[]): StateCounts {
  const counts = { certain: 0, chosen: 0, doubtful: 0, known: 0, typed: 0 };
  for (const row of rows) counts[isLeftToExplain(row) ? 'doubtful' : row.state]++;
  return counts;
}

export function isNew({ state }: MatchedRow): boolean {
  return state !== 'known' && state !== 'typed';
}

export function changesBooks({ rows, openingToBook, moneyAccount }: PlannedSection): boolean {
  return !moneyAccount || openingToBook !== null || rows.some(({ state }) => state !== 'known');
}

/** A file as the preview and the import take it. */
export function fileToImport(name: string, hash: string, read: StatementFile): ReadFile {
  const format = [read.format, read.bank].filter(Boolean).join(' ');
  return { name: name.slice(0, 200), hash, format, statements: read.statements };
}
