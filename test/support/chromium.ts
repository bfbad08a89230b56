/**
 * The Chromium that browser tests drive: the one that RACHUBA_CHROMIUM names, else one on the PATH,
 * else the Linux build inside @sparticuz/chromium. RACHUBA_CHROMIUM=bundled asks for the last.
 */
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from '@playwright/test';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Tests never need the network, so Chromium is kept from calling home. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** A command may be there and not work, like the stub that Ubuntu leaves for its snap. */
function starts(path: string): boolean {
  try {
    execFileSync(path, ['--version'], { stdio: 'ignore', timeout: 30_000 });
    return true;
  } catch {
    return false;
  }
}

function findOnPath(): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(
    (path) => fs.existsSync(path) && starts(path),
  );
}

/** Unpacked aside and then renamed, so that another test process never sees half a browser. */
function unpackBundled(): string {
  const source = join(MODULES, '@sparticuz', 'chromium');
  const { version } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'));
  const target = join(MODULES, '.cache', `chromium-${version}`);
  if (fs.existsSync(target)) return target;

  const aside = `${target}.${process.pid}`;
  const unpack = (name: string) => brotliDecompressSync(fs.readFileSync(join(source, 'bin', name)));
  fs.mkdirSync(aside, { recursive: true });
  fs.writeFileSync(join(aside, 'chromium'), unpack('chromium.br'), { mode: 0o755 });
  for (const archive of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-xf', '-', '-C', aside], { input: unpack(archive) });
  }
  fs.writeFileSync(
    join(aside, 'fonts.conf'),
    `<fontconfig><dir>${target}/fonts</dir><cachedir>${target}/font-cache</cachedir></fontconfig>`,
  );
  try {
    fs.renameSync(aside, target);
  } catch (error) {
    fs.rmSync(aside, { recursive: true });
    if (!fs.existsSync(target)) throw error;
  }
  return target;
}

/** For `chromium.launch` and `chromium.launchPersistentContext`. */
export function chromiumLaunchOptions(): LaunchOptions {
  const setting = process.env['RACHUBA_CHROMIUM'] || findOnPath() || 'bundled';
  if (setting !== 'bundled') return { executablePath: setting, args: QUIET_FLAGS };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    return { channel: 'chrome', args: QUIET_FLAGS };
  }
  const folder = unpackBundled();
  return {
    executablePath: join(folder, 'chromium'),
    args: QUIET_FLAGS,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}
