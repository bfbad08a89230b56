import type { Page } from '@playwright/test';
import { addCounterparty, issueInvoice, startInvoice, submit } from './support/documents';
import { download } from './support/downloads';
import { FIRM, numbered } from './support/samples';
import {
  button,
  expectText,
  field,
  fill,
  goTo,
  line,
  panel,
  run,
  sheet,
  title,
} from './support/screen';
import { expect, test } from './support/test';

const SECOND_IBAN = '40 9999 9999 0000 0000 0002 0000';

async function startCompany(page: Page) {
  await page.getByRole('button', { name: 'Załóż firmę' }).click();
  await fill(page, {
    'Nazwa firmy': FIRM.name,
    NIP: 'PL 111-111-11-11',
    'Ulica i numer': FIRM.street,
    'Kod pocztowy': FIRM.postalCode,
    Miejscowość: FIRM.city,
  });
}

async function createCompany(page: Page) {
  await button(page, 'Załóż firmę').click();
  await expect(title(page)).toHaveText('Pulpit');
}

test('the demo firm and a real one keep their books apart', async ({ demo: page }) => {
  await expect(panel(page, 'Ostatnie faktury')).toContainText('FV/');
  await run(page, 'Zmień firmę', 'Wybierz firmę');
  await startCompany(page);
  await createCompany(page);
  await expect(page.getByText('Firma jest gotowa do pracy')).toBeVisible();
  await addCounterparty(page);
  await startInvoice(page);
  await button(page, 'Wystaw fakturę').click();
  await expect(page.getByText('płatna przelewem, ale nie podaje rachunku')).toBeVisible();
  expect(await submit(page, 'Zapisz mimo to')).toBe(`Faktura ${numbered(1)}`);

  await run(page, 'Zmień firmę', 'Wybierz firmę');
  await page.getByRole('button', { name: 'Dane przykładowe' }).click();
  await expect(panel(page, 'Ostatnie faktury')).toContainText('FV/');
  await expect(panel(page, 'Ostatnie faktury')).not.toContainText('Żółta Łódka');
  await page.reload();
  await expect(page.getByRole('navigation')).toContainText('Dane przykładowe');
});

test('the first run takes a logo, a tax office and bank accounts @long', async ({ app, page }) => {
  await app.open(page);
  await startCompany(page);
  await field(page, 'Urząd skarbowy').fill('1435');
  await page.getByRole('option', { name: '(1435)' }).click();
  await page.locator('[type="file"]').setInputFiles('build/icon.png');
  await expect(page.getByRole('img', { name: 'Logo' })).toBeVisible();
  await fill(line(page, 1), { 'Numer rachunku': FIRM.iban, 'Nazwa banku': 'Bank Próbny' });
  await button(page, 'Dodaj rachunek').click();
  await fill(line(page, 2), { 'Numer rachunku': '00 9999 9999 0000 0000 0002 0000' });
  await button(page, 'Załóż firmę').click();
  await expect(line(page, 2).getByRole('alert')).toContainText('Numer rachunku:');
  await fill(line(page, 2), { 'Numer rachunku': SECOND_IBAN, 'Nazwa banku': 'Bank Wzorcowy' });
  await createCompany(page);

  await goTo(page, 'Ustawienia');
  await expect(field(page, 'Urząd skarbowy')).toHaveValue(/\(1435\)/);
  await run(page, 'Kasy i rachunki', 'Ustawienia');
  await expectText(page.getByRole('table'), 'Bank Próbny', FIRM.iban, 'Bank Wzorcowy', SECOND_IBAN);
  await addCounterparty(page);
  await issueInvoice(page);
  await expectText(sheet(page), FIRM.iban, `NIP ${FIRM.nip}`);
  await expect(sheet(page).locator('img[src^="data:image/"]').first()).toBeVisible();
  const pdf = await download(page, () => button(page, 'PDF').click());
  expect(pdf.toString('latin1')).toContain('/Subtype /Image');
});

test('an exempt KPiR firm sees no registers, no ledger and no VAT', async ({ app, page }) => {
  await app.open(page);
  await startCompany(page);
  await fill(page, {
    'Forma księgowości': 'Księga przychodów i rozchodów',
    VAT: 'Zwolnienie z VAT',
  });
  await createCompany(page);
  await expect(page.getByRole('navigation')).not.toContainText(
    /Rejestr VAT|Obroty i salda|Plan kont/,
  );

  await addCounterparty(page);
  await startInvoice(page);
  await expect(field(line(page, 1), 'VAT')).not.toContainText('%');
  await fill(page, { 'Sposób zapłaty': 'Gotówka' });
  await submit(page, 'Wystaw fakturę');
  await expectText(sheet(page), 'Do zapłaty 100,00 zł', 'art. 113');
  await expect(panel(page, 'Dekretacja')).toBeHidden();
});
