import { watch } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { addCounterparty, issueInvoice } from './support/documents';
import type { Installation } from './support/installation';
import { numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  expectRows,
  expectText,
  goTo,
  list,
  panel,
  sheet,
  title,
  type,
} from './support/screen';
import { expect, PROCESS_GONE, test } from './support/test';

// A loss that shows once in many runs is still a loss.
test.describe.configure({ retries: 0 });

const ROUNDS = 50;
const SEED = 20_261;

function randomFrom(seed: number) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Each invoice has a line with a name of its own, by which it is known in the journal. */
async function journalled(app: Installation) {
  const lines = (await readFile(await app.journalPath(), 'utf8')).split('\n').slice(0, -1);
  return lines.flatMap((line) => {
    const name = /Partia \d+/.exec(line)?.[0];
    return name ? [{ name, number: /"number":"([^"]+)"/.exec(line)![1]! }] : [];
  });
}

const trouble = (page: Page) => page.getByText(/nie odpowiada|Nie udało się pokazać/).first();

/**
 * An append takes a few milliseconds of an invoice's time, so chance alone would seldom hit it.
 * A third of the kills count from its request, and a third from the journal's file growing.
 */
async function killAtRandom(app: Installation, page: Page, journal: string, random: () => number) {
  const [aim, delay] = [random(), random()];
  const after = (longest: number) => new Promise((resolve) => setTimeout(resolve, delay * longest));
  if (aim < 1 / 3) await after(1200);
  else if (aim < 2 / 3) await page.waitForRequest('**/host/appendJournal').then(() => after(6));
  else {
    const watcher = watch(journal);
    await new Promise((resolve) => watcher.once('change', resolve));
    watcher.close();
  }
  await app.stop('SIGKILL');
}

