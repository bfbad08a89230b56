/**
 * Fetching without a gap. Each search starts where the last one is known to be complete: KSeF's
 * high-water mark, never this computer's clock. The mark moves only in the same write that lists
 * the invoices found, and those stay listed until the books have them.
 */
import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { isRefusal, problemsOf, type Problem } from '#shared/core/result';
import type { KsefArrivals, KsefRole } from '#shared/domain/ksef/exchange';
import { readJsonIfSound, replaceFile } from '../files';
import type { Client } from './client';
import { askPage, collectExport, download, startExport } from './searching';
import type { Export, Found, MetadataPage, Search } from './searching';
import { hasCode, KsefRefusal } from './wire';

const MINUTE = 60_000;
/** KSeF asks for no more than one look in this time, for each role. */
const INTERVAL = 15 * MINUTE;
/** A search may span three months, and the shortest three have 89 days. */
const LONGEST_SEARCH = 88 * 24 * 60 * MINUTE;
/** KSeF hands out sixteen single invoices a minute. */
const MOST_SINGLES = 12;
const MOST_ANSWERED = 500;
const SAVED_AT_ONCE = 32;
const AHEAD_OF_MARK = 21183;

const progress = z.object({
  start: z.string(),
  from: z.string(),
  /** Of the search from `from`, those that need no downloading again. */
  fetched: z.array(z.string()),
  checkedAt: z.string().nullable(),
  waiting: z.array(
    z.object({ ksefNumber: z.string(), acquiredAt: z.string(), fileHash: z.string() }),
  ),
});
type Progress = z.output<typeof progress>;

export interface Intake {
  /** Of the file that holds the progress. */
  readonly path: string;
  readonly role: KsefRole;
  readonly start: CalendarDate;
  /** Exports under way, by path. Their keys are never written down. */
  readonly exports: Map<string, Export>;
  readonly now: () => Date;
  readonly connect: () => Promise<Client>;
  readonly keep: (file: Buffer) => Promise<string>;
}

interface Run extends Intake {
  readonly client: Client;
  readonly state: Progress;
}

async function readProgress({ path, start }: Pick<Intake, 'path' | 'start'>): Promise<Progress> {
  const saved = progress.safeParse(await readJsonIfSound(path)).data;
  if (saved?.start === start) return saved;
  // Midnight in Poland, by summer time, which in winter is an hour early and loses nothing.
  const from = `${start}T00:00:00+02:00`;
  return { start, from, fetched: [], checkedAt: null, waiting: saved?.waiting ?? [] };
}

async function take({ state, keep }: Run, found: readonly Found[]): Promise<void> {
  const known = new Set([...state.fetched, ...state.waiting.map((one) => one.ksefNumber)]);
  const byNumber = new Map(found.map((one) => [one.metadata.ksefNumber, one]));
  const fresh = [...byNumber.values()].filter(({ metadata }) => !known.has(metadata.ksefNumber));
  for (let first = 0; first < fresh.length; first += SAVED_AT_ONCE) {
    const arrivals = await Promise.all(
      fresh.slice(first, first + SAVED_AT_ONCE).map(async ({ metadata, file }) => ({
        ksefNumber: metadata.ksefNumber,
        acquiredAt: metadata.acquisitionDate,
        fileHash: await keep(file),
      })),
    );
    state.waiting.push(...arrivals);
    state.fetched.push(...arrivals.map(({ ksefNumber }) => ksefNumber));
  }
}

/** Answers whether there is more to search after it. */
function complete({ state }: Run, { to }: Search, mark: string | null | undefined): boolean {
  const isWhole = to !== undefined && (!mark || Date.parse(mark) >= Date.parse(to));
  const next = isWhole ? to : mark;
  if (next) Object.assign(state, { from: next, fetched: [] });
  return isWhole;
}

async function takeSingly(run: Run, search: Search, first: MetadataPage): Promise<boolean> {
  const { client, state } = run;
  let page = first;
  for (let offset = 1; ; offset++) {
    for (const one of page.invoices) {
      if (!state.fetched.includes(one.ksefNumber)) await take(run, [await download(client, one)]);
    }
    if (!page.hasMore) return complete(run, search, page.permanentStorageHwmDate);
    if (page.isTruncated) {
      state.from = page.invoices.at(-1)?.permanentStorageDate ?? state.from;
      return true;
    }
    page = await askPage(client, search, offset);
  }
}

async function takeExport(run: Run, started: Export): Promise<boolean> {
  run.exports.set(run.path, started);
  const exported = await collectExport(run.client, started).catch((error: unknown) => {
    const mayGoOn = ['ksef-working', 'ksef-unreachable', 'ksef-busy'].some((code) =>
      isRefusal(error, code),
    );
    if (!mayGoOn) run.exports.delete(run.path);
    throw error;
  });
  run.exports.delete(run.path);
  await take(run, exported.found);
  if (!exported.isTruncated) return complete(run, started.search, exported.next);
  run.state.from = exported.next ?? run.state.from;
  return true;
}

async function searchOnce(run: Run): Promise<boolean> {
  const { client, state, role } = run;
  const started = run.exports.get(run.path);
  if (started?.search.from === state.from) return takeExport(run, started);
  const end = new Date(Date.parse(state.from) + LONGEST_SEARCH);
  const search = { role, from: state.from, to: end < run.now() ? end.toISOString() : undefined };
  const page = await askPage(client, search, 0);
  if (page.hasMore || page.invoices.length > MOST_SINGLES) {
    try {
      return await takeExport(run, await startExport(client, search));
    } catch (error) {
      // Too many exports at once, or one that failed: the slow way still works.
      if (!(error instanceof KsefRefusal)) throw error;
    }
  }
  return takeSingly(run, search, page);
}

async function catchUp(intake: Intake, state: Progress): Promise<void> {
  const run = { ...intake, state, client: await intake.connect() };
  try {
    let from: string;
    let hasMore: boolean;
    do {
      from = state.from;
      hasMore = await searchOnce(run);
    } while (hasMore && state.from !== from);
    state.checkedAt = intake.now().toISOString();
  } catch (error) {
    if (!hasCode(error, AHEAD_OF_MARK)) throw error;
    state.checkedAt = intake.now().toISOString();
  } finally {
    await replaceFile(intake.path, JSON.stringify(state));
  }
}

export async function receive(
  intake: Intake,
  insists: boolean,
): Promise<Omit<KsefArrivals, 'environment'>> {
  const state = await readProgress(intake);
  const age = state.checkedAt === null ? Infinity : +intake.now() - Date.parse(state.checkedAt);
  // A clock that has been set back must not stop the fetching.
  const isDue = insists || Math.abs(age) >= INTERVAL;
  let problem: Problem | null = null;
  if (isDue && state.waiting.length < MOST_ANSWERED) {
    await catchUp(intake, state).catch((error: unknown) => {
      problem = problemsOf(error)[0] ?? null;
    });
  }
  return { invoices: state.waiting.slice(0, MOST_ANSWERED), problem, checkedAt: state.checkedAt };
}

export async function forgetReceived(
  intake: Pick<Intake, 'path' | 'start'>,
  ksefNumbers: readonly string[],
): Promise<void> {
  const state = await readProgress(intake);
  const taken = new Set(ksefNumbers);
  const waiting = state.waiting.filter(({ ksefNumber }) => !taken.has(ksefNumber));
  if (waiting.length < state.waiting.length)
    await replaceFile(intake.path, JSON.stringify({ ...state, waiting }));
}
