import type { Page } from '@playwright/test';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { hostOnSerialPort, hostOnTcp } from '../support/printer-hosts';
import type { Installation } from './support/installation';
import { button, dialog, expectText, panel, run, title } from './support/screen';
import { basketLines, CODES, due, keyboardOf, lastSale } from './support/shop';
import { openShop, paidAmount, printerLight } from './support/shop';
import { expect, PROCESS_GONE, test as base } from './support/test';

type Protocol = 'posnet' | 'thermal';
type Hosting = typeof hostOnTcp | typeof hostOnSerialPort;

async function openTill(app: Installation, page: Page, protocol: Protocol, hostOn: Hosting) {
  const printer = new PrinterSimulator(protocol);
  const hosted = await hostOn(printer);
  await app.createFirm();
  await openShop(app, { printer: { protocol, link: hosted.link } });
  await app.open(page, '#/checkout');
  await expect(printerLight(page)).toHaveText('Drukarka gotowa');
  return { printer, close: () => hosted.close(), ...(await keyboardOf(page)) };
}

type Till = Awaited<ReturnType<typeof openTill>>;

const test = base.extend<{ till: (protocol: Protocol, hostOn: Hosting) => Promise<Till> }>({
  async till({ app, page }, provide) {
    let opened: Till | undefined;
    await provide(async (...link) => (opened = await openTill(app, page, ...link)));
    await page.close();
    await app.stop();
    await opened?.close();
  },
});

/** The gross of each receipt, in grosze: in the printer's memory, and in the books' journal. */
async function expectSold(app: Installation, { printer }: Till, totals: number[]) {
  const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);
  expect(printer.memory.receipts.map(({ gross }) => sum(gross))).toEqual(totals);
  const journal = (await app.contents())[await app.journalPath()]!;
  expect(journal.match(/"name":"bookReceipt"/g) ?? []).toHaveLength(totals.length);
}

async function sellWholeBasket(app: Installation, page: Page, till: Till) {
  const { printer, scan, press } = till;
  await scan(CODES.bread, CODES.bread, CODES.unknown, CODES.cheese);
  await press('3*');
  await scan(CODES.water);
  await press('kawa{Enter}{F4}10{Enter}{F6}526-025-02-74{Enter}');
  await expect(page.getByRole('alert')).toContainText(`Nieznany kod: ${CODES.unknown}`);
  await page.reload();
  await expect(basketLines(page)).toContainText(['2 szt.', '0,754 kg', '3 szt.', 'Rabat 10%']);

  // Neither a short code nor the second Enter of its scanner may pass for money.
  await press('{F12}2');
  await scan('200{Enter}');
  await expect(basketLines(page)).toHaveCount(5);
  await expect(paidAmount(page)).toHaveValue('2');
  // 12,98 + 24,81 + 6,87 + 17,09 + 5,90, and 1,50 of deposits
  await expect(due(page)).toHaveText('69,15 zł');
  await press('0{F9}50{Enter}');
  await scan(CODES.coffee);

  await expectText(lastSale(page), 'Wydrukowano paragon na 69,15', 'Reszta 0,85');
  await expect(basketLines(page)).toContainText(['Kawa mielona']);
  expect(printer.refusals).toEqual([]);
  expect(printer.memory.receipts).toMatchObject([
    { gross: [2396, 590, 3779, 0, 0, 0, 0], buyerNip: '5260250274', change: [{ amount: 85 }] },
  ]);
  expect(printer.paper.join('\n')).toMatch(/Ser żółty +0,754 kg x32,90 24,81C/);
  await expectSold(app, till, [6765]);
}

test('a basket goes from the scanner to the printer and the books', async ({ app, page, till }) => {
  await sellWholeBasket(app, page, await till('posnet', hostOnTcp));
});

