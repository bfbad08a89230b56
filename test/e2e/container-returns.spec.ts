import type { Page } from '@playwright/test';
import { addMonths, formatDate, localDate, monthOf } from '#shared/core/dates';
import { addCounterparty, pick, saveDialog } from './support/documents';
import { csvRows, download, pdfText } from './support/downloads';
import { SUPPLIER, YEAR } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  fill,
  goTo,
  list,
  panel,
  rows,
} from './support/screen';
import { expect, test } from './support/test';

const LAST_MONTH = addMonths(monthOf(localDate(new Date())), -1);
const FIRST_DAY = formatDate(`${LAST_MONTH}-01`);

async function importReturns(page: Page, count: string) {
  const text = [
    'Punkt;Kanał;Automat lub plomba;Materiał;Sztuk;Czas przyjęcia;Odrzucone',
    `Sklep 1;automat;A-1;plastik;${count};${FIRST_DAY} 10:00;nie`,
    `Sklep 1;automat;A-1;plastik;70;${FIRST_DAY} 11:00;tak`,
  ].join('\r\n');
  const file = { name: 'zwroty.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
  await dialog(page).locator('input[type=file]').setInputFiles(file);
  await button(dialog(page), 'Wczytaj').click();
}

test('an operator turns a month of returns into a self-billed invoice @long', async ({
  firm: page,
}) => {
  await expect(page.getByRole('link', { name: 'Zwroty opakowań' })).toBeHidden();
  await goTo(page, 'Ustawienia');
  await page.getByRole('tab', { name: 'Moduły' }).click();
  await page.getByRole('switch', { name: 'Zwroty opakowań' }).click();

  await addCounterparty(page, SUPPLIER);
  await goTo(page, 'Kontrahenci');
  await list(page).getByText(SUPPLIER.name).click();
  await page.getByRole('tab', { name: 'Samofakturowanie' }).click();
  await button(page, 'Nowa umowa').click();
  await fill(dialog(page), { 'Ważna od': FIRST_DAY });
  await saveDialog(page);

  await goTo(page, 'Zwroty opakowań');
  await page.getByRole('tab', { name: 'Stawki' }).click();
  for (const [channel, fee] of Object.entries({ Automat: '0,025', Ręcznie: '0,01' })) {
    await button(page, 'Nowa stawka').click();
    await fill(dialog(page), {
      Kanał: channel,
      'Od dnia': FIRST_DAY,
      'Kaucja za sztukę': '0,10',
      'Opłata netto za sztukę': fee,
    });
    await saveDialog(page);
  }

  await page.getByRole('tab', { name: 'Rozliczenia' }).click();
  await button(page, 'Wczytaj CSV').click();
  await pick(page, 'Operator albo sklep', SUPPLIER.name);
  await importReturns(page, 'dużo');
  await expectText(dialog(page), 'Nic nie wczytano', 'Wiersz 2, Sztuk');
  await importReturns(page, '20 000');
  await expect(dialog(page)).toBeHidden();
  await button(page, 'Nowy zwrot').click();
  await pick(page, 'Operator albo sklep', SUPPLIER.name);
  await fill(dialog(page), {
    Punkt: 'Sklep 1',
    'Numer plomby': 'P-100',
    Sztuk: '500',
    'Czas przyjęcia': FIRST_DAY,
  });
  await saveDialog(page);

  await rows(list(page)).first().click();
  await expectRows(panel(page, 'Wyliczenie'), ['2 050,00', '500,00', '5,00']);
  const breakdown = await download(page, () => chooseFromMenu(page, 'Eksport', 'CSV'));
  expect(csvRows(breakdown).map((row) => row.at(-1))).toEqual(['Razem netto', '2500,00', '55,00']);
  await button(page, 'Wystaw fakturę').click();
  await saveDialog(page, 'Wystaw');
  await button(page, 'Zgłoś reklamację').click();
  await fill(dialog(page), { Powód: 'Brak worka' });
  await saveDialog(page, 'Zgłoś reklamację');
  await expectText(panel(page, 'Faktura'), 'Reklamacja: Brak worka');

  await page.getByRole('link', { name: `SF/S1/1/${YEAR}` }).click();
  await expectRows(panel(page, 'Rejestr VAT zakupów'), ['505,00 116,15']);
  await expect(rows(panel(page, 'Dekretacja')).filter({ hasText: '248' })).toContainText(
    '2 050,00',
  );
  await expectText(panel(page, 'Rozliczenie'), '2 671,15');
  const text = await pdfText(await download(page, () => button(page, 'PDF').click()));
  for (const part of [/samofakturowanie/i, /Kaucja za zwrócone/, /2 050,00/, /2 671,15/])
    expect(text).toMatch(part);
});
