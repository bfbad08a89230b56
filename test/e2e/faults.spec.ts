import { appendFile, readFile, stat, writeFile } from 'node:fs/promises';
import { addCounterparty, issueInvoice, startInvoice, submit } from './support/documents';
import { numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  expectRows,
  expectText,
  field,
  goTo,
  line,
  list,
  panel,
  title,
} from './support/screen';
import { expect, PROCESS_GONE, test } from './support/test';

async function rewrite(path: string, change: (text: string) => string) {
  await writeFile(path, change(await readFile(path, 'utf8')));
}

test.beforeEach(async ({ firm: page, errors }) => {
  errors.allow(PROCESS_GONE);
  await addCounterparty(page);
  await issueInvoice(page);
});

test('a full disk refuses the invoice and changes nothing', async ({ app, page }) => {
  await app.stop();
  const journal = await app.journalPath();
  const before = await readFile(journal);
  // Room for the start of a record, but not for its end.
  await app.start({ fileBlocks: Math.floor((await stat(journal)).size / 512) + 1 });
  await app.open(page);
  await expect(title(page)).toHaveText('Pulpit');
  await startInvoice(page);
  await button(page, 'Wystaw fakturę').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'Na dysku brakuje miejsca' }),
  ).toBeVisible();
  await expect(page.getByText('Szkic zapisany')).toBeVisible();
  expect(await readFile(journal)).toEqual(before);
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), [numbered(1)]);

  await app.stop();
  await app.open(page, '#/sales');
  await chooseFromMenu(page, 'Szkice (1)', 'Faktura');
  expect(await submit(page, 'Wystaw fakturę')).toBe(`Faktura ${numbered(2)}`);
});

test('a torn last record is set aside with a notice', async ({ app, page }) => {
  await app.stop();
  const journal = await app.journalPath();
  const torn = (await readFile(journal, 'utf8')).trimEnd().split('\n').at(-1)!.slice(0, 300);
  await appendFile(journal, torn);
  await app.open(page);
  await expect(page.getByRole('alert').filter({ hasText: 'Odłożono go do pliku' })).toBeVisible();
  expect(Object.values(await app.contents())).toContain(torn);
  expect(await issueInvoice(page)).toBe(`Faktura ${numbered(2)}`);
  expect(await app.command('verify')).toContain('Documents checked: 2.');
});

test('earlier damage is reported, with and without a good IndexedDB', async ({
  app,
  page,
  profile,
}) => {
  const damage = /Dziennik zmian jest uszkodzony: .*wiersz 2\./;
  await app.stop();
  await rewrite(await app.journalPath(), (text) => text.replace('2222222222', '2222222223'));
  const before = await app.contents();
  await app.open(page);
  await expect(page.getByText(damage)).toBeVisible();
  await expectText(panel(page, 'Należności'), '123,00 zł');

  const fresh = await profile.launch();
  await app.open(fresh);
  await expect(fresh.getByText('Nie udało się otworzyć ksiąg')).toBeVisible();
  await expect(fresh.getByText(damage)).toBeVisible();
  expect(await app.contents()).toEqual(before);
});

test('books from a newer version are refused untouched', async ({ app, page }) => {
  await app.stop();
  await rewrite(await app.journalPath(), (text) =>
    text.replace(/"format":1(?=.*\n$)/, '"format":99'),
  );
  const before = await app.contents();
  await app.open(page);
  await expect(page.getByText('Te księgi zapisała nowsza wersja Rachuby')).toBeVisible();
  await button(page, 'Zmień firmę').click();
  await expect(title(page)).toHaveText('Wybierz firmę');
  await app.stop();
  expect(await app.contents()).toEqual(before);
});

test('a second tab takes over, with the draft, and hands back', async ({ app, page, context }) => {
  await startInvoice(page, [{ Nazwa: 'Z pierwszej karty', 'Cena netto': '200' }]);
  const second = await context.newPage();
  await app.open(second, '#/sales');
  await expect(page.getByText('Ta firma jest otwarta w innej karcie')).toBeVisible();
  await chooseFromMenu(second, 'Szkice (1)', 'Faktura');
  await expect(field(line(second, 1), 'Nazwa')).toHaveValue('Z pierwszej karty');
  expect(await submit(second, 'Wystaw fakturę')).toBe(`Faktura ${numbered(2)}`);

  await button(page, 'Pracuj tutaj').click();
  await expect(second.getByText('Ta firma jest otwarta w innej karcie')).toBeVisible();
  await expect(title(page)).toHaveText(`Faktura ${numbered(2)}`);
  expect(await issueInvoice(page)).toBe(`Faktura ${numbered(3)}`);
  expect(await app.command('verify')).toContain('Documents checked: 3.');
});

test('an edited draft is found again when its tab takes the books back @long', async ({
  app,
  page,
  context,
}) => {
  await startInvoice(page, [{ Nazwa: 'Z pierwszej karty' }]);
  await app.open(await context.newPage());
  await button(page, 'Pracuj tutaj').click();
  await expect(field(line(page, 1), 'Nazwa')).toHaveValue('Z pierwszej karty');
});