for (const protocol of ['posnet', 'thermal'] as const) {
  const [line, close] = protocol === 'posnet' ? ['trline', 'trend'] : ['$l', '$y'];

  test.describe(`${protocol} on a serial port`, { tag: '@long' }, () => {
    test('prints what was scanned', async ({ app, page, till }) => {
      await sellWholeBasket(app, page, await till(protocol, hostOnSerialPort));
    });

    test('a pulled cable, a reload and a crash sell nothing twice', async ({
      app,
      page,
      till,
      errors,
    }) => {
      errors.allow(PROCESS_GONE);
      const opened = await till(protocol, hostOnSerialPort);
      const { printer, scan, press } = opened;
      printer.after(close, () => printer.cable.pull());
      await scan(CODES.bread);
      await press('{F12}{F9}');
      const waiting = page.getByRole('alert').filter({ hasText: 'czeka na odpowiedź drukarki' });
      await expect(waiting).toContainText('Sprawdź kabel', { timeout: 60_000 });
      await scan(CODES.coffee);
      await press('{F12}');
      await expect(page.getByText('Najpierw dokończ poprzedni wydruk')).toBeVisible();

      await app.stop('SIGKILL');
      await page.goto('about:blank');
      await app.open(page, '#/checkout');
      await expect(waiting).toBeVisible();
      await expect(basketLines(page)).toContainText(['Kawa mielona']);
      printer.cable.plugIn();
      await expect(waiting).toBeHidden({ timeout: 60_000 });
      await press('{F12}{Enter}');
      await expectText(lastSale(page), 'Wydrukowano paragon na 18,99');
      await expectSold(app, opened, [649, 1899]);
    });

    test('the basket waits for a new roll of paper', async ({ app, page, till }) => {
      const opened = await till(protocol, hostOnSerialPort);
      const { printer, scan, press } = opened;
      printer.after(line, () => printer.runOutOfPaper());
      await scan(CODES.bread, CODES.coffee);
      await press('{F12}{Enter}');
      await expect(page.getByRole('alert')).toContainText('Załóż nową rolkę', { timeout: 60_000 });
      await expect(page.getByRole('list', { name: 'czekający' })).toContainText('Kawa mielona');
      printer.loadPaper();
      await button(page, 'Drukuj ponownie').click();
      await expectText(lastSale(page), 'Wydrukowano paragon na 25,48');
      await expectSold(app, opened, [2548]);
    });
  });
}

test(
  'a rate that the printer lacks points at its line',
  { tag: '@long' },
  async ({ app, page, till }) => {
    const opened = await till('thermal', hostOnTcp);
    opened.printer.setRates([23, null, 5]);
    await opened.scan(CODES.bread, '200', CODES.coffee);
    await opened.press('{F12}{Enter}');
    await expect(page.getByRole('alert')).toContainText('drukarka nie ma stawki VAT 8%');
    await opened.press('{F10}');
    await expect(basketLines(page).and(page.locator('[aria-current]'))).toContainText('Gazeta');
    await opened.press('{Delete}{F12}{Enter}');
    await expectText(lastSale(page), 'Wydrukowano paragon na 25,48', 'Reszta 5,90');
    await expectSold(app, opened, [2548]);
  },
);

test(
  'the cashier is asked when another printer answers',
  { tag: '@long' },
  async ({ app, page, till }) => {
    const opened = await till('posnet', hostOnTcp);
    const { printer, scan, press } = opened;
    printer.after('trend', () => {
      printer.cyclePower();
      printer.memory.deviceNumber = 'SYM0000000002';
    });
    await scan(CODES.bread);
    await press('{F12}{Enter}');
    await expect(page.getByRole('alert')).toContainText('czy jest na papierze?', {
      timeout: 60_000,
    });
    await press('{F9}');
    await expectText(lastSale(page), 'Wydrukowano paragon na 6,49');
    await expectSold(app, opened, [649]);
  },
);

test(
  'a scan reaches the basket from a button and from a form',
  { tag: '@long' },
  async ({ page, till }) => {
    const { scan } = await till('posnet', hostOnTcp);
    await button(page, 'Wyjdź').focus();
    await scan(CODES.bread);
    await button(page, 'Menu').click();
    await page.getByRole('menuitem', { name: 'Wpłata lub wypłata' }).click();
    const amount = dialog(page).getByLabel('Kwota');
    await amount.fill('15');
    await scan(CODES.coffee);
    await expect(amount).toHaveValue('15');
    await button(dialog(page), 'Anuluj').click();
    await expect(basketLines(page)).toContainText(['Chleb żytni', 'Kawa mielona']);
  },
);

test('training needs no set-up, works by touch and books nothing', async ({ app, firm: page }) => {
  const journal = async () => (await app.contents())[await app.journalPath()];
  const before = await journal();
  await run(page, 'Kasa: tryb szkoleniowy', 'Tryb szkoleniowy');
  for (const key of ['3', 'Razy', 'Bułka kajzerka 0,89', 'Jabłka 4,50', '0', ',', '5', 'Enter'])
    await button(page, key).click();
  await button(page, 'Zapłać').click();
  await page.getByRole('button', { name: 'Gotówka 10,00' }).click();
  await expectText(lastSale(page), 'Wydrukowano paragon na 4,92', 'Reszta 5,08');
  await expectText(
    panel(page, 'Papier drukarki szkoleniowej'),
    'PARAGON NIEFISKALNY',
    'SUMA PLN 4,92',
  );
  await button(page, 'Wyjdź').click();
  await expect(title(page)).toHaveText('Pulpit');
  expect(await journal()).toBe(before);
});
