/**
 * One log as an append-only file. Each record is a line and then its body:
 *
 *   <digest of the JSON> [position, label, size of the body, digest of the body]\n<body>
 *
 * A record that is torn or has rotted ends the log: the file is cut there, and the desks, which
 * hold everything, send the rest again.
 */
import { open, type FileHandle } from 'node:fs/promises';
import { z } from 'zod';
import { LIMITS } from './protocol';
import { digestOf } from './signing';
import { fitPage, type LogEnd, type LogRecord, type PageSize } from './store';

const DIGEST_LENGTH = 43;
const LONGEST_LINE = 1024;
const line = z.tuple([z.int(), z.string(), z.int().nonnegative(), z.string()]);

export interface Indexed extends LogEnd {
  readonly start: number;
  readonly bodyStart: number;
  readonly end: number;
  readonly bodyDigest: string;
}

export interface LogFile {
  readonly path: string;
  readonly index: Indexed[];
}

export async function withHandle<Value>(
  path: string,
  flags: string,
  work: (handle: FileHandle) => Promise<Value>,
): Promise<Value> {
  const handle = await open(path, flags, 0o600);
  return work(handle).finally(() => handle.close());
}

async function readAt(handle: FileHandle, start: number, size: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(size), 0, size, start);
  return buffer.subarray(0, bytesRead);
}

async function readBody(handle: FileHandle, record: Indexed): Promise<Buffer | null> {
  const body = await readAt(handle, record.bodyStart, record.end - record.bodyStart);
  return digestOf(body) === record.bodyDigest ? body : null;
}

async function readLine(handle: FileHandle, start: number): Promise<Indexed | null> {
  const bytes = await readAt(handle, start, LONGEST_LINE);
  const lineEnd = bytes.indexOf('\n');
  if (lineEnd < 0) return null;
  const json = bytes.subarray(DIGEST_LENGTH + 1, lineEnd);
  if (digestOf(json) !== bytes.toString('latin1', 0, DIGEST_LENGTH)) return null;
  const [position, label, size, bodyDigest] = line.parse(JSON.parse(json.toString()));
  const bodyStart = start + lineEnd + 1;
  return { position, label, start, bodyStart, end: bodyStart + size, bodyDigest };
}

const sizeOf = ({ index }: LogFile): number => index.at(-1)?.end ?? 0;

function cutToIndex(log: LogFile): Promise<void> {
  return withHandle(log.path, 'r+', async (handle) => {
    await handle.truncate(sizeOf(log));
    await handle.datasync();
  });
}

export async function openLog(path: string): Promise<LogFile> {
  const log: LogFile = { path, index: [] };
  const isWhole = await withHandle(path, 'r', async (handle) => {
    const { size } = await handle.stat();
    while (sizeOf(log) < size) {
      const record = await readLine(handle, sizeOf(log));
      if (!record) return false;
      // Only the last write can be torn. Older bodies are checked when they are read.
      const mayBeTorn = record.end > size - LIMITS.requestBytes;
      if (mayBeTorn && !(await readBody(handle, record))) return false;
      log.index.push(record);
    }
    return true;
  });
  if (!isWhole) await cutToIndex(log);
  return log;
}

export async function appendToLog(log: LogFile, records: readonly LogRecord[]): Promise<void> {
  const parts: Buffer[] = [];
  let end = sizeOf(log);
  const indexed = records.map(({ position, label, body }) => {
    const bodyDigest = digestOf(body);
    const json = JSON.stringify([position, label, body.length, bodyDigest]);
    const first = Buffer.from(`${digestOf(json)} ${json}\n`);
    parts.push(first, body);
    const start = end;
    end += first.length + body.length;
    return { position, label, start, bodyStart: start + first.length, end, bodyDigest };
  });
  try {
    await withHandle(log.path, 'a', async (handle) => {
      await handle.writeFile(Buffer.concat(parts));
      await handle.datasync();
    });
  } catch (error) {
    await cutToIndex(log);
    throw error;
  }
  log.index.push(...indexed);
}

/** Searched from the end, where nearly every reader is. */
export function recordsAfter({ index }: LogFile, after: number, most: number): Indexed[] {
  const first = index.findLastIndex(({ position }) => position <= after) + 1;
  return index.slice(first, first + most);
}

export function readLog(log: LogFile, after: number, size: PageSize): Promise<LogRecord[]> {
  const page = fitPage(recordsAfter(log, after, size.records), size, (at) => at.end - at.bodyStart);
  return withHandle(log.path, 'r', async (handle) => {
    const records: LogRecord[] = [];
    for (const record of page) {
      const body = await readBody(handle, record);
      if (!body) {
        log.index.length = log.index.indexOf(record);
        await cutToIndex(log);
        break;
      }
      records.push({ position: record.position, label: record.label, body });
    }
    return records;
  });
}
