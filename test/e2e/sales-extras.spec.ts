import type { Page } from '@playwright/test';
import { addCounterparty, submit } from './support/documents';
import { download, pdfText } from './support/downloads';
import { addParty, reloadDraft, startSale } from './support/sales';
import {
  button,
  chooseFromMenu,
  expectText,
  field,
  fill,
  line,
  liveTotal,
  panel,
  sheet,
  title,
  type Fields,
} from './support/screen';
import { expect, test } from './support/test';

async function addSection(page: Page, name: string, fields: Fields) {
  await chooseFromMenu(page, 'Dodaj do faktury', name);
  await fill(panel(page, name), fields);
}

async function openLinePart(page: Page, number: number, part: string) {
  await button(line(page, number), 'Więcej o pozycji').click();
  await page.getByRole('checkbox', { name: part }).check();
  await page.keyboard.press('Escape');
}

test('an invoice’s extras survive a draft, a correction and a copy @long', async ({
  firm: page,
}) => {
  await addParty(page, 'Firma z UE', {
    Nazwa: 'Beispiel GmbH',
    'Numer VAT UE': 'DE111111125',
    Kraj: 'Niemcy',
    'Język dokumentów': 'Niemiecki',
  });
  await startSale(
    page,
    'Nowa faktura',
    [{ Nazwa: 'Lodówka', 'Cena netto': '1000' }],
    'Beispiel GmbH',
  );
  await openLinePart(page, 1, 'Własna data sprzedaży');
  await openLinePart(page, 1, 'Indeks, CN, akcyza i opis');
  const issued = await field(page, 'Data wystawienia').inputValue();
  await fill(line(page, 1), {
    'Data sprzedaży pozycji': issued,
    CN: '8418 21 91',
    'Dodatkowy opis pozycji': 'Kolor: biały',
  });
  await addSection(page, 'Umowy', { Numer: 'UR/14' });
  await addSection(page, 'Transport', { 'Wysyłka do': 'Musterweg 1' });
  await addSection(page, 'Zapłaty częściowe', { Kwota: '230', Data: issued });
  await addSection(page, 'Załącznik', { Tabela: 'Licznik;Stan\nA1;1020;7' });
  await reloadDraft(page, '1 000,00 zł');
  await expect(field(panel(page, 'Załącznik'), 'Tabela')).toHaveValue('Licznik;Stan\nA1;1020;7');

  await button(page, 'Wystaw fakturę').click();
  await expectText(panel(page, 'Załącznik'), 'Wiersz 2 ma więcej kolumn niż nagłówek.');
  await fill(panel(page, 'Załącznik'), { Tabela: 'Licznik;Stan\nA1;1020' });
  await submit(page, 'Wystaw fakturę');
  const address = page.url();
  const printed = ['CN 8418 21 91', 'Kolor: biały', 'Vertrag UR/14', 'Musterweg 1', 'A1 1020'];
  await expectText(sheet(page), ...printed);
  await expectText(panel(page, 'Rozliczenie'), 'Pozostało do zapłaty 1 000,00 zł');
  const pdf = await pdfText(await download(page, () => page.keyboard.press('d')));
  for (const text of printed) expect(pdf).toContain(text);

  await page.keyboard.press('k');
  await fill(page, { 'Przyczyna korekty': 'Rabat', 'Co się stało': 'Zwrot, rabat lub zmiana' });
  await fill(line(page, 1), { 'Cena netto': '900' });
  await submit(page, 'Wystaw korektę');
  await expectText(sheet(page), ...printed);

  await page.goto(address);
  await expect(title(page)).toContainText('Faktura FV');
  await chooseFromMenu(page, 'Więcej', 'Kopiuj do nowej faktury');
  await expect(field(panel(page, 'Umowy'), 'Numer')).toHaveValue('UR/14');
  await expect(field(page, 'CN')).toHaveValue('8418 21 91');
  await expect(field(page, 'Data sprzedaży pozycji')).toHaveCount(0);
  await expect(panel(page, 'Zapłaty częściowe')).toHaveCount(0);
});

test('a second final invoice starts from what is left of the order @long', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await startSale(page, 'Nowa faktura zaliczkowa', [
    { Nazwa: 'Krzesło', Ilość: '10', 'Cena netto': '100' },
  ]);
  await fill(page, { 'Kwota zaliczki brutto': '1000' });
  await submit(page, 'Wystaw fakturę');
  const address = page.url();
  const startFinal = async () => {
    await button(panel(page, 'Zaliczka'), 'Faktura końcowa').click();
    await expect(title(page)).toHaveText('Nowa faktura końcowa');
  };
  await startFinal();
  await fill(line(page, 1), { Ilość: '4' });
  await submit(page, 'Wystaw fakturę');
  await page.goto(address);
  await startFinal();
  await expect(field(line(page, 1), 'Ilość')).toHaveValue('6');
  await expect(liveTotal(page)).toHaveText('230,00 zł');
});
