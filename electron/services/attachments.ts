/** Attachments are files named by the SHA-256 of their content, so they never change. */
import { createHash } from 'node:crypto';
import type { Id } from '#shared/core/ids';
import type { Base64 } from '#shared/host';
import { companyPath, safeName } from './data-folder';
import { readIfPresent, replaceFile, replaceFiles } from './files';
import { noteUnsent } from './sync/folder';

function hashOf(content: Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function saveAttachment(
  dataFolder: string,
  companyId: Id,
  encoded: Base64,
): Promise<string> {
  const content = Buffer.from(encoded, 'base64');
  const hash = hashOf(content);
  await replaceFile(companyPath(dataFolder, companyId, 'attachments', hash), content);
  await noteUnsent(dataFolder, companyId, hash);
  return hash;
}

export async function saveAttachments(
  dataFolder: string,
  companyId: Id,
  encoded: readonly Base64[],
): Promise<void> {
  const contents = encoded.map((one) => Buffer.from(one, 'base64'));
  const files = new Map(contents.map((content) => [hashOf(content), content]));
  if (files.size === 0) return;
  await replaceFiles(companyPath(dataFolder, companyId, 'attachments'), files);
  await noteUnsent(dataFolder, companyId, ...files.keys());
}

/** Null if the file is missing or is no longer what its name says. */
export async function readAttachmentBytes(
  dataFolder: string,
  companyId: Id,
  hash: string,
): Promise<Buffer | null> {
  const content = await readIfPresent(
    companyPath(dataFolder, companyId, 'attachments', safeName(hash)),
  );
  return content && hashOf(content) === hash ? content : null;
}

export async function readAttachment(
  dataFolder: string,
  companyId: Id,
  hash: string,
): Promise<Base64 | null> {
  return (await readAttachmentBytes(dataFolder, companyId, hash))?.toString('base64') ?? null;
}
