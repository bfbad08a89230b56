/** A company's `sync` folder. This much is loaded even where nothing syncs. */
import { join } from 'node:path';
import type { Id } from '#shared/core/ids';
import { companyPath, safeName } from '../data-folder';
import { asWriteRefusal, errorCode, listFolder, syncFolder, withFile } from '../files';
import { LINK_NOTE } from './seams';

export const syncPath = (dataFolder: string, companyId: Id, ...parts: string[]): string =>
  companyPath(dataFolder, companyId, 'sync', ...parts);

export const outboxPath = (dataFolder: string, companyId: Id): string =>
  syncPath(dataFolder, companyId, 'outbox');

export const noteFile = (name: string): string => `${name}.json`;

export async function isLinked(dataFolder: string, companyId: Id): Promise<boolean> {
  return (await listFolder(syncPath(dataFolder, companyId))).includes(noteFile(LINK_NOTE));
}

/** An empty file in the outbox, which only a company that syncs has. */
export async function noteUnsent(
  dataFolder: string,
  companyId: Id,
  ...hashes: string[]
): Promise<void> {
  const outbox = outboxPath(dataFolder, companyId);
  try {
    for (const hash of hashes)
      await withFile(join(outbox, safeName(hash)), 'w', async () => undefined);
    await syncFolder(outbox);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw asWriteRefusal(error);
  }
}
