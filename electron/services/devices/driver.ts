/**
 * What a protocol must offer. A driver only speaks and listens: it keeps nothing on the disk and
 * never decides whether a sale happened. It throws `PrinterRefusal` when the printer says no,
 * `LinkTrouble` when no sound answer comes, and a plain `Refusal` for the rest, such as no paper.
 */
import type { ClosedPeriod } from '#shared/core/dates';
import type { Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import type { CodePage } from '#shared/domain/devices/settings';
import type { RateCode } from '#shared/domain/vat/rates';
import type { Wire } from './links/wire';

/** In milliseconds. */
export interface Patience {
  /** For an answer that a printer need not give at all. */
  readonly glance: number;
  /** For a connection, or the answer to a question. */
  readonly reply: number;
  /** For a command that prints a few lines. */
  readonly printing: number;
  /** For a report, as long as the printer shows signs of life. */
  readonly report: number;
}

export const USUAL_PATIENCE: Patience = {
  glance: 400,
  reply: 4000,
  printing: 6000,
  report: 600_000,
};

/** What is stored before a job and compared after it. Null is what a printer does not tell. */
export interface Counters {
  readonly deviceNumber: string;
  /** Changes with a daily report, as far as the printer shows one. */
  readonly fiscalDay: string;
  /** Of the next daily report. */
  readonly reportNumber: number | null;
  /** Completed since the last daily report. */
  readonly receipts: number;
  readonly cancelled: number | null;
  readonly lastReceiptNumber: number;
  /** Of every kind, fiscal or not. */
  readonly printouts: number | null;
  /** By letter, from A to G. */
  readonly rates: readonly (RateCode | null)[];
  /** The day's gross, by letter. */
  readonly totals: readonly Amount[] | null;
  readonly cash: Amount | null;
}

export interface Reading {
  readonly counters: Counters;
  readonly isFiscal: boolean;
  /** `footer` is a receipt that already counts, but is not printed to its end. */
  readonly open: 'nothing' | 'receipt' | 'footer';
  /** Whether the receipt opened last was completed. */
  readonly wasCompleted: boolean | null;
  /** The gross of the receipt opened last, by letter. */
  readonly lastTotals: readonly Amount[] | null;
  readonly warning: Problem | null;
}

/** A job's frames, in two parts. Only the second changes the printer's memory. */
export interface Steps {
  begin(): Promise<void>;
  commit(token: number | null): Promise<void>;
}

export interface Driver {
  /** Whether a printer of this very protocol answers. */
  identify(): Promise<boolean>;
  /** Changes nothing. Refuses while the printer cannot print. */
  read(): Promise<Reading>;
  /** Cancels an open receipt, or ends its footer. */
  tidy(reading: Reading): Promise<void>;
  /** Sends nothing. Refuses work that the printer would certainly not take. */
  plan(work: FiscalWork, counters: Counters): Steps;
  /** Whether the printer can later repeat its answer to a command that carries a token. */
  takesTokens(): Promise<boolean>;
  /** Whether the command with this token succeeded. Null if the printer does not remember. */
  recall(token: number): Promise<boolean | null>;
  openDrawer(): Promise<void>;
  printPeriodicReport(period: ClosedPeriod, detail: 'full' | 'summary'): Promise<void>;
}

export type Protocol = (wire: Wire, codePage: CodePage, patience: Patience) => Driver;
