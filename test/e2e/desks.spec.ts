import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { startHub } from '../support/hub';
import {
  addCounterparty,
  issueInvoice,
  PLAIN_LINE,
  saveDialog,
  startInvoice,
  submit,
} from './support/documents';
import { inspect } from './support/inspect';
import { install, type Installation } from './support/installation';
import { numbered } from './support/samples';
import {
  button,
  dialog,
  expectText,
  field,
  goTo,
  line,
  list,
  panel,
  rows,
  title,
} from './support/screen';
import { expect, test as base } from './support/test';

const test = base.extend<{ second: Installation }>({
  async second({ app: _removedLater, context }, provide) {
    const second = await install();
    await provide(second);
    await Promise.all(context.pages().map((page) => page.close()));
    await second.remove();
  },
});

const go = (page: Page, path: string) => page.evaluate((hash) => void (location.hash = hash), path);

/** A firm with one invoice for 123,00 zł. Answers with its id. */
async function foundWithInvoice(app: Installation, page: Page) {
  await app.createFirm();
  await app.open(page);
  await expect(title(page)).toHaveText('Pulpit');
  await addCounterparty(page);
  await issueInvoice(page);
  const invoiceId = page.url().split('/').at(-1);
  await page.goto('about:blank');
  await app.stop();
  return invoiceId;
}

test('two desks work offline, meet, and resolve an invoice that both took payment for', async ({
  app,
  second,
  page: office,
  context,
}) => {
  const invoiceId = await foundWithInvoice(app, office);
  const hub = await startHub(join(app.folder, 'hub'));
  await app.command('sync', 'enable', '--hub', hub.url);
  await second.command('sync', 'join', (await app.command('sync', 'invite')).trim());
  await hub.stop();

  const shop = await context.newPage();
  const desks = [office, shop];
  await Promise.all([app.open(office), second.open(shop)]);
  for (const page of desks) {
    await expect(title(page)).toHaveText('Pulpit');
    await startInvoice(page);
    await submit(page, 'Wystaw fakturę');
    await go(page, `/documents/${invoiceId}`);
    await button(page, 'Dodaj płatność').click();
    await expect(field(page, 'Kwota')).toHaveValue('123,00');
    await submit(page, 'Zapisz płatność');
  }
  // What is being typed must outlive the arrival of the other desk's changes.
  await startInvoice(shop);

  await hub.start();
  try {
    for (const page of desks) await page.evaluate(() => dispatchEvent(new Event('online')));
    for (const page of desks)
      await expect(page.getByRole('link', { name: 'Konflikty 1' })).toBeVisible();
    await expect(field(line(shop, 1), 'Nazwa')).toHaveValue(PLAIN_LINE.Nazwa);

    const name = `Zapłacono dwa razy: ${numbered(1)}`;
    for (const page of desks) {
      await goTo(page, 'Sprzedaż');
      await expect(rows(list(page))).toHaveCount(3);
      await expectText(list(page), numbered(1), numbered(2));
      await expect(list(page)).toContainText(/FV\/[A-Z][A-Z\d]{3}\/1\//);
      await go(page, '/payments');
      await expect(rows(list(page))).toHaveCount(2);
      await goTo(page, 'Konflikty 1');
      await expectText(panel(page, name), 'o 123,00 zł za dużo');
    }
    expect(await panel(shop, name).innerText()).toBe(await panel(office, name).innerText());

    await inspect(shop);

    await shop.getByRole('button', { name: 'Cofnij nadmiar' }).click();
    for (const page of desks) await expect(page.getByText('Nie ma konfliktów')).toBeVisible();

    await goTo(office, 'Stanowiska');
    await expect(button(office, 'Przekaż')).toBeVisible();
    await inspect(office);
    await button(office, 'Przekaż').click();
    await dialog(office).getByLabel('Faktury sprzedaży').check();
    await saveDialog(office, 'Przekaż');
    await goTo(shop, 'Stanowiska');
    await expectText(shop.getByRole('region', { name: /^Stanowisko / }), 'FV/{N}/{MM}/{RRRR}');
  } finally {
    await hub.stop();
  }
});

test('a copied folder says so, and carries on the numbering in one click @long', async ({
  app,
  second,
  page,
}) => {
  await foundWithInvoice(app, page);
  await cp(app.folder, second.folder, { recursive: true });
  await second.open(page);
  await expect(page.getByText(`Ostatnia faktura w tych księgach to ${numbered(1)}`)).toBeVisible();
  await button(page, 'Kontynuuj numerację i kasy').click();
  await expect(button(page, 'Kontynuuj numerację i kasy')).toBeHidden();
  await startInvoice(page);
  await submit(page, 'Wystaw fakturę');
  await expect(title(page)).toContainText(numbered(2));
});

test('a joined desk adds its till from a form, and an open form keeps the other desk’s edit @long', async ({
  app,
  second,
  page: office,
  context,
}) => {
  await foundWithInvoice(app, office);
  const hub = await startHub(join(app.folder, 'hub'));
  try {
    await app.command('sync', 'enable', '--hub', hub.url);
    await second.command('sync', 'join', (await app.command('sync', 'invite')).trim());
    const shop = await context.newPage();
    await second.open(shop);
    await expect(title(shop)).toHaveText('Pulpit');
    await startInvoice(shop);
    await field(shop, 'Sposób zapłaty').selectOption('cash');
    await field(shop, 'Zapłacona w dniu wystawienia').check();
    await button(shop, 'Wystaw fakturę').click();
    await expect(shop.getByText('poproś inne stanowisko o przekazanie swojej')).toBeVisible();
    await expect(button(shop, 'Dodaj kasę')).toBeVisible();
    await inspect(shop);

    await go(shop, '/payments/new');
    await shop.locator('select[name="moneyAccountId"]').selectOption({ label: 'Kasa' });
    await button(shop, 'Dodaj kasę').click();
    await field(dialog(shop), 'Nazwa').fill('Kasa sklepu');
    await saveDialog(shop);
    await expect(shop.locator('select[name="moneyAccountId"] option:checked')).toHaveText(
      'Kasa sklepu',
    );
    await expect(button(shop, 'Dodaj kasę')).toBeHidden();

    await app.open(office, '#/settings/company');
    await go(shop, '/settings/company');
    await field(shop, 'Telefon').fill('111');
    await field(office, 'Miejscowość').fill('Ełk');
    await button(office, 'Zapisz').click();
    const cityAt = async (installation: Installation) =>
      Object.values(await installation.contents())
        .join()
        .includes('"city":"E');
    await expect.poll(() => cityAt(second), { timeout: 30_000 }).toBe(true);
    await button(shop, 'Zapisz').click();
    await expect
      .poll(async () => Object.values(await second.contents()).join())
      .toContain('"fields":{"phone":"111"}');
  } finally {
    await hub.stop();
  }
});
