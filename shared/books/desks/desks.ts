import type { Id } from '#shared/core/ids';
import type { Phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { deskName, type Desk } from '#shared/domain/desks/desk';
import { readProgress } from '../progress';
import { readRecord, readRecords } from '../records/records';
import type { Reader } from '../store/table';
import { readFounder } from './holding';

export async function readDesk(reader: Reader, id: Id): Promise<Desk> {
  return (await readRecord(reader, 'desk', id)) ?? { id };
}

export async function readDeskName(reader: Reader, id: Id): Promise<Phrase> {
  return deskName(await readDesk(reader, id), await readFounder(reader));
}

/** Every desk that has written anything, and this one. The first desk comes first. */
export async function readDesks(reader: Reader, deviceId: Id): Promise<Desk[]> {
  const ids = new Set([
    (await readFounder(reader)) ?? deviceId,
    ...(await readRecords(reader, 'desk')).map(({ id }) => id),
    ...Object.keys((await readProgress(reader)).journals).sort(compareExactly),
    deviceId,
  ]);
  return Promise.all([...ids].map((id) => readDesk(reader, id)));
}
