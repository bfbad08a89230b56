/** What a user does, each answering with its samples in milliseconds. */
import type { Page } from '@playwright/test';
import { timeInput } from './stopwatch';

/** A person's pause between two actions, in which the page finishes what it does in the background. */
const PAUSE = 120;

async function open(page: Page, path: string, ready: string) {
  await page.evaluate((hash) => (location.hash = hash), path);
  await page.locator(ready).first().waitFor();
  await page.waitForTimeout(PAUSE * 3);
}

const LIST = 'table[role="grid"][aria-busy="false"]';
const year = new Date().getFullYear();
const monthsSoFar = new Date().getMonth() + 1;
const twoDigits = (count: number) => String(count).padStart(2, '0');
const lastDay = (month: number) => new Date(Date.UTC(year, month, 0)).toISOString().slice(0, 10);

/** From stepping to a period not seen before until its rows and its totals are on screen. */
async function timePeriodStep(page: Page) {
  const button = page.getByRole('button', { name: 'Poprzedni okres' });
  await button.focus();
  const before = await page.locator('tfoot').innerText();
  const time = await timeInput(
    page,
    () => page.keyboard.press('Enter'),
    ({ list, old }) => {
      const totals = document.querySelector(`${list} tfoot`)?.textContent ?? '…';
      const squeezed = totals.replace(/\s/g, '');
      return !totals.includes('…') && squeezed !== old.replace(/\s/g, '');
    },
    { list: LIST, old: before },
  );
  await page.waitForTimeout(PAUSE);
  return time;
}

async function stepBack(page: Page, path: string, firstMonth: number, span: number) {
  const period = `from=${year}-${twoDigits(firstMonth)}-01&to=${lastDay(firstMonth + span - 1)}`;
  await open(page, `${path}?${period}`, LIST);
  const samples = [];
  for (let month = firstMonth; month > span; month -= span)
    samples.push(await timePeriodStep(page));
  return samples;
}

export async function trialBalance(page: Page) {
  const quarterStart = monthsSoFar - ((monthsSoFar - 1) % 3);
  return [
    ...(await stepBack(page, '/reports/trial-balance', monthsSoFar, 1)),
    ...(await stepBack(page, '/reports/trial-balance', quarterStart, 3)),
  ];
}

export async function listPage(page: Page) {
  const samples = [];
  for (const list of ['/sales', '/purchases', '/payments', '/reports/vat-sales']) {
    samples.push(...(await stepBack(page, list, monthsSoFar, 1)));
  }
  return samples;
}

/** A common name, an invoice number, an amount, and a word that nothing holds. */
const SEARCHES = ['hotel wzor', `fv/12/01/${year}`, '1234,5', 'qzx'];

async function typeSearches(page: Page, box: string, busy: string) {
  const samples = [];
  for (const search of SEARCHES) {
    for (let length = 1; length <= search.length; length++) {
      const time = await timeInput(
        page,
        () => page.keyboard.press(search[length - 1]!),
        (wanted) =>
          document.querySelector<HTMLInputElement>(wanted.box)?.value === wanted.text &&
          document.querySelector(wanted.busy) === null,
        { box, busy, text: search.slice(0, length) },
      );
      samples.push(time);
      await page.waitForTimeout(PAUSE);
    }
    await page.locator(box).clear();
    await page.waitForTimeout(PAUSE * 3);
  }
  return samples;
}

export async function listSearch(page: Page) {
  await open(page, '/sales?period=all', LIST);
  await page.keyboard.press('/');
  await page.waitForTimeout(PAUSE * 3);
  return typeSearches(page, '[role="searchbox"]', 'main [aria-busy="true"]');
}

export async function paletteSearch(page: Page) {
  await open(page, '/', 'section[aria-label="Należności"]');
  await page.keyboard.press('Control+K');
  await page.waitForTimeout(PAUSE * 3);
  const samples = await typeSearches(
    page,
    '[role="dialog"] input',
    '[role="dialog"] [aria-busy="true"]',
  );
  await page.keyboard.press('Escape');
  return samples;
}

const INVOICES_A_ROUND = 20;

/** From Ctrl+Enter on a filled form until the screen gives the new invoice's number. */
export async function issuing(page: Page) {
  await open(page, '/sales?search=fv+hotel+wzor', LIST);
  await page.locator('tbody tr').first().click();
  await page.getByRole('button', { name: 'Koryguj' }).waitFor();
  const copied = page.url().split('/').at(-1)!;
  const samples = [];
  for (let count = 0; count < INVOICES_A_ROUND; count++) {
    await open(page, `/sales/new?copy=${copied}`, 'input[name="lines.0.name"]');
    const number = await page.getByLabel('Otrzyma numer').inputValue();
    const time = await timeInput(
      page,
      () => page.keyboard.press('Control+Enter'),
      (text) => document.body.textContent.includes(text),
      `Wystawiono fakturę ${number}`,
    );
    samples.push(time);
    await page.getByRole('button', { name: 'Koryguj' }).waitFor();
  }
  return samples;
}
