import type { Id } from '../core/ids';
import type { FiscalIntent, FiscalJob } from '../domain/devices/fiscal';

/**
 * Fiscal printing, exactly once. A job is on the disk before the printer hears of it, and stays
 * there until the books have its outcome. Each till has at most one printer on this desk.
 */
export interface FiscalJobHost {
  /** A job that is known is settled by asking the printer, and is sent again only if `not-done`. */
  runFiscalJob(companyId: Id, tillId: Id, intent: FiscalIntent): Promise<FiscalJob>;
  /** Every job that is not finished, after asking the printer about the unknown ones. */
  settleFiscalJobs(companyId: Id, tillId: Id): Promise<FiscalJob[]>;
  /** The cashier's word on a job that the printer cannot settle. */
  decideFiscalJob(companyId: Id, tillId: Id, jobId: Id, wasPrinted: boolean): Promise<FiscalJob>;
  /** Forgets a job that is booked or `not-done`. */
  finishFiscalJob(companyId: Id, tillId: Id, jobId: Id): Promise<void>;
}
