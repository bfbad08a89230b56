/** Reads a journal forwards, checking each record's hash and its place in the chain. */
import type { FileHandle } from 'node:fs/promises';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { journalProblem } from '#shared/formats/journal/problems';
import { withFile } from '../files';
import { NEWLINE, readRecord } from './record';

export interface JournalFile {
  readonly path: string;
  readonly deviceId: Id;
}

export async function readBytes(handle: FileHandle, start: number, end: number): Promise<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.max(0, end - start));
  const { bytesRead } = await handle.read(buffer, 0, buffer.length, start);
  return buffer.subarray(0, bytesRead);
}

/** About `size` bytes of whole lines; more if the first line is longer. */
export async function readLines(
  handle: FileHandle,
  start: number,
  end: number,
  size: number,
): Promise<Buffer> {
  const bytes = await readBytes(handle, start, Math.min(end, start + size));
  const lastLineEnd = bytes.lastIndexOf(NEWLINE);
  if (lastLineEnd >= 0) return bytes.subarray(0, lastLineEnd + 1);
  return start + size >= end ? bytes : readLines(handle, start, end, size * 2);
}

export interface Stretch {
  readonly changes: readonly Buffer[];
  readonly position: JournalPosition;
}

/** The records that follow a position, up to the byte `end` at most. Never an empty stretch. */
export async function readStretch(
  { path, deviceId }: JournalFile,
  after: JournalPosition,
  end: number,
  size: number,
): Promise<Stretch> {
  const bytes = await withFile(path, 'r', (handle) => readLines(handle, after.offset, end, size));
  const changes: Buffer[] = [];
  let position = after;
  let start = 0;
  do {
    const found = bytes.indexOf(NEWLINE, start);
    const lineEnd = found < 0 ? bytes.length : found;
    const record = readRecord(bytes.subarray(start, lineEnd));
    const sequence = position.sequence + 1;
    if (record === 'newer') throw new Refusal(journalProblem('newer-version'));
    const isNext =
      record !== 'damaged' &&
      record.device === deviceId &&
      record.sequence === sequence &&
      record.previous === position.hash;
    if (!isNext) throw new Refusal(journalProblem('journal-damaged', path, sequence));
    changes.push(record.change);
    start = lineEnd + 1;
    position = { sequence, hash: record.hash, offset: after.offset + start };
  } while (start < bytes.length);
  return { changes, position };
}

/** Small, so that checking in the background never holds up an append. */
const CHECK_SIZE = 256 * 1024;

export async function checkFile(file: JournalFile, end: number): Promise<void> {
  let position = JOURNAL_START;
  while (position.offset < end) ({ position } = await readStretch(file, position, end, CHECK_SIZE));
}
