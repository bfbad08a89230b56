/** Reads an archive from end to end, a megabyte at a time. Whatever is not exactly right is refused. */
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';
import type { z } from 'zod';
import { Refusal } from '#shared/core/result';
import { errorCode } from '../files';
import {
  fileHeading,
  FRAME,
  isLeftOut,
  isSafePath,
  manifest,
  PIECE_SIZE,
  type FileHeading,
  type Manifest,
} from './contents';
import { damaged, openFrames, parseJson, type Frames } from './frames';
import { backupProblem } from './problems';

const inflate = promisify(inflateRaw);

export interface Reading {
  readonly passphrase: string;
  /** Throwing from it stops the reading. */
  readonly onProgress?: ((done: number) => void) | undefined;
  readonly onManifest?: (manifest: Manifest) => Promise<void>;
  /** What it leaves unread is still checked. */
  readonly onFile?: (file: FileHeading, data: AsyncIterable<Buffer>) => Promise<void>;
}

export type Contents = Manifest & { readonly isEncrypted: boolean };

const typeOf = (frame: Buffer): string => frame.toString('latin1', 0, 1);

function parseFrame<Value>(frame: Buffer, type: string, schema: z.ZodType<Value>): Value {
  const parsed = typeOf(frame) === type ? schema.safeParse(parseJson(frame.subarray(1))) : null;
  if (!parsed?.success) throw damaged();
  return parsed.data;
}

async function* dataOf(frames: Frames, size: number, reading: Reading): AsyncGenerator<Buffer> {
  for (let left = size; left > 0;) {
    const frame = await frames.next();
    const limits = {
      maxOutputLength: PIECE_SIZE,
      chunkSize: Math.max(64, Math.min(left, PIECE_SIZE)),
    };
    const piece = await inflate(frame.subarray(1), limits).catch(() => null);
    if (typeOf(frame) !== FRAME.data || !piece?.length || piece.length > left) throw damaged();
    left -= piece.length;
    reading.onProgress?.(frames.done());
    yield piece;
  }
}

async function readFrames(frames: Frames, reading: Reading): Promise<Contents> {
  const contents = parseFrame(await frames.next(), FRAME.manifest, manifest);
  const ids = new Set(contents.companies.map(({ id }) => id));
  if (ids.size < contents.companies.length) throw damaged();
  await reading.onManifest?.(contents);
  const seen = new Set<string>();
  for (let frame = await frames.next(); typeOf(frame) !== FRAME.end; frame = await frames.next()) {
    const file = parseFrame(frame, FRAME.file, fileHeading);
    if (!isSafePath(file.path) || isLeftOut(file.path))
      throw new Refusal(backupProblem('backup-unsafe-path', file.path.slice(0, 200)));
    const key = `${file.company}/${file.path}`;
    if (!ids.has(file.company) || seen.has(key)) throw damaged();
    seen.add(key);
    const data = dataOf(frames, file.size, reading);
    await reading.onFile?.(file, data);
    while (!(await data.next()).done);
  }
  if (frames.done() !== 1) throw damaged();
  return { ...contents, isEncrypted: frames.isEncrypted };
}

export async function readBackup(path: string, reading: Reading): Promise<Contents> {
  const handle = await open(path, 'r').catch((error: unknown) => {
    throw new Refusal(backupProblem('cannot-read-backup', path, errorCode(error) ?? ''));
  });
  try {
    if (!(await handle.stat()).isFile()) throw new Refusal(backupProblem('not-a-backup'));
    return await readFrames(await openFrames(handle, reading.passphrase), reading);
  } finally {
    await handle.close();
  }
}
