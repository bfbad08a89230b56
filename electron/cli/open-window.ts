import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { phrase, type Phrase } from '#shared/core/phrase';
import { electronPackageFolder, obtainElectron } from './electron-binary';
import { say, type Context } from './terminal';

/** The folder of package.json, seen from the bundle in dist/electron. */
const APP_FOLDER = fileURLToPath(new URL('../..', import.meta.url));
const DOWNLOAD_MILLISECONDS = 180_000;
/** Electron that lacks a library or may not use its sandbox gives up well within this. */
const START_MILLISECONDS = 10_000;
const MISSING_LIBRARY = 127;

const DOWNLOADING = phrase(
  'Pobieranie Electrona (jednorazowo, najwyżej 3 minuty; --browser to pomija)…',
  'Downloading Electron (once, for at most 3 minutes; --browser skips this)…',
);
const NO_DISPLAY = phrase(
  'Brak ekranu dla okna Electrona, więc Rachuba otworzy się w przeglądarce.',
  'There is no display for an Electron window, so Rachuba opens in the browser.',
);
const NO_ELECTRON = phrase(
  'Electron nie jest tu dostępny, więc Rachuba otworzy się w przeglądarce.',
  'Electron is not available here, so Rachuba opens in the browser.',
);

/** Answers false if it never got going. */
async function runElectron(binary: string, dataFolder: string): Promise<boolean> {
  // Editors built on Electron set this in their terminals. It would start plain Node instead.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [APP_FOLDER, `--data=${dataFolder}`], { env, stdio: 'inherit' });
  const started = performance.now();
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    await once(child, 'close');
  } catch {
    return false;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
  if (child.killed) return true;
  const broke = child.exitCode === null || child.exitCode === MISSING_LIBRARY;
  if (broke && performance.now() - started < START_MILLISECONDS) return false;
  process.exitCode = child.exitCode === 0 ? 0 : 1;
  return true;
}

/** Runs the app in Electron until it is closed, or answers with the reason why it cannot. */
export async function openInWindow(context: Context): Promise<Phrase | null> {
  const { env, platform } = process;
  if (platform === 'linux' && !env['DISPLAY'] && !env['WAYLAND_DISPLAY']) return NO_DISPLAY;
  const binary = await obtainElectron({
    packageFolder: electronPackageFolder(),
    environment: env,
    downloadMilliseconds: DOWNLOAD_MILLISECONDS,
    onDownload: () => say(context, DOWNLOADING),
  });
  return binary !== null && (await runElectron(binary, context.dataFolder)) ? null : NO_ELECTRON;
}
