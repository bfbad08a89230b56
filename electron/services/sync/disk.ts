/** The engine's storage in a real data folder. */
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Id } from '#shared/core/ids';
import { readAttachmentBytes } from '../attachments';
import { hash as hashSchema } from '../call-parameters';
import { companyPath } from '../data-folder';
import { ensureFolder, listFolder, readIfPresent, replaceFile } from '../files';
import { createSecrets, type KeyStore } from '../secrets';
import { noteFile, outboxPath, syncPath } from './folder';
import { LINK_NOTE, type DeskStorage, type SyncedJournals } from './seams';

async function listHashes(folder: string): Promise<string[]> {
  return (await listFolder(folder)).filter((name) => hashSchema.safeParse(name).success);
}

export function diskStorage(
  dataFolder: string,
  companyId: Id,
  journals: SyncedJournals,
  keyStore: KeyStore | undefined,
): DeskStorage {
  const attachments = companyPath(dataFolder, companyId, 'attachments');
  const outbox = outboxPath(dataFolder, companyId);
  const notePath = (name: string): string => syncPath(dataFolder, companyId, noteFile(name));
  const secrets = createSecrets(join(dataFolder, 'secrets', 'sync'), keyStore);
  return {
    journals,
    files: {
      list: () => listHashes(attachments),
      listUnsent: () => listHashes(outbox),
      async markSent(hashes) {
        for (const hash of hashes) await rm(join(outbox, hash), { force: true });
      },
      read: (hash) => readAttachmentBytes(dataFolder, companyId, hash),
      receive: (hash, content) => replaceFile(join(attachments, hash), content),
    },
    notes: {
      read: async (name) => (await readIfPresent(notePath(name)))?.toString() ?? null,
      async save(name, text) {
        if (name === LINK_NOTE) await ensureFolder(outbox);
        await replaceFile(notePath(name), text);
      },
      async forget(name) {
        await rm(notePath(name), { force: true });
        if (name === LINK_NOTE) await rm(outbox, { force: true, recursive: true });
      },
    },
    secret: {
      read: () => secrets.read(companyId),
      save: (text) => secrets.save(companyId, text),
      forget: () => secrets.forget(companyId),
    },
  };
}
