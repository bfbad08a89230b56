/**
 * A company's users, as its journals have them. Only what has been appended since the last time
 * is read, and a note of how far that was outlives the process.
 */
import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { standingUsers, type UserVersion } from '#shared/domain/users/access';
import type { User } from '#shared/domain/users/user';
import type { Change, RecordFact } from '#shared/formats/journal/change';
import { safeName } from '../data-folder';
import { readJsonIfSound, replaceFile, withFile } from '../files';
import { listJournalFiles } from '../journal/journals';
import { readBytes } from '../journal/reading';
import { changeAround, readBlock } from '../journal/scanning';

/** No user's text can hold this, because its quotes would be escaped. */
const MARK = Buffer.from('"kind":"user"');
/** Less than this is read again faster than a note of it is written. */
const WORTH_NOTING = 4 * 1024 * 1024;

const scan = z.object({
  offset: z.int(),
  /** Of the bytes just before the offset, to tell a journal that was replaced. */
  seal: z.string(),
  versions: z.array(z.custom<UserVersion>()),
});
const scans = z.record(z.string(), scan);
type Scan = z.output<typeof scan>;

export function userFacts({ facts }: Pick<Change, 'facts'>): RecordFact<'user'>[] {
  return facts.filter(
    (fact): fact is RecordFact<'user'> => fact.type === 'record' && fact.kind === 'user',
  );
}

async function sealAt(path: string, offset: number): Promise<string> {
  const bytes = await withFile(path, 'r', (handle) =>
    readBytes(handle, Math.max(0, offset - 4096), offset),
  );
  return createHash('sha256').update(bytes).digest('hex');
}

function versionsIn(block: Buffer): UserVersion[] {
  const versions: UserVersion[] = [];
  for (let found = block.indexOf(MARK); found >= 0;) {
    const { change, next } = changeAround(block, found);
    if (change) {
      const { clock, device } = change;
      versions.push(...userFacts(change).map(({ id, fields }) => ({ id, clock, device, fields })));
    }
    found = block.indexOf(MARK, next);
  }
  return versions;
}

async function scanOn(path: string, known: Scan | undefined): Promise<Scan> {
  const { size } = await stat(path);
  const start = known && known.seal === (await sealAt(path, known.offset)) ? known : undefined;
  if (start?.offset === size) return start;
  const versions = [...(start?.versions ?? [])];
  let offset = start?.offset ?? 0;
  for (;;) {
    const block = await readBlock(path, offset, size);
    if (block.length === 0) return { offset, seal: await sealAt(path, offset), versions };
    versions.push(...versionsIn(block));
    offset += block.length;
  }
}

const lengthOf = (all: Readonly<Record<Id, Scan>>): number =>
  Object.values(all).reduce((sum, { offset }) => sum + offset, 0);

export function createRoster(
  dataFolder: string,
  mayWrite: boolean,
): (companyId: Id) => Promise<User[]> {
  const inTurn = createQueue();
  const known = new Map<Id, { all: Record<Id, Scan>; noted: number }>();
  return (companyId) =>
    inTurn(async () => {
      const notePath = join(dataFolder, 'cache', 'users', `${safeName(companyId)}.json`);
      const before =
        known.get(companyId)?.all ?? scans.safeParse(await readJsonIfSound(notePath)).data ?? {};
      let noted = known.get(companyId)?.noted ?? lengthOf(before);
      const all: Record<Id, Scan> = {};
      for (const { deviceId, path } of await listJournalFiles(dataFolder, companyId))
        all[deviceId] = await scanOn(path, before[deviceId]);
      if (mayWrite && Math.abs(lengthOf(all) - noted) > WORTH_NOTING) {
        noted = lengthOf(all);
        await replaceFile(notePath, JSON.stringify(all)).catch(() => undefined);
      }
      known.set(companyId, { all, noted });
      return standingUsers(Object.values(all).flatMap(({ versions }) => versions));
    });
}
