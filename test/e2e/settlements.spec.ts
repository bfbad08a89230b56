import type { Page } from '@playwright/test';
import { addCounterparty, issueInvoice, pick, submit } from './support/documents';
import { download, pdfText } from './support/downloads';
import { BUYER, numbered } from './support/samples';
import { button, expectRows, expectText, field, fill, goTo, list, panel } from './support/screen';
import { run, title, type, type Fields } from './support/screen';
import { expect, test } from './support/test';

const settlement = (page: Page) => panel(page, 'Rozliczenie');

async function keyItem(page: Page, fields: Fields) {
  await run(page, 'Wpisz rozrachunek', 'Nowy rozrachunek');
  await pick(page, 'Kontrahent', BUYER.name);
  await fill(page, { 'Data dokumentu': '10.12.2025', ...fields });
  await submit(page, 'Zapisz');
}

async function openTab(page: Page, name: string) {
  await goTo(page, 'Rozrachunki');
  await page.getByRole('tab', { name, exact: true }).click();
}

test('złoty settle a debt in euro, are taken back, and settle it again by keyboard', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await keyItem(page, {
    'Numer faktury lub umowy': 'EX/7',
    'Do zapłaty': '1000',
    Waluta: 'EUR',
    'Kurs, po którym zaksięgowano': '4,25',
  });
  await button(page, 'Dodaj płatność').click();
  await expect(field(page, 'Kwota')).toHaveValue('4250,00');
  await fill(page, { Kwota: '4300' });
  await expectText(panel(page, 'Dokumenty do rozliczenia'), 'Dodatnia różnica kursowa: 50,00 zł');
  await submit(page, 'Zapisz płatność');
  await expectText(settlement(page), '1 000,00 EUR', 'zysk kursowy 50,00 zł');

  await button(page, 'Cofnij rozliczenie z EX/7').click();
  await button(page, 'Cofnij rozliczenie').click();
  await expectText(settlement(page), 'Nierozliczone 4 300,00 zł');

  await openTab(page, 'Rozliczanie');
  await list(page).getByText(BUYER.name).click();
  const [debt, receipt] = [
    field(page, 'Kwota dla EX/7'),
    field(page, `Kwota dla ${numbered(1, 'OB')}`),
  ];
  await expect(receipt).toHaveValue('4250,00');
  await debt.focus();
  await type(page, '{Control+a}2000{Control+Enter}');
  await expect(page.getByText('Do rozliczenia zostało tylko 1 000,00 EUR.')).toBeVisible();
  await type(page, '500{Enter}2100');
  await expect(page.getByText('Ujemna różnica kursowa: 25,00 zł')).toBeVisible();
  await type(page, '{Control+Enter}');
  await expect(title(page)).toHaveText('Rozrachunki');
  await openTab(page, 'Nierozliczone');
  await expectRows(list(page), ['500,00 EUR', '-2 200,00']);
});

test('an invoice is partly set off, split into instalments and closed by a write-off @long', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await issueInvoice(page);
  await keyItem(page, {
    Rodzaj: 'Zobowiązanie',
    'Numer faktury lub umowy': 'D/9',
    'Do zapłaty': '23',
  });
  await openTab(page, 'Kompensaty i inne');
  await page.getByRole('button', { name: BUYER.name }).click();
  await expect(field(page, `Kwota dla ${numbered(1)}`)).toHaveValue('23,00');
  await submit(page, 'Wystaw kompensatę');
  const printed = await pdfText(await download(page, () => button(page, 'PDF').click()));
  for (const text of [numbered(1, 'KOM'), 'D/9', '123,00 23,00 100,00'])
    expect(printed).toContain(text);

  await settlement(page)
    .getByRole('link', { name: numbered(1) })
    .click();
  await button(page, 'Rozłóż na raty').click();
  await fill(page, { 'Kwota raty 1': '50' });
  await button(page, 'Zapisz harmonogram').click();
  await expect(page.getByText('Raty dają 116,66 zł, a do zapłaty jest 100,00 zł.')).toBeVisible();
  await fill(page, { 'Liczba rat': '2' });
  await submit(page, 'Zapisz harmonogram');
  await panel(page, 'Rozłożony dokument').getByRole('link').click();

  await button(page, 'Dodaj płatność').click();
  await expect(field(page, 'Kwota')).toHaveValue('50,00');
  await page.getByRole('checkbox').last().check();
  await fill(page, { Kwota: '99,20' });
  await submit(page, 'Zapisz płatność');
  await run(page, 'Spisz drobne', 'Spisanie różnic');
  await expect(field(page, numbered(1))).toBeChecked();
  await submit(page, 'Spisz zaznaczone');
  await expectText(panel(page, 'Dekretacja'), '761', '0,80');
  await goTo(page, 'Rozrachunki');
  await expect(page.getByText('Wszystko rozliczone')).toBeVisible();
});
