/** The till, in a shop of many items with a simulated POSNET printer on loopback. */
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { openShop } from '../e2e/support/shop';
import { hostOnTcp } from '../support/printer-hosts';
import { launch, runOn, type Firm } from './firm';
import { timeInput } from './stopwatch';

const RECEIPTS = 15;
const LINES = 8;

function eanOf(index: number) {
  const digits = `590${String(index).padStart(9, '0')}`;
  const sum = Array.from(digits, (digit, place) => Number(digit) * (place % 2 === 0 ? 1 : 3));
  return digits + ((10 - (sum.reduce((total, one) => total + one) % 10)) % 10);
}

const nameOf = (index: number) => `Towar próbny nr ${index}.`;

async function timeScan(page: Page, index: number) {
  await page.keyboard.type(eanOf(index));
  const isShown = (name: string) => document.querySelector('ol')?.textContent.includes(name);
  return timeInput(page, () => page.keyboard.press('Enter'), isShown, nameOf(index));
}

/** The page and this process read the same system clock. */
async function timePayment(page: Page, printer: PrinterSimulator) {
  const now = () => performance.timeOrigin + performance.now();
  await page.keyboard.press('F12');
  await page.getByLabel('Kwota od klienta').waitFor();
  // The customer takes a moment to pay.
  await page.waitForTimeout(400);
  let [firstByte, opening] = [0, 0];
  printer.cable.onNextByte = () => (firstByte = now());
  printer.before('trinit', () => (opening = now()));
  await page.keyboard.press('Enter');
  await page.getByText('Wydrukowano paragon').waitFor();
  const pressed = await page.evaluate(() => performance.timeOrigin + stopwatch.lastInput);
  return { firstByte: firstByte - pressed, opening: opening - pressed };
}

export async function measureTill(items: number, root: string) {
  const firm: Firm = { size: items, folder: join(root, `shop-${items}`) };
  const printer = new PrinterSimulator('posnet');
  const hosted = await hostOnTcp(printer);
  const samples = { tillScan: [] as number[], tillPay: [] as number[], tillOpen: [] as number[] };
  try {
    await runOn(
      firm,
      'init',
      '--name',
      'Sklep próbny',
      '--nip',
      '1111111111',
      '--regime',
      'ledger',
    );
    const goods = Array.from({ length: items }, (_, index) => ({
      name: nameOf(index),
      ean: eanOf(index),
      rate: ['23', '8', '5'][index % 3]!,
      price: `${1 + (index % 60)},99`,
      quickKey: index < 12 ? String(index + 1) : '',
    }));
    const link = { protocol: 'posnet', link: hosted.link } as const;
    await openShop({ folder: join(firm.folder, 'data') }, { printer: link, goods });
    const { page, close } = await launch(firm, '#/checkout', '[data-full-screen]');
    try {
      await page.waitForResponse('**/host/checkJournal');
      await page.getByText('Drukarka gotowa').waitFor();
      for (let scan = 1; scan <= RECEIPTS * LINES; scan++) {
        // A prime stride, so that no item is scanned twice and none is near the last.
        samples.tillScan.push(await timeScan(page, (scan * 7919) % items));
        if (scan % LINES !== 0) continue;
        const { firstByte, opening } = await timePayment(page, printer);
        samples.tillPay.push(firstByte);
        samples.tillOpen.push(opening);
      }
    } finally {
      await close();
    }
  } finally {
    await hosted.close();
  }
  if (printer.memory.receipts.length !== RECEIPTS) throw new Error('Some receipts are missing.');
  return samples;
}
