/** What the window and the books' worker ask of each other. */
import type { ExecuteOptions } from '#shared/books/batch';
import type { Books } from '#shared/books/books';
import type { CommandName } from '#shared/books/commands';
import type { QueryName } from '#shared/books/queries';
import type { ReportRequest } from '#shared/books/reports/queries';
import type { Id } from '#shared/core/ids';
import type { Phrase } from '#shared/core/phrase';
import type { Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import type { HostCall, Installation } from '#shared/host';

export function databaseName(companyId: Id): string {
  return `rachuba-${companyId}`;
}

export interface Verdict {
  readonly documents: number;
  readonly findings: readonly Phrase[];
  readonly conflicts: readonly Phrase[];
}

export interface WorkerFunctions {
  open(companyId: Id, installation: Installation): Promise<Result<Books['opened']>>;
  execute(name: CommandName, input: unknown, options?: ExecuteOptions): Promise<Result<Outcome>>;
  catchUp(): Promise<Result<void>>;
  /** Someone has logged in or out, so the main process is asked again who is at work. */
  noteLogin(): Promise<void>;
  /** One command for each input, in order and for one write. A refusal stops only its own. */
  executeEach(name: CommandName, inputs: readonly unknown[]): Promise<Result<Result<Outcome>[]>>;
  rehearse(name: CommandName, input: unknown): Promise<boolean>;
  query(name: QueryName, input: unknown): Promise<Result<unknown>>;
  /** As JSON, which the window can pass on to the output worker without stopping to copy rows. */
  wholeReportText(request: ReportRequest): Promise<Result<string>>;
  /** Each demo in a data folder gets a NIP of its own. */
  createDemo(companyId: Id, takenNips: readonly string[]): Promise<Result<void>>;
  verify(): Promise<Result<Verdict>>;
  close(): Promise<void>;
}

export interface WindowFunctions {
  callHost: HostCall;
  progressed(done: number): void;
  changed(): void;
}
