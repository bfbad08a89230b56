/** Statements that pay a firm's open invoices, timed from the drop until the books have them. */
import type { Page } from '@playwright/test';
import { OWN_IBAN } from '#shared/books/demo/identity';
import { createRandom } from '#shared/books/demo/random';
import { localDate } from '#shared/core/dates';
import { mt940, type Line } from '../support/mt940';
import { accountOf, nameAtBank, titleFor } from '../support/untidy-writing';
import { runOn, type Firm } from './firm';
import { timeInput } from './stopwatch';

interface OpenItem {
  readonly number: string;
  readonly counterparty: string;
  readonly currency: string;
  readonly open: string;
}

const LEAST_MATCHED = 0.7;

async function dropAndBook(page: Page, text: string) {
  await page.evaluate(() => (location.hash = '/payments/statements/import'));
  await page.getByRole('button', { name: 'Wybierz pliki' }).waitFor();
  await page.waitForTimeout(500);
  const preview = await page.evaluate(async (content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([content], 'wyciag.sta'));
    const started = performance.now();
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
    const list = 'table[role="grid"][aria-busy="false"] tbody tr[id]';
    return (await stopwatch.until(() => document.querySelector(list))) - started;
  }, text);
  const matched = Number(/\d+/.exec(await page.getByText(/^Dopasowane/).innerText())?.[0]);
  // The next page reads the books, and a read waits until IndexedDB has the whole import.
  const booking = await timeInput(
    page,
    () => page.keyboard.press('Control+Enter'),
    (list) => !location.hash.includes('import') && document.querySelector(list),
    '[role="tabpanel"] table[role="grid"] tbody tr[id]',
  );
  return { time: preview + booking, matched };
}

/**
 * A firm has fewer open invoices than the benchmark has transfers, so each transfer pays an equal
 * part of one. A part payment is the matcher's longest path.
 */
export async function prepareImports(firm: Firm) {
  const { rows } = JSON.parse(await runOn(firm, 'report', 'open-items', '--format', 'json'));
  const debts = (rows as OpenItem[]).filter(
    ({ currency, open, number }) =>
      currency === 'PLN' && Math.abs(Number(open)) > 200 && !/^(OB|K[PW]|FK)/.test(number),
  );
  const names = [...new Set(debts.map(({ counterparty }) => counterparty))];
  const random = createRandom(1);
  const today = localDate(new Date());

  function nextLine(position: number, size: number): Line {
    const { number, counterparty, open } = debts[position % debts.length]!;
    const parts = Math.ceil(size / debts.length);
    const whole = Number(open.replace('.', ''));
    // A grosz short, so that the small file too is of part payments.
    const amount = Math.trunc(whole / parts) - Math.sign(whole);
    const day = 1 + Math.floor((position / size) * Number(today.slice(8)));
    return {
      date: today.slice(0, 8) + String(day).padStart(2, '0'),
      amount,
      title: titleFor(random, [number]),
      counterparty: nameAtBank(random, counterparty),
      counterpartyAccount: accountOf(
        `10201026${String(names.indexOf(counterparty)).padStart(16, '0')}`,
      ),
      reference: `R${position}`,
    };
  }

  return async (page: Page, size: number) => {
    const lines = Array.from({ length: size }, (_, position) => nextLine(position, size));
    const { time, matched } = await dropAndBook(page, mt940(OWN_IBAN, 0, lines));
    if (matched < size * LEAST_MATCHED)
      throw new Error(`Only ${matched} of ${size} transfers matched.`);
    return time;
  };
}
