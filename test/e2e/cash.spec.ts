import type { Page } from '@playwright/test';
import { formatDate, localDate } from '#shared/core/dates';
import { SUPPLIER } from './support/samples';
import { pick, saveDialog, submit } from './support/documents';
import { download, pdfText } from './support/downloads';
import { addSupplier } from './support/purchases';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  fill,
  field,
  goTo,
  line,
  list,
  run,
  sheet,
  title,
} from './support/screen';
import { expect, test } from './support/test';

const EMPLOYEE = 'Pracownik próbny';

async function openTab(page: Page, name: string) {
  await goTo(page, 'Kasa i bank');
  await expect(page.getByRole('tab', { name: 'Zapisy' })).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('tab', { name }).click();
  await expect(page.getByRole('tab', { name })).toHaveAttribute('aria-selected', 'true');
}

async function expectPrinted(page: Page, ...texts: string[]) {
  const printed = await pdfText(await download(page, () => button(page, 'PDF').click()));
  for (const text of texts) expect(printed).toContain(text);
}

test('cash is drawn, advanced to an employee and settled, and its report is closed', async ({
  firm: page,
}) => {
  await addSupplier(page, 'firm');
  await run(page, 'Wypłać zaliczkę', 'Nowa płatność');
  await field(page, 'Pracownik').fill(EMPLOYEE);
  await page.getByRole('option', { name: 'Dodaj' }).click();
  await saveDialog(page);
  await fill(page, { Kwota: '1300' });
  await button(page, 'Zapisz płatność').click();
  await expect(field(page, 'Kwota')).toHaveAccessibleDescription(/zabrakłoby 1\s300,00\szł/);

  await run(page, 'wymień walutę', 'Kasa i bank');
  await field(dialog(page), 'Skąd').selectOption({ index: 1 });
  await fill(dialog(page), { Dokąd: 'Kasa', 'Kwota PLN': '2000' });
  await saveDialog(page);
  await run(page, 'Wypłać zaliczkę', 'Nowa płatność');
  await pick(page, 'Pracownik', EMPLOYEE);
  await fill(page, { Kwota: '1300' });
  await submit(page, 'Zapisz płatność');
  await expectPrinted(page, 'Dowód wypłaty', 'tysiąc trzysta złotych 00/100', 'Kwotę otrzymał(a)');

  await openTab(page, 'Zaliczki');
  await button(page, 'Dodaj wydatek').click();
  await pick(page, 'Dostawca', SUPPLIER.name);
  await fill(page, { 'Numer faktury': 'D/1' });
  await fill(line(page, 1), { Brutto: '1130,92' });
  await submit(page, 'Zapisz zakup');
  await openTab(page, 'Zaliczki');
  await button(page, 'Rozlicz zaliczkę').click();
  await expectText(dialog(page), 'Do zwrotu: 169,08 zł');
  await saveDialog(page, 'Rozlicz zaliczkę');
  await expectText(sheet(page), 'D/1', 'Do zwrotu przez pracownika 169,08 zł', 'KP/2/');

  await openTab(page, 'Raporty');
  await button(page, 'Zamknij raport').first().click();
  await expectText(dialog(page), '3 0,00 zł 2 169,08 zł 1 300,00 zł 869,08 zł');
  await saveDialog(page, 'Zamknij raport');
  await expectPrinted(page, 'Raport kasowy', 'Stan końcowy 869,08', 'Sporządził(a)');
  await sheet(page)
    .getByRole('link', { name: /^KP\/1\// })
    .click();
  await expect(title(page)).toContainText('Wpłata KP/1/');
  await run(page, 'Nowe KP', 'Nowa płatność');
  await fill(page, { 'Czego dotyczy': 'Inny przychód', Kwota: '5' });
  await button(page, 'Zapisz płatność').click();
  await expect(field(page, 'Data')).toHaveAccessibleDescription(/zamyka raport RK\/1\//);

  await openTab(page, 'Raporty');
  await button(page, 'Otwórz ponownie').click();
  await fill(dialog(page), { Powód: 'Brakuje wpłaty' });
  await saveDialog(page, 'Otwórz ponownie');
  await expect(button(page, 'Zamknij raport')).toHaveCount(2);
});

test('a till in euros books its FIFO loss, and is revalued @long', async ({ firm: page }) => {
  await openTab(page, 'Kasy i rachunki');
  await button(page, 'Nowa kasa lub rachunek').click();
  await dialog(page).getByText('Kasa', { exact: true }).click();
  await fill(dialog(page), { Waluta: 'EUR' });
  await saveDialog(page);
  await page.getByRole('row', { name: 'Kasa EUR' }).getByRole('button', { name: 'saldo' }).click();
  await fill(page, { Kwota: '200', 'Kurs zapłaty': '4,23' });
  await submit(page, 'Zapisz płatność');
  await run(page, 'Nowe KW', 'Nowa płatność');
  await fill(page, {
    'Czego dotyczy': 'Inny koszt',
    'Kasa lub rachunek': 'Kasa EUR',
    Kwota: '120',
    'Kurs zapłaty': '4,20',
  });
  await submit(page, 'Zapisz płatność');

  await openTab(page, 'Waluty');
  await button(page, 'Policz różnice').click();
  await saveDialog(page, 'Zaksięguj');
  await expectText(sheet(page), '120,00 4,2300 507,60', '80,00 4,2300 338,40', 'strata 3,60 zł');
  await run(page, 'Wycena bilansowa', 'Kasa i bank');
  await fill(dialog(page), { 'Na dzień': formatDate(localDate(new Date())), 'Kurs EUR': '4,30' });
  await saveDialog(page, 'Zaksięguj');
  await expectText(sheet(page), '80,00 EUR 338,40 344,00 5,60');

  await openTab(page, 'Kasy i rachunki');
  await page.getByRole('link', { name: 'Kasa EUR' }).click();
  await expectRows(list(page), ['120,00 80,00 -504,00', '80,00 -3,60']);

  await list(page).getByText('RKW/').click();
  await chooseFromMenu(page, 'Więcej', 'Anuluj dokument');
  await fill(dialog(page), { Powód: 'Zły kurs' });
  await saveDialog(page, 'Anuluj dokument');
  await openTab(page, 'Waluty');
  await expectText(page.getByRole('note'), 'WYC/1/', 'zmieniły się po tej wycenie');
});
