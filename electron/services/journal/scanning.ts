/** Skims a journal for a few of its lines, far faster than checking and parsing them all. */
import type { Change } from '#shared/formats/journal/change';
import { withFile } from '../files';
import { readBytes } from './reading';
import { NEWLINE, readRecord } from './record';

const BLOCK_SIZE = 2 * 1024 * 1024;

/** The next whole lines from the byte `start`. Empty at the end, or at a half-written line. */
export function readBlock(path: string, start: number, end: number): Promise<Buffer> {
  return withFile(path, 'r', async (handle) => {
    for (let size = BLOCK_SIZE; ; size *= 2) {
      const bytes = await readBytes(handle, start, Math.min(end, start + size));
      const length = bytes.lastIndexOf(NEWLINE) + 1;
      if (length > 0 || start + size >= end) return bytes.subarray(0, length);
    }
  });
}

/** The change on the line that holds a byte of a block, and where the next line starts. */
export function changeAround(
  block: Buffer,
  index: number,
): { change: Change | null; next: number } {
  const end = block.indexOf(NEWLINE, index);
  const record = readRecord(block.subarray(block.lastIndexOf(NEWLINE, index) + 1, end));
  const change = typeof record === 'string' ? null : (JSON.parse(String(record.change)) as Change);
  return { change, next: end + 1 };
}
