/**
 * Moves a fork on the disk. The move is written down before it starts and finished at the next
 * opening, so after a crash its changes are in one journal, never in both or in neither.
 */
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { count, id } from '../call-parameters';
import { errorCode, readIfPresent, readJsonIfSound, replaceFile, syncFolder } from '../files';
import type { Fork } from '../sync/seams';
import { cutBack } from './appending';
import { rehome } from './forks';

export interface ForkPlace {
  readonly folder: string;
  readonly pathOf: (desk: Id) => string;
  readonly thisDesk: () => Promise<Id>;
  readonly becomeDesk: (id?: Id) => Promise<Id>;
}

const plan = z.object({ from: id, offset: count, to: id, isNew: z.boolean() });

const planPath = ({ folder }: ForkPlace): string => join(folder, 'fork.json');
const stagedPath = ({ pathOf }: ForkPlace, desk: Id): string => `${pathOf(desk)}.moving`;

export async function finishFork(place: ForkPlace): Promise<void> {
  const planned = plan.safeParse(await readJsonIfSound(planPath(place))).data;
  if (!planned) return;
  const { from, offset, to, isNew } = planned;
  if ((await place.thisDesk()) === from) await place.becomeDesk(isNew ? to : undefined);
  await cutBack(place.pathOf(from), offset);
  await rename(stagedPath(place, to), place.pathOf(to)).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
  });
  await syncFolder(place.folder);
  await rm(planPath(place));
  await syncFolder(place.folder);
}

export async function moveFork(place: ForkPlace, { from, at }: Fork): Promise<void> {
  const read = async (desk: Id): Promise<Buffer> =>
    (await readIfPresent(place.pathOf(desk))) ?? Buffer.alloc(0);
  const branch = (await read(from)).subarray(at.offset);
  const { desk: to, journal, isNew } = await rehome(branch, read);
  await replaceFile(`${place.pathOf(from)}.${Date.now()}.fork`, branch);
  await replaceFile(stagedPath(place, to), journal);
  await replaceFile(planPath(place), JSON.stringify({ from, offset: at.offset, to, isNew }));
  await finishFork(place);
}
