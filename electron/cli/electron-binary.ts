/**
 * Finds Electron's binary, which its npm package downloads on first use. Importing that package
 * would start the download with no time limit, so it is only ever looked at.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readIfPresent } from '../services/files';

export interface ElectronSearch {
  /** Null where development dependencies are not installed. */
  readonly packageFolder: string | null;
  readonly environment: NodeJS.ProcessEnv;
  readonly downloadMilliseconds: number;
  readonly onDownload: () => void;
}

export function electronPackageFolder(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

async function findInstalled(packageFolder: string): Promise<string | null> {
  const name = await readIfPresent(join(packageFolder, 'path.txt'));
  const path = name && join(packageFolder, 'dist', name.toString());
  return path && existsSync(path) ? path : null;
}

export async function obtainElectron(search: ElectronSearch): Promise<string | null> {
  const { packageFolder, environment } = search;
  const chosen = environment['RACHUBA_ELECTRON'];
  if (chosen) return chosen;
  if (packageFolder === null) return null;
  const installed = await findInstalled(packageFolder);
  if (installed || environment['CI'] || environment['ELECTRON_SKIP_BINARY_DOWNLOAD']) {
    return installed;
  }
  search.onDownload();
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], {
    stdio: 'ignore',
    timeout: search.downloadMilliseconds,
    killSignal: 'SIGKILL',
  });
  await once(installer, 'close');
  return findInstalled(packageFolder);
}
