import type { Page } from '@playwright/test';
import { addCounterparty, fillLines, pick, saveDialog, submit } from './support/documents';
import { SUPPLIER } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  goTo,
  line,
  list,
  liveTotal,
  run,
  sheet,
} from './support/screen';
import { expect, test } from './support/test';

async function startPurchase(page: Page, number: string) {
  await addCounterparty(page, SUPPLIER);
  await run(page, 'Nowy zakup');
  await pick(page, 'Dostawca', SUPPLIER.name);
  await fill(page, { 'Numer faktury': number });
}

test('a gross amount and its VAT tell the rate and the net amount', async ({ firm: page }) => {
  await startPurchase(page, 'H/1');
  await fill(line(page, 1), { Stawka: '8%', Brutto: '594,00', VAT: '111,07' });
  await expect(field(line(page, 1), 'Stawka').locator(':checked')).toHaveText('23%');
  await expect(field(line(page, 1), 'Netto')).toHaveValue('482,93');
  await submit(page, 'Zapisz zakup');
  await goTo(page, 'Rejestr VAT zakupów');
  await expectRows(list(page), ['482,93 111,07 594,00']);
});

test('a purchase by lines is corrected, and then both are voided', async ({ firm: page }) => {
  await startPurchase(page, 'H/2');
  await page.getByText('Według pozycji').click();
  await fillLines(page, [
    { Nazwa: 'Papier', Ilość: '10', 'Cena netto': '20' },
    { Nazwa: 'Książka', Ilość: '2', 'Cena netto': '50', VAT: '5%' },
  ]);
  await expect(liveTotal(page)).toHaveText('351,00 zł');
  await submit(page, 'Zapisz zakup');
  await expectText(sheet(page), 'Papier', 'Razem 300,00 51,00 351,00');

  await button(page, 'Dodaj korektę').click();
  await fill(page, { 'Numer korekty': 'HK/1' });
  await fill(line(page, 1), { Netto: '-40' });
  await submit(page, 'Zapisz zakup');
  await goTo(page, 'Rejestr VAT zakupów');
  await expectText(list(page), 'Pozycji: 2 260,00 41,80 301,80');

  for (const number of ['HK/1', 'H/2']) {
    await goTo(page, 'Zakupy');
    await list(page).getByText(number).click();
    await chooseFromMenu(page, 'Więcej', 'Anuluj dokument');
    await fill(dialog(page), { Powód: 'Faktura innej firmy' });
    await saveDialog(page, 'Anuluj dokument');
  }
  await goTo(page, 'Zakupy');
  await expectRows(list(page), ['Anulowan', 'Anulowan']);
  await expectText(list(page), 'Pozycji: 2 0,00 0,00 0,00');
  await goTo(page, 'Rozrachunki');
  await expect(page.getByText('Wszystko rozliczone')).toBeVisible();
});
