/** Files that the user asks for: reports, journals and prints. */
import { randomUUID } from 'node:crypto';
import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import { companiesFolder } from './data-folder';
import { errorCode } from './files';

export type FileContent = Uint8Array | AsyncIterable<string>;

const problem = defineProblems({
  'inside-books': (path: string) =>
    phrase(
      `${path} leży wśród plików ksiąg. Wybierz inne miejsce.`,
      `${path} is among the files of the books. Choose another place.`,
    ),
  'is-a-folder': (path: string) =>
    phrase(`${path} jest folderem. Podaj nazwę pliku.`, `${path} is a folder. Name a file.`),
  'cannot-save': (path: string, reason: string) =>
    phrase(`Nie udało się zapisać ${path} (${reason}).`, `${path} could not be saved (${reason}).`),
});

/** Follows links as far as the path exists. */
export function realPlace(path: string): Promise<string> {
  return realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await realPlace(dirname(path)), basename(path)),
  );
}

async function replaceWhole(path: string, content: FileContent, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.${randomUUID()}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, content, { flag: 'wx', mode });
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Where a file of this name would really go. No export can overwrite a journal. */
export async function placeOfExport(dataFolder: string, path: string): Promise<string> {
  const target = await realPlace(resolve(path));
  const books = await realPlace(companiesFolder(dataFolder));
  if ((target + sep).startsWith(books + sep)) throw new Refusal(problem('inside-books', path));
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw new Refusal(problem('is-a-folder', path));
  return target;
}

/** A failed export leaves an earlier file as it was. */
export async function saveExport(
  dataFolder: string,
  path: string,
  content: FileContent,
): Promise<void> {
  const target = await placeOfExport(dataFolder, path);
  const existing = await stat(path).catch(() => null);
  try {
    // A pipe or a device is written to, never replaced.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else await replaceWhole(target, content, existing?.mode);
  } catch (error) {
    const code = errorCode(error);
    throw code === undefined || code === 'EPIPE'
      ? error
      : new Refusal(problem('cannot-save', path, code));
  }
}
