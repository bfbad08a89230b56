/** A folder for each firm, and a file for each of its logs. One process uses it at a time. */
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { createQueue, type Queue } from '#shared/core/queue';
import { appendToLog, openLog, readLog, recordsAfter, withHandle, type LogFile } from './log-file';
import { createNonces, type HubStore, type Visit } from './store';

const EXTENSION = '.log';
const VISITS = 'visits.json';
const visitsFile = z.array(
  z.tuple([z.string(), z.object({ seenAt: z.number(), report: z.string() })]),
);

interface Firm {
  readonly folder: string;
  readonly logs: Map<string, LogFile>;
  readonly visits: Map<string, Visit>;
}

async function syncFolder(folder: string): Promise<void> {
  if (process.platform !== 'win32') await withHandle(folder, 'r', (handle) => handle.sync());
}

function unlessMissing(error: unknown): null {
  if (error instanceof Error && 'code' in error && error.code === 'ENOENT') return null;
  throw error;
}

/** Visits are not worth an fsync: a desk reports again when the hub has lost its report. */
async function readVisits(folder: string): Promise<Map<string, Visit>> {
  try {
    return new Map(visitsFile.parse(JSON.parse(await readFile(join(folder, VISITS), 'utf8'))));
  } catch {
    return new Map();
  }
}

async function loadFirm(folder: string): Promise<Firm> {
  const logs = new Map<string, LogFile>();
  for (const name of (await readdir(folder).catch(unlessMissing)) ?? []) {
    if (name.endsWith(EXTENSION))
      logs.set(basename(name, EXTENSION), await openLog(join(folder, name)));
  }
  return { folder, logs, visits: await readVisits(folder) };
}

/** Someone may delete or restore the files under a running hub. */
async function isAsIndexed({ logs }: Firm): Promise<boolean> {
  const checks = [...logs.values()].map(async ({ path, index }) => {
    const found = await stat(path).catch(unlessMissing);
    return found?.size === (index.at(-1)?.end ?? 0);
  });
  return (await Promise.all(checks)).every(Boolean);
}

export async function openFileStore(root: string): Promise<HubStore> {
  await mkdir(root, { recursive: true, mode: 0o700 });
  const firms = new Map<string, Firm>();
  const turns = new Map<string, { readonly queue: Queue; waiting: number }>();

  /** A firm that has no files is not remembered, so strangers cannot fill the memory. */
  async function withFirm<Value>(id: string, work: (firm: Firm) => Promise<Value>): Promise<Value> {
    const turn = turns.get(id) ?? { queue: createQueue(), waiting: 0 };
    turns.set(id, turn);
    turn.waiting++;
    try {
      return await turn.queue(async () => {
        const known = firms.get(id);
        // In hexadecimal, because some file systems ignore case.
        const folder = join(root, Buffer.from(id, 'base64url').toString('hex'));
        const firm = known && (await isAsIndexed(known)) ? known : await loadFirm(folder);
        if (firm.logs.size > 0) firms.set(id, firm);
        else firms.delete(id);
        return work(firm);
      });
    } finally {
      if (--turn.waiting === 0) turns.delete(id);
    }
  }

  async function createLog({ folder, logs }: Firm, name: string): Promise<LogFile> {
    const log = { path: join(folder, name + EXTENSION), index: [] };
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(log.path, '', { mode: 0o600 });
    for (const made of [folder, root, dirname(root)]) await syncFolder(made);
    logs.set(name, log);
    return log;
  }

  return {
    epoch: randomUUID(),
    spendNonce: createNonces(),
    ends: (id) =>
      withFirm(id, async ({ logs }) => {
        const ends = [...logs].flatMap(([name, { index }]) =>
          index.slice(-1).map((end) => [name, end] as const),
        );
        return new Map(ends);
      }),
    append: (id, name, after, records) =>
      withFirm(id, async (firm) => {
        const log = firm.logs.get(name);
        if ((log?.index.at(-1)?.position ?? 0) !== after) return false;
        await appendToLog(log ?? (await createLog(firm, name)), records);
        return true;
      }),
    read: (id, name, after, size) =>
      withFirm(id, async ({ logs }) => {
        const log = logs.get(name);
        return log ? readLog(log, after, size) : [];
      }),
    labels: (id, name, after, most) =>
      withFirm(id, async ({ logs }) => {
        const log = logs.get(name);
        return log ? recordsAfter(log, after, most).map(({ label }) => label) : [];
      }),
    visits: (id) => withFirm(id, async ({ visits }) => new Map(visits)),
    noteVisit: (id, member, seenAt, report) =>
      withFirm(id, async ({ folder, visits }) => {
        visits.set(member, { seenAt, report: report ?? visits.get(member)?.report ?? '' });
        await writeFile(join(folder, VISITS), JSON.stringify([...visits]), { mode: 0o600 });
      }),
    async close() {
      await Promise.all([...turns.values()].map(({ queue }) => queue(async () => undefined)));
    },
  };
}
