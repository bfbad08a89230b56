/** The `test` of every browser test. It fails on any console error or uncaught exception. */
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { install, type Installation } from './installation';
import { createProfile, type Profile } from './profile';
import { title } from './screen';

export { expect };

/** What the browser itself logs when the process has gone. */
export const PROCESS_GONE = /net::ERR_|Failed to fetch dynamically imported|Unable to preload CSS/;

interface Errors {
  watch(context: BrowserContext): void;
  allow(pattern: RegExp): void;
}

interface Fixtures {
  errors: Errors;
  /** An empty data folder. */
  app: Installation;
  /** A page on the dashboard of a new VAT payer with a full ledger. */
  firm: Page;
  /** A page on the dashboard of the demo firm. */
  demo: Page;
  profile: Profile;
}

export const test = base.extend<Fixtures>({
  errors: [
    async ({ context }, provide) => {
      const seen: string[] = [];
      const allowed: RegExp[] = [];
      const watch = (watched: BrowserContext) => {
        watched.on('weberror', (error) => seen.push(String(error.error().stack)));
        watched.on('console', (message) => message.type() === 'error' && seen.push(message.text()));
      };
      watch(context);
      await provide({ watch, allow: (pattern) => allowed.push(pattern) });
      expect(seen.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
  async app({ context }, provide) {
    const app = await install();
    await provide(app);
    // A page left open would complain that the process has gone.
    await Promise.all(context.pages().map((page) => page.close()));
    await app.remove();
  },
  async firm({ app, page }, provide) {
    await app.createFirm();
    await app.open(page);
    await expect(title(page)).toHaveText('Pulpit');
    await provide(page);
  },
  async demo({ app, page }, provide) {
    await app.open(page);
    await page.getByRole('button', { name: 'Otwórz firmę demonstracyjną' }).click();
    await expect(title(page)).toHaveText('Pulpit', { timeout: 60_000 });
    await provide(page);
  },
  async profile({ errors, app: _removedLater }, provide) {
    const profile = await createProfile((context) => errors.watch(context));
    await provide(profile);
    await profile.remove();
  },
});
