import { button, dialog, expectText, fill, goTo, list, panel } from './support/screen';
import { run, sheet, title } from './support/screen';
import { prepare } from './support/prepare';
import { expect, test } from './support/test';

test('a stand-alone register’s day is typed in, and a return comes off it', async ({
  page,
  app,
}) => {
  await app.createFirm();
  await prepare(app, (execute) => execute('switchModule', { module: 'till', on: true }));
  await app.open(page);
  await goTo(page, 'Kasa fiskalna');
  await page.keyboard.press('n');
  await dialog(page).getByText('Osobna kasa rejestrująca').click();
  await fill(dialog(page), { Nazwa: 'Stoisko' });
  await page.keyboard.press('Control+Enter');

  await button(panel(page, 'Stoisko'), 'Wpisz raport z wydruku').click();
  await fill(dialog(page), { 'Numer raportu': '7', 'Brutto 23%': '1 230', Karta: '230' });
  await expectText(dialog(page), 'w tym VAT 230,00 zł', 'Gotówką 1 000,00 zł');
  await page.keyboard.press('Control+Enter');
  await expectText(panel(page, 'Stoisko'), '1 000,00 zł');

  await button(panel(page, 'Stoisko'), 'Zwrot').click();
  await page.getByRole('option', { name: /^RD\/1\// }).click();
  const terms = { 'Numer paragonu': '12', Nazwa: 'Konewka', 'Powód zwrotu': 'Przecieka' };
  await fill(dialog(page), { ...terms, Brutto: '1230,01' });
  await page.keyboard.press('Control+Enter');
  await expectText(dialog(page), 'zostało z raportu tylko 1 230,00 zł');
  await fill(dialog(page), { Brutto: '123' });
  await page.keyboard.press('Control+Enter');
  await expect(title(page)).toHaveText(/^Zwrot ZW\/1\//);
  await expectText(sheet(page), 'Protokół zwrotu', 'Przecieka');

  await run(page, 'Rejestr VAT sprzedaży');
  await expectText(list(page), 'RO, korekta', '900,00', '207,00', '1 107,00');
});
