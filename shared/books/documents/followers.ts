import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import type { BookDocument } from '#shared/domain/documents/document';
import type { Reader } from '../store/table';
import { documents } from './documents';
import { isVoided, standings } from './standing';

export async function isDocumentVoided(reader: Reader, id: Id): Promise<boolean> {
  const standing = await reader.get(standings, id);
  return standing !== undefined && isVoided(standing);
}

/** The later documents that refer to this one and have not been voided, oldest first. */
export async function readFollowers(reader: Reader, id: Id): Promise<BookDocument[]> {
  const ids = ((await reader.get(standings, id))?.followers ?? []).map((follower) => follower.id);
  const voided = await Promise.all(ids.map((one) => isDocumentVoided(reader, one)));
  const stored = await reader.getMany(
    documents,
    ids.filter((_, index) => !voided[index]),
  );
  return stored.filter(isPresent).map(({ document }) => document);
}