test(
  `${ROUNDS} kills while issuing lose, repeat and skip no invoice`,
  { tag: '@long' },
  async ({ app, profile, errors }) => {
    test.setTimeout(600_000);
    errors.allow(PROCESS_GONE);
    // A page that outlives the process still holds the old token.
    errors.allow(/status of 401/);
    const random = randomFrom(SEED);
    const acknowledged: { name: string; number: string }[] = [];
    const fell = { betweenAppends: 0, beforeTheWrite: 0, afterTheWrite: 0, withTheBrowser: 0 };
    let count = 0;
    await app.createFirm();
    const journal = await app.journalPath();
    let page = await profile.launch();
    await app.open(page);
    await expect(title(page)).toHaveText('Pulpit');
    await addCounterparty(page);

    /** Answers whether the screen said that the invoice was issued. */
    async function awaitAnswer(name: string) {
      const issued = sheet(page)
        .filter({ hasText: name })
        .filter({ has: page.getByText(/FV\//) });
      await expect(issued.or(trouble(page)).first()).toBeVisible();
      if (!page.url().includes('#/documents/') || !(await issued.isVisible())) return false;
      acknowledged.push({ name, number: (await title(page).innerText()).replace('Faktura ', '') });
      return true;
    }

    // A fast disk leaves little time between the write and its answer, so that may take more kills.
    for (let round = 0; round < (fell.afterTheWrite > 0 ? ROUNDS : 3 * ROUNDS); round++) {
      let isAppendLost = false;
      page.removeAllListeners('requestfailed');
      page.on('requestfailed', (request) => {
        const wasSent = request.failure()?.errorText !== 'net::ERR_CONNECTION_REFUSED';
        isAppendLost ||= wasSent && request.url().endsWith('/appendJournal');
      });
      const killed = killAtRandom(app, page, journal, random);
      let name: string;
      do {
        name = `Partia ${++count}`;
        await page.evaluate(() => (location.hash = '/sales/new'));
        await type(page, `zol{Enter}${name}{Tab}{Tab}{Tab}100{Control+Enter}`);
      } while (await awaitAnswer(name));
      await killed;

      const isWritten = (await journalled(app)).some((invoice) => invoice.name === name);
      if (!isAppendLost) fell.betweenAppends++;
      else fell[isWritten ? 'afterTheWrite' : 'beforeTheWrite']++;

      const { hash } = new URL(page.url());
      const recovery = random();
      const starting = app.start();
      if (recovery < 0.2) {
        fell.withTheBrowser++;
        await profile.kill();
        page = await profile.launch();
      }
      const url = await starting;
      if (recovery > 0.6 && isAppendLost) {
        // The page stays as it is, gets the new token's cookie, and its user tries again.
        await page.request.get(url);
        await button(page, 'Wystaw fakturę').click();
        await expect(page).toHaveURL(/#\/documents\//);
        await expect(trouble(page)).toBeHidden();
        expect(await awaitAnswer(name)).toBe(true);
      } else if (isWritten) {
        await app.open(page, hash);
        expect(await awaitAnswer(name)).toBe(true);
      } else {
        await app.open(page, '#/items');
        await expect(title(page)).toHaveText('Towary i usługi');
      }
    }

    const invoices = await journalled(app);
    console.log({ invoices: invoices.length, acknowledged: acknowledged.length, ...fell });
    expect(invoices).toEqual(expect.arrayContaining(acknowledged));
    expect(invoices.map(({ number }) => number)).toEqual(
      invoices.map((_, index) => numbered(index + 1)),
    );
    expect(new Set(invoices.map(({ name }) => name)).size).toBe(invoices.length);
    expect(fell.afterTheWrite).toBeGreaterThan(0);
    expect(fell.betweenAppends).toBeGreaterThan(0);
    await goTo(page, 'Sprzedaż');
    await expectText(list(page), `Pozycji: ${invoices.length} `);
    expect(await app.command('verify')).toContain(`Documents checked: ${invoices.length}.`);
  },
);

test('a process that is down for a moment leaves no lasting alarm', async ({
  app,
  page,
  errors,
}) => {
  errors.allow(PROCESS_GONE);
  await app.createFirm();
  await page.route('**/host/checkJournal', (route) => route.abort(), { times: 1 });
  await page.route('**/host/deleteDraft', (route) => route.abort());
  const checkedAgain = page.waitForResponse('**/host/checkJournal');
  await app.open(page);
  await expect(title(page)).toHaveText('Pulpit');
  await addCounterparty(page);
  await issueInvoice(page);
  expect((await checkedAgain).ok()).toBe(true);
  await expect(trouble(page)).toBeHidden();
});

test('a copy whose answer was lost opens as the issued invoice after a reload', async ({
  app,
  firm: page,
  errors,
}) => {
  errors.allow(PROCESS_GONE);
  await addCounterparty(page);
  await issueInvoice(page);
  await chooseFromMenu(page, 'Więcej', 'Kopiuj do nowej faktury');
  await page.route('**/host/appendJournal', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await button(page, 'Wystaw fakturę').click();
  await expect(trouble(page)).toBeVisible();
  await page.reload();
  await expect(title(page)).toHaveText(`Faktura ${numbered(2)}`);
  expect(await app.command('verify')).toContain('Documents checked: 2.');
});

test('the books come back when IndexedDB is deleted, with the app closed or open', async ({
  app,
  profile,
}) => {
  await app.createFirm();
  let page = await profile.launch();
  await app.open(page);
  await expect(title(page)).toHaveText('Pulpit');
  await addCounterparty(page);
  await issueInvoice(page);

  await profile.close();
  await profile.deleteIndexedDb();
  page = await profile.launch();
  await app.open(page);
  await expectText(panel(page, 'Należności'), '123,00 zł');

  await page.evaluate(async () => {
    const [store] = await indexedDB.databases();
    const deleting = indexedDB.deleteDatabase(store!.name!);
    await new Promise((resolve) => deleting.addEventListener('success', resolve));
  });
  expect(await issueInvoice(page)).toBe(`Faktura ${numbered(2)}`);

  // "Clear site data" closes the connection with no warning.
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  expect(await issueInvoice(page)).toBe(`Faktura ${numbered(3)}`);
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), [numbered(3), numbered(2), numbered(1)]);
  await expectText(list(page), '300,00 369,00 369,00');
});
