/** A demo firm of a given size, made and opened the way a user would. */
import { spawnSync } from 'node:child_process';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { sealDesk } from '../../electron/services/identity';
import { openServices } from '../../electron/services/services';
import { startApp } from '../support/app';
import { chromiumLaunchOptions } from '../support/chromium';
import { outputOf } from '../support/cli';
import { median, timed } from './statistics';
import { installStopwatch } from './stopwatch';

export interface Firm {
  readonly size: number;
  readonly folder: string;
  /** Kept from launch to launch, because IndexedDB belongs to the origin. */
  port?: number;
}

export const DASHBOARD = 'section[aria-label="Należności"]';

export const dataOf = (firm: Firm) => join(firm.folder, 'data');

export function runOn(firm: Firm, ...words: string[]) {
  return outputOf(...words, '--data', dataOf(firm));
}

export async function createFirm(size: number, root: string): Promise<Firm> {
  const firm = { size, folder: join(root, String(size)) };
  await runOn(firm, 'demo', '--documents', String(size), '--seed', '1');
  return firm;
}

/** Lends a copy of the firm, its IndexedDB included, to work that would change it. */
export async function withCopy<Value>(firm: Firm, work: (copy: Firm) => Promise<Value>) {
  const folder = `${firm.folder}-copy`;
  await cp(firm.folder, folder, { recursive: true });
  // Left alone, the copy would be a new desk, with none of the firm's series and tills.
  const { host } = await openServices(dataOf(firm), 'read');
  for (const { id } of await host.listCompanies())
    await sealDesk(join(folder, 'data'), id, await host.describeDesk(id));
  // Otherwise the disk would still be writing the copy while the work is timed.
  spawnSync('sync');
  return work({ ...firm, folder }).finally(() => rm(folder, { recursive: true }));
}

export function hasLedger() {
  return spawnSync('ledger', ['--version']).status === 0;
}

/** Answers with a function that times one run of `ledger bal` on the firm's books. */
export async function prepareLedger(firm: Firm) {
  const journal = join(firm.folder, 'books.journal');
  await runOn(firm, 'export', 'journal', '--out', journal);
  const balance = () => {
    const { status, stderr } = spawnSync('ledger', ['-f', journal, 'bal']);
    if (status !== 0) throw new Error(`ledger failed: ${stderr.toString()}`);
  };
  balance();
  return async () => median([await timed(balance), await timed(balance), await timed(balance)]);
}

export async function openBrowser(firm: Firm) {
  const context = await chromium.launchPersistentContext(join(firm.folder, 'profile'), {
    ...chromiumLaunchOptions(),
    viewport: { width: 1366, height: 768 },
    locale: 'pl-PL',
  });
  const page = context.pages()[0]!;
  await installStopwatch(page);
  // Chromium goes on starting its own parts for a moment after it reports that it is ready.
  await page.waitForTimeout(1000);
  return { context, page };
}

/**
 * Starts a new Chromium, and then times from starting `rachuba` until the dashboard's figures are
 * painted. Nothing is in memory but the system's file cache.
 */
export async function launch(firm: Firm, fragment = '', shown = DASHBOARD) {
  const { context, page } = await openBrowser(firm);
  const started = Date.now();
  const app = await startApp({ folder: dataOf(firm), port: firm.port });
  firm.port = app.port;
  await page.goto(app.url + fragment, { waitUntil: 'commit' });
  const painted = await page.evaluate(async (selector) => {
    await stopwatch.until(() => document.querySelector(selector));
    return Date.now();
  }, shown);
  return {
    page,
    startTime: painted - started,
    close: async () => {
      await context.close();
      await app.stop();
    },
  };
}
