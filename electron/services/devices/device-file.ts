/** A till's devices belong to this desk, so they are a file beside the journal and never sync. */
import type { Id } from '#shared/core/ids';
import type { TillDevices } from '#shared/domain/devices/settings';
import { companyPath, safeName } from '../data-folder';
import { readJsonIfSound, replaceFile } from '../files';
import { tillDevices } from './schemas';

function pathOf(dataFolder: string, companyId: Id, tillId: Id): string {
  return companyPath(dataFolder, companyId, 'devices', `${safeName(tillId)}.json`);
}

export async function readSavedDevices(
  dataFolder: string,
  companyId: Id,
  tillId: Id,
): Promise<TillDevices | undefined> {
  return tillDevices.safeParse(await readJsonIfSound(pathOf(dataFolder, companyId, tillId))).data;
}

export function saveDevices(
  dataFolder: string,
  companyId: Id,
  tillId: Id,
  devices: TillDevices,
): Promise<void> {
  return replaceFile(pathOf(dataFolder, companyId, tillId), `${JSON.stringify(devices)}\n`);
}
