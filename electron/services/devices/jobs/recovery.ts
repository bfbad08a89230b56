/** Settles a job by asking the printer. Nothing here ever sends the job again. */
import { problemsOf, type Problem } from '#shared/core/result';
import type { FiscalState } from '#shared/domain/devices/fiscal';
import type { Printer, Session } from '../connections';
import type { Reading } from '../driver';
import { jobProblem } from '../problems';
import { dayOf } from '../receipt';
import type { JobRecord, Outcome } from './job-file';
import { verdictOn, type Verdict } from './verdict';

export function problemOf(error: unknown): Problem {
  return problemsOf(error)[0] ?? jobProblem('printing-interrupted');
}

export function notDone(problem: Problem): Outcome {
  return { name: 'not-done', problem };
}

/** From the counters stored before the job: a daily report zeroes the printer's own. */
export function done({ intent, before }: JobRecord): Outcome {
  const { deviceNumber, reportNumber, lastReceiptNumber, totals } = before;
  if (intent.work.kind === 'receipt') {
    const mark = { deviceNumber, reportNumber, receiptNumber: lastReceiptNumber + 1 };
    return { name: 'done', mark };
  }
  const hasDay = intent.work.kind === 'daily-report' && totals !== null;
  return hasDay ? { name: 'done', day: dayOf(before) } : { name: 'done' };
}

/** The printer's state once no receipt is open on it. */
export async function tidied({ driver, reading }: Session): Promise<Reading> {
  if (reading.open === 'nothing') return reading;
  await driver.tidy(reading);
  return driver.read();
}

/** Answers whether the printer is ready for another receipt. If not, the next job cancels this one. */
export async function cancelIfPossible(printer: Printer, { before }: JobRecord): Promise<boolean> {
  try {
    const session = await printer.reach();
    if (session.reading.counters.deviceNumber !== before.deviceNumber) return false;
    return (await tidied(session)).open === 'nothing';
  } catch {
    return false;
  }
}

async function judge(
  session: Session,
  record: JobRecord,
  remembered: boolean | null,
): Promise<Verdict> {
  const verdict = verdictOn(record, session.reading);
  if (session.reading.open === 'footer') await tidied(session);
  // A receipt or report that moved no counter did not happen, whatever old reply bears its token.
  const isCertain = verdict === 'not-done' && record.intent.work.kind !== 'cash';
  if (remembered !== null && !isCertain) return remembered ? 'done' : 'not-done';
  if (verdict !== 'not-done' || session.reading.open !== 'receipt') return verdict;
  // A close that is still on its way could yet end the open receipt. Cancelling rules that out.
  return verdictOn(record, await tidied(session));
}

async function inquire(printer: Printer, record: JobRecord, cause: Problem): Promise<FiscalState> {
  const { before, token } = record;
  let remembered: boolean | null = null;
  const session = await printer.reach(async (driver) => {
    if (token !== null) remembered = await driver.recall(token);
  });
  const { deviceNumber } = session.reading.counters;
  if (deviceNumber !== before.deviceNumber) {
    const problem = jobProblem('another-printer', before.deviceNumber, deviceNumber);
    return { name: 'ask-cashier', problem };
  }
  const verdict = await judge(session, record, remembered);
  if (verdict === 'cannot-tell') {
    return { name: 'ask-cashier', problem: jobProblem('printer-cannot-tell') };
  }
  return verdict === 'done' ? done(record) : notDone(cause);
}

export async function recover(
  printer: Printer,
  record: JobRecord,
  cause = jobProblem('printing-interrupted'),
): Promise<FiscalState> {
  if (record.outcome) return record.outcome;
  if (record.stage === 'opening') {
    await cancelIfPossible(printer, record);
    return notDone(cause);
  }
  return inquire(printer, record, cause).catch((error: unknown) => ({
    name: 'unknown',
    problem: jobProblem('outcome-unknown', problemOf(error).message),
  }));
}
