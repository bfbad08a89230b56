/**
 * The end of a journal, found without reading the rest. A crash can leave the last record half
 * written. That record was never acknowledged, so it is set aside; a whole last line that fails
 * its hash is damage, like any other.
 */
import type { FileHandle } from 'node:fs/promises';
import { invariant, Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import { replaceFile, withFile } from '../files';
import { checkFile, readBytes, type JournalFile } from './reading';
import { NEWLINE, readRecord } from './record';

const BLOCK_SIZE = 64 * 1024;

export interface Tail {
  readonly end: JournalPosition;
  /** The bytes after the last good record. */
  readonly torn: Buffer | null;
  /** The last record is whole, and only its line end is missing. */
  readonly lacksLineEnd: boolean;
}

async function findLineStart(handle: FileHandle, lineEnd: number): Promise<number> {
  for (let end = lineEnd; end > 0; end -= BLOCK_SIZE) {
    const start = Math.max(0, end - BLOCK_SIZE);
    const found = (await readBytes(handle, start, end)).lastIndexOf(NEWLINE);
    if (found >= 0) return start + found + 1;
  }
  return 0;
}

async function readTailBefore(
  file: JournalFile,
  handle: FileHandle,
  size: number,
  mayBeTorn: boolean,
): Promise<Tail> {
  if (size === 0) return { end: JOURNAL_START, torn: null, lacksLineEnd: false };
  const [lastByte] = await readBytes(handle, size - 1, size);
  const lacksLineEnd = lastByte !== NEWLINE;
  const lineEnd = lacksLineEnd ? size : size - 1;
  const lineStart = await findLineStart(handle, lineEnd);
  const line = await readBytes(handle, lineStart, lineEnd);
  const record = readRecord(line);
  if (record === 'newer') throw new Refusal(journalProblem('newer-version'));
  if (record !== 'damaged') {
    const end = { sequence: record.sequence, hash: record.hash, offset: lineEnd + 1 };
    return { end, torn: null, lacksLineEnd };
  }
  // A crash cuts a record short or pads it with zeros. It never adds a byte to a whole one.
  const hasBadLineEnd =
    lacksLineEnd && lastByte !== 0 && readRecord(line.subarray(0, -1)) !== 'damaged';
  // Blocks that never reached the disk read back as zeros, even if a later block did reach it.
  if (mayBeTorn && !hasBadLineEnd && (lacksLineEnd || line.includes('\0'.repeat(16)))) {
    const before = await readTailBefore(file, handle, lineStart, false);
    return { ...before, torn: await readBytes(handle, lineStart, size) };
  }
  await checkFile(file, size);
  invariant(false, 'a journal with a damaged line fails its check');
}

export function readTail(file: JournalFile): Promise<Tail> {
  return withFile(file.path, 'r', async (handle) =>
    readTailBefore(file, handle, (await handle.stat()).size, true),
  );
}

/** Leaves the journal ending in a whole line. Answers with the file that holds the torn bytes. */
export async function mendTail(
  { path }: JournalFile,
  { end, torn, lacksLineEnd }: Tail,
): Promise<string | null> {
  if (!torn && !lacksLineEnd) return null;
  const setAside = `${path}.${Date.now()}.torn`;
  if (torn) await replaceFile(setAside, torn);
  await withFile(path, 'r+', async (handle) => {
    if (torn) await handle.truncate(end.offset);
    else await handle.write('\n', end.offset - 1);
    await handle.sync();
  });
  return torn ? setAside : null;
}
