import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { phrase } from '#shared/core/phrase';
import { Refusal, type Problem } from '#shared/core/result';
import { errorCode } from '../services/files';
import { refusal } from './failure';

function unreadable(path: string, error: unknown): unknown {
  const code = errorCode(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return refusal(phrase(`Nie ma pliku ${path}.`, `There is no file ${path}.`));
  }
  if (code === 'EISDIR') {
    return refusal(phrase(`${path} to folder, a nie plik.`, `${path} is a folder, not a file.`));
  }
  if (code !== 'EACCES' && code !== 'EPERM') return error;
  return refusal(phrase(`Brak uprawnień do odczytu ${path}.`, `You may not read ${path}.`));
}

/** A file that is too large is refused unread. A pipe has no size, so it is cut off at the limit. */
export async function readInputFile(
  path: string,
  mostBytes: number,
  tooLarge: Problem,
): Promise<Uint8Array> {
  try {
    const found = await stat(path);
    if (found.size > mostBytes) throw new Refusal(tooLarge);
    const bytes = await (found.isFile()
      ? readFile(path)
      : buffer(createReadStream(path, { end: mostBytes })));
    if (bytes.length > mostBytes) throw new Refusal(tooLarge);
    return bytes;
  } catch (error) {
    throw unreadable(path, error);
  }
}
