/** E-invoices from the firm's suppliers and some new ones, timed from the drop until all are booked. */
import type { Page } from '@playwright/test';
import { demoIdentity, sampleNip } from '#shared/books/demo/identity';
import { localDate } from '#shared/core/dates';
import { at23, eInvoiceXml, row, tags } from '../support/e-invoices';
import { launch, withCopy, type Firm } from './firm';
import { timeInput } from './stopwatch';

const COUNT = 1000;
const SUPPLIERS = 100;
const LINES = 5;

function invoiceAt(position: number) {
  const today = localDate(new Date());
  const day = 1 + Math.floor((position / COUNT) * Number(today.slice(8)));
  const [price, place] = [100 + position, position % SUPPLIERS];
  const line = row({ P_8A: 'szt.', P_8B: '1', P_9A: `${price}`, P_11: `${price}`, P_12: '23' });
  const [net, vat, gross] = [100, 23, 123].map((part) => ((price * LINES * part) / 100).toFixed(2));
  return eInvoiceXml({
    number: `FS/${position}`,
    date: today.slice(0, 8) + String(day).padStart(2, '0'),
    // Every fifth is new to the firm.
    seller: sampleNip(place % 5 === 0 ? 8100 + place : 1 + place),
    buyer: demoIdentity({ seed: 1 }).nip,
    totals: at23(net, vat, gross),
    rest: line.repeat(LINES) + tags({ Platnosc: tags({ FormaPlatnosci: '6' }) }),
  });
}

const BADGE = 'nav a[href="#/ksef-inbox"] [class*="Badge-label"]';

async function dropAndBook(page: Page) {
  await page.evaluate(() => (location.hash = '/ksef-inbox'));
  await page.getByRole('button', { name: 'Zaksięguj gotowe' }).waitFor();
  await page.waitForTimeout(500);
  const before = Number(await page.locator(BADGE).innerText());
  const texts = Array.from({ length: COUNT }, (_, position) => invoiceAt(position));
  const dropping = await page.evaluate(
    async ({ contents, badge, total }) => {
      const dataTransfer = new DataTransfer();
      contents.forEach((text, index) => dataTransfer.items.add(new File([text], `${index}.xml`)));
      // Chromium takes in made-up files in the background, which files on a disk do not need.
      await dataTransfer.files[contents.length - 1].text();
      const started = performance.now();
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
      const isCounted = () => document.querySelector(badge)?.textContent === String(total);
      return (await stopwatch.until(isCounted)) - started;
    },
    { contents: texts, badge: BADGE, total: before + COUNT },
  );
  // The count is read from the books, and a read waits until IndexedDB has the whole batch.
  const booking = await timeInput(
    page,
    () => page.keyboard.press('z'),
    ({ badge, most }) => Number(document.querySelector(badge)?.textContent ?? 0) <= most,
    { badge: BADGE, most: before },
  );
  return { dropping, booking };
}

export function measureEInvoices(firm: Firm) {
  return withCopy(firm, async (copy) => {
    const { page, close } = await launch(copy);
    try {
      await page.waitForResponse('**/host/checkJournal');
      return await dropAndBook(page);
    } finally {
      await close();
    }
  });
}
