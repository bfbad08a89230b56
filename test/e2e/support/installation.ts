/** One data folder, and the process that serves it, which a test may stop and start again. */
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { startApp } from '../../support/app';
import { outputOf } from '../../support/cli';
import { FIRM } from './samples';

export type Installation = Awaited<ReturnType<typeof install>>;

export async function install() {
  const folder = await mkdtemp(join(tmpdir(), 'rachuba-e2e-'));
  let running: Awaited<ReturnType<typeof startApp>> | undefined;
  let port = 0;

  const command = (...parameters: string[]) => outputOf(...parameters, '--data', folder);

  async function files() {
    const entries = await readdir(join(folder, 'companies'), {
      recursive: true,
      withFileTypes: true,
    });
    return entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name));
  }

  /** Always on the same port, so that the browser finds its IndexedDB again. */
  async function start(options: { fileBlocks?: number } = {}) {
    running ??= await startApp({ folder, port, ...options });
    port = running.port;
    return running.url;
  }

  async function stop(signal?: NodeJS.Signals) {
    const stopping = running;
    running = undefined;
    await stopping?.stop(signal);
  }

  return {
    folder,
    start,
    stop,
    command,
    files,
    createFirm: (...more: string[]) =>
      command(
        'init',
        ...Object.entries({
          '--name': FIRM.name,
          '--nip': FIRM.nip,
          '--regime': 'ledger',
          '--address': `${FIRM.street}, ${FIRM.postalCode} ${FIRM.city}`,
          '--bank-account': FIRM.iban,
        }).flat(),
        ...more,
      ),
    /** Loads the app afresh, starting the process if it is not running. */
    async open(page: Page, fragment = '') {
      await page.goto((await start()) + fragment);
    },
    journalPath: async () => (await files()).find((path) => path.endsWith('.jsonl'))!,
    /** The content of every file of every company, by path. */
    async contents() {
      const read = async (path: string) => [path, await readFile(path, 'latin1')] as const;
      // A temporary file may be renamed before it can be read.
      const lasting = (await files()).filter((path) => !path.endsWith('.tmp'));
      return Object.fromEntries(await Promise.all(lasting.map(read)));
    },
    async remove() {
      await stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
