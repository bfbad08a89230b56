/** Where everything lives in a data folder. docs/data-format.md draws it. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { invariant } from '#shared/core/result';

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
