/** Drafts are files, so that typed work outlives the browser's storage as well as a crash. */
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { isPresent } from '#shared/core/collections';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import type { Host } from '#shared/host';
import { companyPath, safeName } from './data-folder';
import { listFolder, readJsonIfSound, replaceFile } from './files';

export const draft = z.object({
  id: z.string().regex(ID_PATTERN),
  form: z.string().max(64),
  savedAt: z.string().max(32),
  title: z.string().max(1024),
  values: z.string().max(8_000_000),
});

export function createDrafts(
  dataFolder: string,
): Pick<Host, 'listDrafts' | 'saveDraft' | 'deleteDraft'> {
  // In order, or a slow save could bring back a draft that has just been deleted.
  const inTurn = createQueue();
  const pathOf = (companyId: Id, draftId: Id): string =>
    companyPath(dataFolder, companyId, 'drafts', `${safeName(draftId)}.json`);
  return {
    listDrafts: (companyId) =>
      inTurn(async () => {
        const folder = companyPath(dataFolder, companyId, 'drafts');
        const names = (await listFolder(folder)).filter((name) => name.endsWith('.json'));
        const contents = await Promise.all(
          names.map((name) => readJsonIfSound(join(folder, name))),
        );
        return contents.map((content) => draft.safeParse(content).data).filter(isPresent);
      }),
    saveDraft: (companyId, saved) =>
      inTurn(() => replaceFile(pathOf(companyId, saved.id), JSON.stringify(saved))),
    deleteDraft: (companyId, draftId) =>
      inTurn(() => rm(pathOf(companyId, draftId), { force: true })),
  };
}
