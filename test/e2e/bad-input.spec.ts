import type { Page } from '@playwright/test';
import { addCounterparty, issueInvoice, startInvoice, submit } from './support/documents';
import { csvRows, download, pdfText, workbookXml } from './support/downloads';
import { BUYER, numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  expectRows,
  expectText,
  field,
  fill,
  goTo,
  line,
  list,
  run,
  sheet,
  title,
  type,
} from './support/screen';
import { expect, PROCESS_GONE, test } from './support/test';

async function expectDraft(page: Page) {
  await expect(field(page, 'Nabywca')).toHaveValue(BUYER.name);
  await expect(field(page, 'Termin płatności')).toHaveValue('31.02');
  await expect(field(line(page, 1), 'Cena netto')).toHaveValue('sto');
}

test('a problem stands at its field, and the draft outlives navigation, a reload and a kill', async ({
  app,
  firm: page,
  errors,
}) => {
  errors.allow(PROCESS_GONE);
  await addCounterparty(page);
  await startInvoice(page, [{ Nazwa: 'Usługa próbna', 'Cena netto': 'sto' }]);
  await fill(page, { 'Termin płatności': '31.02' });
  await button(page, 'Wystaw fakturę').click();
  await expect(field(page, 'Termin płatności')).toBeFocused();
  await expect(field(page, 'Termin płatności')).toHaveAccessibleDescription(/dat/);
  await expect(field(line(page, 1), 'Cena netto')).toHaveAttribute('aria-invalid', 'true');
  await expect(line(page, 1).getByRole('alert')).toContainText('Cena netto:');
  await expectDraft(page);

  await goTo(page, 'Sprzedaż');
  await chooseFromMenu(page, 'Szkice (1)', BUYER.name);
  await expectDraft(page);
  await page.reload();
  await expectDraft(page);

  await app.stop('SIGKILL');
  await app.open(page, '#/sales');
  await chooseFromMenu(page, 'Szkice (1)', BUYER.name);
  await expectDraft(page);
  await fill(page, {
    'Termin płatności': await field(page, 'Data wystawienia').inputValue(),
    'Cena netto': '100',
  });
  expect(await submit(page, 'Wystaw fakturę')).toBe(`Faktura ${numbered(1)}`);
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), ['100,00 123,00']);
  await expect(page.getByRole('button', { name: 'Szkice' })).toBeHidden();
});

test('a double click and a held Ctrl+Enter each issue one invoice', async ({ app, firm: page }) => {
  await addCounterparty(page);
  await startInvoice(page);
  await button(page, 'Wystaw fakturę').dblclick();
  await expect(page.getByText(`Wystawiono fakturę ${numbered(1)}`)).toHaveCount(1);

  await startInvoice(page);
  await page.keyboard.down('Control');
  for (let repeat = 0; repeat < 30; repeat++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await page.keyboard.up('Control');
  await expect(title(page)).toHaveText(`Faktura ${numbered(2)}`);
  expect(await app.command('verify')).toContain('Documents checked: 2.');
});

test('Ctrl+Enter held in a dialog does not issue the invoice beneath it', async ({
  app,
  firm: page,
}) => {
  await addCounterparty(page);
  await startInvoice(page);
  await button(page, 'Edytuj kontrahenta').click();
  await fill(page, { Telefon: '000 000 000' });
  await page.keyboard.down('Control');
  await page.keyboard.down('Enter');
  await expect(field(line(page, 1), 'Nazwa')).toBeFocused();
  for (let repeat = 0; repeat < 10; repeat++) await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await page.keyboard.up('Control');
  await type(page, 'Inna usługa');
  await expect(field(line(page, 1), 'Nazwa')).toHaveValue('Inna usługa');
  expect(await app.command('verify')).toContain('Documents checked: 0.');
});

test('markup and formulas stay text on screen and in every file', async ({ firm: page }) => {
  const [markup, formula] = ['<b>&"', '=1+1'];
  const tagged = { ...BUYER, name: markup };
  const summed = { ...BUYER, name: formula, nip: '3333333333' };
  await addCounterparty(page, tagged);
  await addCounterparty(page, summed);
  await issueInvoice(page, undefined, summed);
  await issueInvoice(page, [{ Nazwa: formula, 'Cena netto': '100' }], tagged);
  await expectText(sheet(page), markup, formula);
  const invoice = await pdfText(await download(page, () => button(page, 'PDF').click()));
  expect(invoice).toContain(markup);
  expect(invoice).toContain(formula);

  await run(page, 'Sprzedaż');
  await expectRows(list(page), [markup, formula]);
  const exported = (format: string) =>
    download(page, () => chooseFromMenu(page, 'Eksport', format));
  const report = await pdfText(await exported('PDF'));
  expect(report).toContain(markup);
  expect(report).toContain(formula);
  expect(csvRows(await exported('CSV')).flat()).toEqual(
    expect.arrayContaining([markup, `'${formula}`]),
  );
  const workbook = workbookXml(await exported('XLSX'));
  expect(workbook).toMatch(/>&lt;b&gt;&amp;(&quot;|")<\/t>/);
  expect(workbook).toContain(`>${formula}</t>`);
  expect(workbook).not.toContain('<f>');
});
