import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { submit } from './support/documents';
import { download } from './support/downloads';
import { addSupplier, startPurchase } from './support/purchases';
import { button, dialog, expectText, panel } from './support/screen';
import { expect, PROCESS_GONE, test } from './support/test';

const XML = '<?xml version="1.0"?><Faktura><P_2>Żółć/1</P_2></Faktura>';

const scans = (page: Page) => panel(page, 'Skany');
const scan = (page: Page, name: string) =>
  scans(page).getByRole('listitem').filter({ hasText: name });

/** Answers whether the page kept the browser from opening the file. */
function drop(page: Page, name: string, content: Buffer, padding = 0) {
  return page.locator('h1').evaluate(
    (target, file) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([new Uint8Array(file.bytes), new Uint8Array(file.padding)], file.name),
      );
      return ['dragover', 'drop'].every(
        (type) =>
          !target.dispatchEvent(
            new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }),
          ),
      );
    },
    { name, padding, bytes: [...content] },
  );
}

async function choose(page: Page, files: Record<string, Buffer>) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Dodaj plik').press('Enter'),
  ]);
  await chooser.setFiles(
    Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'application/pdf' })),
  );
}

test('scans stay with a draft and its document, across restarts @long', async ({
  firm: page,
  app,
  errors,
}) => {
  errors.allow(PROCESS_GONE);
  const restart = async () => {
    const { hash } = new URL(page.url());
    await app.stop('SIGKILL');
    await page.goto('about:blank');
    await app.open(page, hash);
  };
  const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 200, height: 260 } });
  expect(await drop(page, 'zabłąkany.png', picture)).toBe(true);

  await addSupplier(page, 'firm');
  await startPurchase(page, 'firm', { 'Numer faktury': 'H/1' }, { Netto: '100' });
  await drop(page, 'zdjęcie.pdf', picture);
  await expectText(scan(page, 'zdjęcie.pdf'), 'PNG');
  await expect
    .poll(async () =>
      Object.values(await app.contents()).some((text) => text.includes('"scans\\":[{')),
    )
    .toBe(true);
  await restart();
  await expect(scan(page, 'zdjęcie.pdf').locator('img')).toBeVisible();
  await submit(page, 'Zapisz zakup');

  const pdf = await download(page, () => button(page, 'PDF').click());
  await choose(page, {
    'notatka.pdf': Buffer.from('To tylko tekst'),
    'faktura.pdf': pdf,
    'faktura.xml': Buffer.from(XML),
  });
  await expectText(scans(page).getByRole('alert'), '„notatka.pdf” nie jest plikiem PDF');
  await drop(page, 'ogromny.pdf', Buffer.from('%PDF-1.7'), 20 * 1024 * 1024);
  await expectText(scans(page).getByRole('alert'), '„ogromny.pdf” ma ponad 20 MB');
  await expect(scans(page).getByRole('listitem')).toHaveCount(3);

  await restart();
  await expect(scan(page, 'faktura.pdf').locator('img')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await scans(page).getByText('faktura.xml').click();
  await expectText(dialog(page), XML);
  await button(dialog(page), 'Zamknij').click();
  await scans(page).getByText('zdjęcie.pdf').click();
  await expect(dialog(page).getByRole('img', { name: 'zdjęcie.pdf' })).toHaveJSProperty(
    'naturalWidth',
    200,
  );
  expect(await download(page, () => button(page, 'Zapisz kopię').click())).toEqual(picture);
  await button(dialog(page), 'Zamknij').click();

  const pathOf = async (content: Buffer | string) => {
    const hash = createHash('sha256').update(content).digest('hex');
    return (await app.files()).find((path) => path.endsWith(hash));
  };
  await button(page, 'Odłącz faktura.xml').click();
  await page.getByRole('menuitem').click();
  await expect(scan(page, 'faktura.xml')).toBeHidden();
  expect(await pathOf(XML)).toBeDefined();

  await rm((await pathOf(picture))!);
  await page.reload();
  await expectText(scan(page, 'zdjęcie.pdf'), 'Pliku brakuje');
  await drop(page, 'zdjęcie.png', picture);
  await expect(scan(page, 'zdjęcie.pdf').locator('img')).toBeVisible();
});
