/**
 * Exactly once. The intent and the printer's counters are on the disk before a receipt opens, and
 * the word `closing` before the command that fiscalises it. So after any failure a job is either
 * `opening`, and certainly not recorded, or `closing`, and the printer is asked.
 */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { FiscalIntent, FiscalJob, FiscalState } from '#shared/domain/devices/fiscal';
import type { Printer, Session } from '../connections';
import type { Steps } from '../driver';
import { jobProblem, LinkTrouble, PrinterRefusal } from '../problems';
import { HIGHEST_TOKEN, type JobRecord, type JobStore } from './job-file';
import { cancelIfPossible, done, notDone, problemOf, recover, tidied } from './recovery';

export interface TillJobs {
  run(intent: FiscalIntent): Promise<FiscalJob>;
  settle(): Promise<FiscalJob[]>;
  decide(jobId: Id, wasPrinted: boolean): Promise<FiscalJob>;
  finish(jobId: Id): Promise<void>;
  /** Refuses while any job's outcome still rests on the printer's counters. */
  clearTheWay(): Promise<Session>;
}

interface Attempt {
  readonly state: FiscalState;
  /** Only the link failed, and the printer answers again. */
  readonly mayRepeat: boolean;
}

/** The caller runs one call at a time. */
export function tillJobs(store: JobStore, tillId: Id, printer: Printer): TillJobs {
  const isJob = (record: JobRecord, jobId: Id): boolean =>
    record.tillId === tillId && record.intent.id === jobId;

  async function find(jobId: Id): Promise<JobRecord | undefined> {
    return (await store.read()).jobs.find((record) => isJob(record, jobId));
  }

  async function save(record: JobRecord): Promise<void> {
    const { lastToken, jobs } = await store.read();
    const others = jobs.filter(
      (other) => other.tillId !== record.tillId || other.intent.id !== record.intent.id,
    );
    const isNewToken = record.outcome === null && record.token !== null;
    await store.write({
      lastToken: isNewToken ? record.token : lastToken,
      jobs: [...others, record],
    });
  }

  async function conclude(record: JobRecord, state: FiscalState): Promise<FiscalState> {
    if (record.outcome || (state.name !== 'done' && state.name !== 'not-done')) return state;
    // If the disk fails now, the outcome stands all the same, and the printer can be asked again.
    await save({ ...record, outcome: state }).catch(() => undefined);
    return state;
  }

  const settleOne = async (record: JobRecord): Promise<FiscalState> =>
    conclude(record, await recover(printer, record));

  async function clearTheWay(): Promise<Session> {
    const session = await printer.reach();
    await printer.guard(session.reading);
    const { deviceNumber } = session.reading.counters;
    // Two tills may share a printer, and one's receipt would blur the other's evidence.
    const inTheWay = (await store.read()).jobs.filter(
      (record) =>
        !record.outcome &&
        (record.tillId === tillId || record.before.deviceNumber === deviceNumber),
    );
    for (const record of inTheWay) await settleOne(record).then(requireSettled);
    const current = inTheWay.length > 0 ? await printer.reach() : session;
    return { driver: current.driver, reading: await tidied(current) };
  }

  async function prepare(intent: FiscalIntent): Promise<{ record: JobRecord; steps: Steps }> {
    const { driver, reading } = await clearTheWay();
    const steps = driver.plan(intent.work, reading.counters);
    const token = (await driver.takesTokens())
      ? ((await store.read()).lastToken % HIGHEST_TOKEN) + 1
      : null;
    const before = reading.counters;
    const record: JobRecord = { tillId, intent, before, stage: 'opening', token, outcome: null };
    await save(record);
    return { record, steps };
  }

  async function attempt(opening: JobRecord, steps: Steps): Promise<Attempt> {
    const record: JobRecord = { ...opening, stage: 'closing' };
    try {
      await steps.begin();
      await save(record);
    } catch (error) {
      const state = await conclude(opening, notDone(problemOf(error)));
      const isReady = await cancelIfPossible(printer, opening);
      return { state, mayRepeat: isReady && error instanceof LinkTrouble };
    }
    try {
      await steps.commit(record.token);
      return { state: await conclude(record, done(record)), mayRepeat: false };
    } catch (error) {
      const found = await recover(printer, record, problemOf(error));
      const isRefused = error instanceof PrinterRefusal && found.name !== 'done';
      const state = await conclude(record, isRefused ? notDone(problemOf(error)) : found);
      return { state, mayRepeat: state.name === 'not-done' && error instanceof LinkTrouble };
    }
  }

  function print(intent: FiscalIntent): Promise<Attempt> {
    return prepare(intent).then(
      ({ record, steps }) => attempt(record, steps),
      (error: unknown) => ({ state: notDone(problemOf(error)), mayRepeat: false }),
    );
  }

  return {
    clearTheWay,
    async run(intent) {
      const known = await find(intent.id);
      const state = known && (await settleOne(known));
      if (known && state && state.name !== 'not-done') return { ...known.intent, state };
      const first = await print(intent);
      return { ...intent, state: (first.mayRepeat ? await print(intent) : first).state };
    },
    async settle() {
      const settled: FiscalJob[] = [];
      for (const record of (await store.read()).jobs) {
        if (record.tillId !== tillId) continue;
        settled.push({ ...record.intent, state: await settleOne(record) });
      }
      return settled;
    },
    async decide(jobId, wasPrinted) {
      const record = await find(jobId);
      if (!record) throw new Refusal(jobProblem('no-such-print'));
      // The printer's word, if it has one by now, outranks the cashier's.
      const found = await settleOne(record);
      if (found.name === 'done' || found.name === 'not-done') {
        return { ...record.intent, state: found };
      }
      const outcome = wasPrinted ? done(record) : notDone(jobProblem('cashier-says-not-printed'));
      await save({ ...record, outcome });
      return { ...record.intent, state: outcome };
    },
    async finish(jobId) {
      const { lastToken, jobs } = await store.read();
      const rest = jobs.filter((record) => !(isJob(record, jobId) && record.outcome));
      if (rest.length < jobs.length) await store.write({ lastToken, jobs: rest });
    },
  };
}

function requireSettled({ name }: FiscalState): void {
  if (name === 'unknown' || name === 'ask-cashier') {
    throw new Refusal(jobProblem('earlier-print-unsettled'));
  }
}
