/** Where everything lives in a data folder. docs/data-format.md draws it. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { createIdSource, ID_PATTERN, type Id } from '#shared/core/ids';
import { invariant } from '#shared/core/result';
import { readJsonIfSound, replaceFile } from './files';

/** The place that Electron also takes for an application's data, so every shell opens the same books. */
export function defaultDataFolder(): string {
  const home = homedir();
  if (process.platform === 'darwin') return join(home, 'Library', 'Application Support', 'Rachuba');
  if (process.platform === 'win32') {
    return join(process.env['APPDATA'] ?? join(home, 'AppData', 'Roaming'), 'Rachuba');
  }
  return join(process.env['XDG_CONFIG_HOME'] || join(home, '.config'), 'Rachuba');
}

/** An id that is about to become part of a path. */
export function safeName(id: string): string {
  invariant(ID_PATTERN.test(id), 'an id in a path is only letters, digits and dashes');
  return id;
}

export function companiesFolder(dataFolder: string): string {
  return join(dataFolder, 'companies');
}

export function companyPath(dataFolder: string, companyId: Id, ...parts: string[]): string {
  return join(companiesFolder(dataFolder), safeName(companyId), ...parts);
}

const deviceFile = z.object({ id: z.string().regex(ID_PATTERN) });

/** This installation's identity, made on first use. A reader that finds none gets a passing one. */
export async function readDeviceId(dataFolder: string, mayWrite: boolean): Promise<Id> {
  const path = join(dataFolder, 'device.json');
  const known = deviceFile.safeParse(await readJsonIfSound(path));
  if (known.success) return known.data.id;
  const id = createIdSource()();
  if (mayWrite) await replaceFile(path, `${JSON.stringify({ id })}\n`);
  return id;
}
