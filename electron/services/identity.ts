/**
 * Which desk this data folder is, for each company. Two folders must never write under one id, so
 * the id is sealed to a file that no copy can reproduce: `desk.json` notes the inode and the times
 * of `desk.seal`. Renaming the folder, renaming the computer or restarting it changes none of them.
 *
 * A disk image does keep them all. Such a twin is found when it meets the other at the hub.
 */
import { stat, statfs } from 'node:fs/promises';
import { z } from 'zod';
import { createIdSource, type Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { Refusal } from '#shared/core/result';
import { journalProblem } from '#shared/formats/journal/problems';
import type { DeskIdentity } from '#shared/host';
import { id as idSchema } from './call-parameters';
import { companyPath } from './data-folder';
import { errorCode, listFolder, readJsonIfSound, replaceFile } from './files';

export interface Identity {
  /** The id to write under. It is on the disk when this answers, unless the folder is only being read. */
  deskOf(companyId: Id): Promise<Id>;
  /** The same desk and where it came from. It writes nothing, so it works on a full disk. */
  describeDesk(companyId: Id): Promise<DeskIdentity>;
  /** Leaves the present id behind for good, as after a restore or on meeting a twin. */
  becomeNewDesk(companyId: Id, id?: Id, restoredFrom?: Id | null): Promise<Id>;
}

const deskFile = z.object({
  id: idSchema,
  isCopy: z.boolean(),
  formerId: idSchema.nullable(),
  seal: z.string(),
});

/** FAT, exFAT and FUSE, on which Linux numbers the files afresh at each mount. */
const PASSING_INODES = new Set([0x4d44, 0x2011bab0, 0x65735546]);

async function readSeal(path: string): Promise<string | null> {
  try {
    const { ino, birthtimeNs, mtimeNs } = await stat(path, { bigint: true });
    const isPassing = process.platform === 'linux' && PASSING_INODES.has((await statfs(path)).type);
    return `${isPassing ? 0 : ino} ${birthtimeNs} ${mtimeNs}`;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** Makes this very folder the given desk. */
export async function sealDesk(
  dataFolder: string,
  companyId: Id,
  desk: DeskIdentity,
): Promise<void> {
  const sealPath = companyPath(dataFolder, companyId, 'desk.seal');
  await replaceFile(sealPath, `${desk.id}\n`);
  const content = JSON.stringify({ ...desk, seal: await readSeal(sealPath) });
  await replaceFile(companyPath(dataFolder, companyId, 'desk.json'), `${content}\n`);
}

interface Known {
  readonly desk: DeskIdentity;
  readonly isSealed: boolean;
}

const newDeskId = (): Id => createIdSource()();

async function recognise(dataFolder: string, companyId: Id): Promise<Known> {
  const path = (name: string): string => companyPath(dataFolder, companyId, name);
  const noted = deskFile.safeParse(await readJsonIfSound(path('desk.json'))).data;
  if (noted && noted.seal === (await readSeal(path('desk.seal')))) {
    const { id, isCopy, formerId } = noted;
    return { desk: { id, isCopy, formerId }, isSealed: true };
  }
  const isCopy = (await listFolder(path('journal'))).length > 0;
  return { desk: { id: newDeskId(), isCopy, formerId: noted?.id ?? null }, isSealed: false };
}

/** `onNewDesk` is how open books learn that their id has changed. */
export function createIdentity(
  dataFolder: string,
  mayWrite: boolean,
  onNewDesk: () => void = () => undefined,
): Identity {
  const inTurn = createQueue();
  const known = new Map<Id, Known>();

  async function find(companyId: Id): Promise<Known> {
    const found = known.get(companyId) ?? (await recognise(dataFolder, companyId));
    known.set(companyId, found);
    return found;
  }

  async function keep(companyId: Id, desk: DeskIdentity): Promise<Id> {
    await sealDesk(dataFolder, companyId, desk);
    known.set(companyId, { desk, isSealed: true });
    return desk.id;
  }

  return {
    describeDesk: (companyId) => inTurn(async () => (await find(companyId)).desk),
    deskOf: (companyId) =>
      inTurn(async () => {
        const { desk, isSealed } = await find(companyId);
        return isSealed || !mayWrite ? desk.id : keep(companyId, desk);
      }),
    becomeNewDesk: (companyId, newId = newDeskId(), restoredFrom = null) =>
      inTurn(async () => {
        if (!mayWrite) throw new Refusal(journalProblem('read-only'));
        const { desk, isSealed } = await find(companyId);
        const formerId = restoredFrom ?? (isSealed ? desk.id : desk.formerId);
        const id = await keep(companyId, { id: newId, isCopy: true, formerId });
        onNewDesk();
        return id;
      }),
  };
}
