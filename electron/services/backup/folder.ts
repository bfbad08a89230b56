/** The folder of automatic backups. */
import { mkdir, stat, writeFile } from 'node:fs/promises';
import { isAbsolute, join, resolve, sep } from 'node:path';
import { at, Refusal, type Problem } from '#shared/core/result';
import { realPlace } from '../exported-files';
import { errorCode } from '../files';
import { backupProblem } from './problems';

/** An unplugged drive can leave an empty folder of the same name behind, on the system's own disk. */
const MARKER = 'rachuba-backups.txt';
const MARKER_TEXT =
  'Po tym pliku Rachuba poznaje folder kopii zapasowych.\r\nRachuba knows its backup folder by this file.\r\n';

/** Answers with the folder's tidy path. Only its last part is created, so a mistyped drive is refused. */
export async function adoptFolder(dataFolder: string, typed: string): Promise<string> {
  const refusal = (problem: Problem): Refusal => new Refusal(at('folder', problem));
  // Windows Explorer copies a path in quotes.
  const path = typed.trim().replace(/^"(.*)"$/, '$1');
  if (!isAbsolute(path)) throw refusal(backupProblem('folder-not-absolute'));
  const folder = resolve(path);
  if (((await realPlace(folder)) + sep).startsWith((await realPlace(dataFolder)) + sep))
    throw refusal(backupProblem('folder-in-data'));
  try {
    if (!(await stat(folder).catch(() => null))) await mkdir(folder);
    await writeFile(join(folder, MARKER), MARKER_TEXT);
    return folder;
  } catch (error) {
    const code = errorCode(error) ?? '';
    throw refusal(
      code === 'ENOENT'
        ? backupProblem('drive-missing', folder)
        : backupProblem('cannot-write-backup', folder, code),
    );
  }
}

export async function demandFolder(folder: string): Promise<void> {
  await stat(join(folder, MARKER)).catch(() => {
    throw new Refusal(backupProblem('drive-missing', folder));
  });
}

export async function isOnSameDisk(dataFolder: string, folder: string): Promise<boolean> {
  const [own, other] = await Promise.all([stat(dataFolder), stat(folder).catch(() => null)]);
  return own.dev === other?.dev;
}
