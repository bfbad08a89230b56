/**
 * Work on the fiscal printer, the same for the window and the command line:
 *
 *   check → run the job → book it under the job's id → finish the job
 *
 * Everything that could be refused is checked first, because paper cannot be taken back. A crash
 * at any point leaves the job on the disk, and `recoverTill` carries it on.
 */
import type { Id } from '#shared/core/ids';
import { attempt, refuseAll, type Problem, type Result } from '#shared/core/result';
import type { FiscalJob, FiscalWork } from '#shared/domain/devices/fiscal';
import type { Outcome } from '#shared/formats/journal/change';
import type { FiscalJobHost } from '#shared/hosts/fiscal-jobs';
import type { Execute, ExecuteOptions } from '../batch';
import type { Query } from '../books';
import type { CommandInput } from '../commands';
import type { CashRequest, JobBooking, Prepared, SaleRequest } from './jobs';

export interface TillAccess {
  readonly execute: Execute;
  readonly query: Query;
  readonly host: FiscalJobHost;
  readonly companyId: Id;
  readonly tillId: Id;
}

export type TillOutcome =
  /** On paper and in the books. `repeated` if an earlier call had already done it. */
  | { readonly state: 'booked'; readonly outcome: Outcome; readonly repeated: boolean }
  /** Nothing was printed or booked. The same id may be used again, with any content. */
  | { readonly state: 'refused'; readonly problems: readonly Problem[] }
  /** It may be on paper. Keep the id, and try it again or call `recoverTill`. */
  | { readonly state: 'unknown'; readonly problems: readonly Problem[] }
  /** Only the paper can tell. Call `decideJob` with the cashier's word. */
  | { readonly state: 'ask-cashier'; readonly problems: readonly Problem[] };

export interface RecoveredJob {
  readonly id: Id;
  readonly work: FiscalWork;
  readonly result: TillOutcome;
}

function book(
  { execute }: TillAccess,
  { id, booking, state }: FiscalJob,
): Promise<Result<Outcome>> {
  const { mark = null, day = null } = state.name === 'done' ? state : {};
  const kept = JSON.parse(booking) as JobBooking;
  const options = { commandId: id, accepted: 'all' } as const;
  if (kept.kind === 'receipt') return execute('bookReceipt', { ...kept, mark }, options);
  if (kept.kind === 'cash') return execute('bookDrawerCash', kept, options);
  return execute('bookDailyReport', { ...kept, day }, options);
}

async function conclude(access: TillAccess, job: FiscalJob): Promise<TillOutcome> {
  const { host, companyId, tillId } = access;
  const { state } = job;
  // A job that fails to be forgotten is only concluded again, to the same end.
  const finish = (): Promise<unknown> =>
    attempt(() => host.finishFiscalJob(companyId, tillId, job.id));
  if (state.name === 'not-done') {
    await finish();
    return { state: 'refused', problems: [state.problem] };
  }
  if (state.name !== 'done') return { state: state.name, problems: [state.problem] };
  const booked = await book(access, job);
  if (!booked.ok) return { state: 'unknown', problems: booked.problems };
  await finish();
  return { state: 'booked', outcome: booked.value, repeated: false };
}

async function concludeCall(
  access: TillAccess,
  call: () => Promise<FiscalJob>,
): Promise<TillOutcome> {
  const job = await attempt(call);
  // The call's answer may be all that was lost.
  return job.ok ? conclude(access, job.value) : { state: 'unknown', problems: job.problems };
}

async function run(access: TillAccess, prepared: Result<Prepared>): Promise<TillOutcome> {
  const { host, companyId, tillId } = access;
  if (!prepared.ok) return { state: 'refused', problems: prepared.problems };
  const { value } = prepared;
  if ('booked' in value) return { state: 'booked', outcome: value.booked, repeated: true };
  return concludeCall(access, () => host.runFiscalJob(companyId, tillId, value.intent));
}

/** Books what was printed and not booked, and drops what was not printed. Call it on opening a till. */
export async function recoverTill(access: TillAccess): Promise<RecoveredJob[]> {
  const recovered: RecoveredJob[] = [];
  for (const job of await access.host.settleFiscalJobs(access.companyId, access.tillId))
    recovered.push({ id: job.id, work: job.work, result: await conclude(access, job) });
  return recovered;
}

export function isUnsettled({ result }: RecoveredJob): boolean {
  return result.state === 'unknown' || result.state === 'ask-cashier';
}

function problemsWith({ result }: RecoveredJob): readonly Problem[] {
  return result.state === 'booked' ? [] : result.problems;
}

/** Work that depends on every earlier receipt being in the books. */
async function runAfterRecovery(
  access: TillAccess,
  id: Id,
  prepare: () => Promise<Result<Prepared>>,
): Promise<TillOutcome> {
  const open = (await recoverTill(access)).find(isUnsettled);
  if (!open) return run(access, await prepare());
  return open.id === id ? open.result : { state: 'refused', problems: problemsWith(open) };
}

/** The cash of a receipt that is printed and not yet booked would pass for a surplus. */
export async function closeShiftAfterRecovery(
  access: TillAccess,
  input: CommandInput<'closeShift'>,
  options?: ExecuteOptions,
): Promise<Result<Outcome>> {
  const recovered = await attempt(() => recoverTill(access));
  if (!recovered.ok) return recovered;
  const open = recovered.value.find(isUnsettled);
  return open ? refuseAll(problemsWith(open)) : access.execute('closeShift', input, options);
}

export function decideJob(access: TillAccess, id: Id, wasPrinted: boolean): Promise<TillOutcome> {
  const { host, companyId, tillId } = access;
  return concludeCall(access, () => host.decideFiscalJob(companyId, tillId, id, wasPrinted));
}

/** Give each basket an id of its own, and keep it until the outcome is `booked`. */
export async function sell(access: TillAccess, request: SaleRequest): Promise<TillOutcome> {
  const prepared = await access.query('prepareSale', { ...request, tillId: access.tillId });
  if (prepared.ok) return run(access, prepared);
  // An earlier try may have printed it, before whatever refuses it now.
  const recovered = await attempt(() => recoverTill(access));
  const own = recovered.ok ? recovered.value.find(({ id }) => id === request.id) : undefined;
  return own && own.result.state !== 'refused' ? own.result : run(access, prepared);
}

export function fiscaliseInvoice(access: TillAccess, id: Id, invoiceId: Id): Promise<TillOutcome> {
  const { query, tillId } = access;
  return runAfterRecovery(access, id, () => query('prepareFiscalising', { id, tillId, invoiceId }));
}

export function moveDrawerCash(access: TillAccess, request: CashRequest): Promise<TillOutcome> {
  const { query, tillId } = access;
  return runAfterRecovery(access, request.id, () =>
    query('prepareDrawerCash', { ...request, tillId }),
  );
}

export function runDailyReport(access: TillAccess, id: Id): Promise<TillOutcome> {
  const { query, tillId } = access;
  return runAfterRecovery(access, id, () => query('prepareDailyReport', { id, tillId }));
}
