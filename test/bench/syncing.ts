/** A new desk joins through a real hub, and then hears of invoices issued on the first desk. */
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { openBooks } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { localDate } from '#shared/core/dates';
import { createIdSource } from '#shared/core/ids';
import { unwrap } from '#shared/core/result';
import { openServices } from '../../electron/services/services';
import { startApp } from '../support/app';
import { spawnHub } from '../support/hub';
import { dataOf, openBrowser, runOn, withCopy, type Firm } from './firm';
import type { Samples } from './results';
import { timed } from './statistics';
import { timeInput } from './stopwatch';

const RECEIVABLES = 'section[aria-label="Należności"]';
const INVOICES = 15;

/** From the click on "Dołącz" until the dashboard's figures are painted. */
async function timeJoining(page: Page, code: string) {
  await page.getByRole('button', { name: 'Dołącz do firmy z kodem' }).click();
  await page.getByLabel('Kod zaproszenia').fill(code);
  const watching = await page.evaluateHandle(() => {
    const seen = { steps: new Set<string>(), receivedAt: 0 };
    void stopwatch.until(() => {
      const bar = document.querySelector('[role="progressbar"]');
      if (bar) seen.steps.add(`${bar.ariaLabel} ${bar.ariaValueNow}`);
      if (seen.steps.size > 0 && !document.querySelector('[role="dialog"]'))
        seen.receivedAt ||= performance.now() - stopwatch.lastInput;
    });
    return seen;
  });
  const whole = await timeInput(
    page,
    () => page.getByRole('button', { name: 'Dołącz', exact: true }).click(),
    (selector) => document.querySelector(selector),
    RECEIVABLES,
  );
  const [steps, download] = await watching.evaluate((seen) => [seen.steps.size, seen.receivedAt]);
  if (steps! < 3) throw new Error('The new desk showed no progress.');
  return { newDesk: [whole], newDeskDownload: [download!] };
}

/** From the first desk's journal to the second's screen. Both are told to sync, so neither waits. */
async function timeInvoices(firm: Firm, page: Page) {
  const services = await openServices(dataOf(firm), 'write');
  const { host, identity } = services;
  const companyId = (await host.listCompanies())[0]!.id;
  const session = {
    deviceId: await identity.deskOf(companyId),
    actor: { name: 'bench', rights: 'all' as const },
    now: () => new Date(),
    newId: createIdSource(),
  };
  const books = await openBooks({ host, storage: createMemoryStorage(), companyId, session });
  const all = { accepted: 'all' } as const;
  const buyer = {
    name: 'Nabywca',
    kind: 'consumer',
    street: 'ul. Próbna 2',
    postalCode: '00-002',
    city: 'Warszawa',
  } as const;
  const invoice = {
    counterpartyId: unwrap(await books.execute('saveCounterparty', buyer, all)).id,
    issueDate: localDate(new Date()),
    lines: [{ name: 'Usługa', unit: 'szt.', quantity: '1', price: '100', rate: '23' }],
  };
  const samples = [];
  for (let count = 0; count <= INVOICES; count++) {
    unwrap(await books.execute('issueInvoice', invoice, all));
    const old = await page.locator(RECEIVABLES).textContent();
    await page.waitForTimeout(500);
    const travel = async () => {
      await host.syncNow(companyId);
      await page.evaluate(
        (seen) => {
          dispatchEvent(new Event('online'));
          return stopwatch.until(() => document.querySelector(seen.at)?.textContent !== seen.old);
        },
        { at: RECEIVABLES, old },
      );
    };
    samples.push(await timed(travel));
  }
  await services.close();
  // The first also loads the code of sync.
  return samples.slice(1);
}

export function measureSync(original: Firm): Promise<Samples> {
  return withCopy(original, async (firm) => {
    const second = { ...firm, folder: join(firm.folder, 'second') };
    const hub = await spawnHub('--data', join(firm.folder, 'hub'));
    const app = await startApp({ folder: dataOf(second) });
    try {
      await runOn(firm, 'sync', 'enable', '--hub', hub.url);
      const code = await runOn(firm, 'sync', 'invite');
      const { context, page } = await openBrowser(second);
      try {
        await page.goto(app.url);
        const joining = await timeJoining(page, code.trim());
        return { ...joining, syncOne: await timeInvoices(firm, page) };
      } finally {
        await context.close();
      }
    } finally {
      await Promise.all([app.stop(), hub.stop()]);
    }
  });
}
