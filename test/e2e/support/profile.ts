/** A browser that keeps its profile on disk, so that IndexedDB outlives it. */
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContext } from '@playwright/test';
import { chromiumLaunchOptions } from '../../support/chromium';

export type Profile = Awaited<ReturnType<typeof createProfile>>;

export async function createProfile(onLaunch: (context: BrowserContext) => void) {
  const folder = await mkdtemp(join(tmpdir(), 'rachuba-profile-'));
  let context: BrowserContext | undefined;
  let processId = 0;
  return {
    async launch() {
      context = await chromium.launchPersistentContext(folder, chromiumLaunchOptions());
      onLaunch(context);
      const session = await context.browser()!.newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      processId = processInfo.find(({ type }) => type === 'browser')!.id;
      return context.pages()[0] ?? context.newPage();
    },
    close: async () => context?.close(),
    /** The browser leads a process group, so its renderers and its storage die with it. */
    async kill() {
      const closed = once(context as unknown as NodeJS.EventEmitter, 'close');
      process.kill(-processId, 'SIGKILL');
      await closed;
    },
    deleteIndexedDb: () => rm(join(folder, 'Default', 'IndexedDB'), { recursive: true }),
    async remove() {
      await context?.close();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
