import { dirname } from 'node:path';
import { invariant, Refusal } from '#shared/core/result';
import {
  FORMAT_VERSION,
  type JournalPosition,
  type NewChange,
} from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import { asWriteRefusal, ensureFolder, syncFolder, withFile } from '../files';
import type { JournalFile } from './reading';
import { writeRecord } from './record';

export async function appendBytes(
  path: string,
  expectedSize: number,
  bytes: Buffer,
): Promise<void> {
  if (expectedSize === 0) await ensureFolder(dirname(path));
  await withFile(path, 'a', async (handle) => {
    // Someone replaced or wrote to the file behind our back. Appending would break its chain.
    if ((await handle.stat()).size !== expectedSize)
      throw new Refusal(journalProblem('journal-moved-on'));
    try {
      await handle.writeFile(bytes);
      await handle.datasync();
      if (expectedSize === 0) await syncFolder(dirname(path));
    } catch (error) {
      await cutBack(path, expectedSize);
      throw error;
    }
  });
}

/** A refused command must leave nothing behind, not even the part that fitted on the disk. */
export async function cutBack(path: string, size: number): Promise<void> {
  // Windows cannot shorten a file through a handle that was opened for appending.
  await withFile(path, 'r+', async (handle) => {
    await handle.truncate(size);
    await handle.datasync();
  });
}

/** Chains the changes after `end`, and answers with the new end once they are on the disk. */
export async function appendChanges(
  { path, deviceId }: JournalFile,
  end: JournalPosition,
  changes: readonly NewChange[],
): Promise<JournalPosition> {
  let { sequence, hash } = end;
  const lines = changes.map((change) => {
    sequence++;
    const isNext = change.device === deviceId && change.sequence === sequence;
    invariant(isNext && change.format === FORMAT_VERSION, 'a change continues its own journal');
    const record = writeRecord(change, hash);
    hash = record.hash;
    return record.line;
  });
  const bytes = Buffer.from(lines.join(''));
  try {
    await appendBytes(path, end.offset, bytes);
  } catch (error) {
    throw asWriteRefusal(error);
  }
  return { sequence, hash, offset: end.offset + bytes.length };
}
