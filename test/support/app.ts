/** The built browser shell, as a process of its own. It needs no particular test runner. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { spawnRachuba } from './cli';

interface AppOptions {
  /** Without one, the app gets a temporary folder, which goes when it is stopped. */
  readonly folder?: string;
  /** Pass an earlier launch's port for a browser profile to find its IndexedDB again. */
  readonly port?: number;
  /** The largest file that the process may write, in blocks of 512 bytes. */
  readonly fileBlocks?: number;
}

/** The address that a starting `rachuba` prints. */
export function printedUrl({ child, output, finished }: ReturnType<typeof spawnRachuba>) {
  return new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => output.stdout.includes('\n') && resolve(output.stdout.trim()));
    finished.then(({ stderr }) => reject(new Error(`The app did not start: ${stderr}`)), reject);
  });
}

export async function startApp(options: AppOptions = {}) {
  const folder = options.folder ?? (await mkdtemp(join(tmpdir(), 'rachuba-app-')));
  const port = String(options.port ?? 0);
  const running = spawnRachuba(
    ['--browser', '--no-open', '--data', folder, '--port', port],
    {},
    options.fileBlocks,
  );
  const url = await printedUrl(running);
  return {
    /** With the token. A `#fragment` may be added. */
    url,
    port: Number(new URL(url).port),
    folder,
    process: running.child,
    /** Answers once the process has gone and the folder is free. SIGKILL plays a power cut. */
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      running.child.kill(signal);
      const result = await running.finished;
      if (!options.folder) await rm(folder, { recursive: true, force: true });
      return result;
    },
  };
}
