import type { Id } from '#shared/core/ids';
import { deskMark, type Holding } from '#shared/domain/desks/desk';
import { COMPANY_KEY } from '../company/company';
import { hasApplied, readProgress } from '../progress';
import { recordTables } from '../records/records';
import type { Reader } from '../store/table';

/** The desk that created the company. Undefined until that change has arrived. */
export async function readFounder(reader: Reader): Promise<Id | undefined> {
  return (await reader.get(recordTables.company, COMPANY_KEY))?.versions[0]?.device;
}

/** What sets apart the masks that this desk makes up. The first desk needs nothing. */
export async function readOwnMark(reader: Reader, deviceId: Id): Promise<string | null> {
  return ((await readFounder(reader)) ?? deviceId) === deviceId ? null : deskMark(deviceId);
}

/** Whether documents of a former holder have yet to arrive here. */
export async function isOnItsWay(reader: Reader, { awaits }: Holding): Promise<boolean> {
  return awaits !== undefined && !hasApplied(await readProgress(reader), awaits);
}
