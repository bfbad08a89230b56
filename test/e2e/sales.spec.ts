import { addMonths, formatDate, formatMonth, localDate, monthOf } from '#shared/core/dates';
import {
  addCounterparty,
  fillCounterparty,
  issueInvoice,
  pick,
  saveDialog,
  startInvoice,
  submit,
} from './support/documents';
import { BUYER, numbered, SUPPLIER, YEAR } from './support/samples';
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
  panel,
  run,
  sheet,
  title,
  type,
  type Fields,
} from './support/screen';
import { expect, test } from './support/test';

const LATER_EVENT = { 'Co się stało': 'Zwrot, rabat lub zmiana' };

test.beforeEach(({ firm }) => addCounterparty(firm));

test('gross prices with a discount, an exempt line with its basis, and a copy', async ({
  page,
}) => {
  await startInvoice(page, []);
  await page.getByText('Ceny brutto').click();
  // 2 × 123,00 less 10% is 221,40, which holds 41,40 of VAT.
  await fill(line(page, 1), {
    Nazwa: 'Krzesło',
    Ilość: '2',
    'Cena brutto': '123',
    'Rabat %': '10',
  });
  await button(page, 'Dodaj pozycję').click();
  await fill(line(page, 2), { Nazwa: 'Szkolenie', 'Cena brutto': '1 000,5', VAT: 'zw' });
  await expect(liveTotal(page)).toHaveText('1 221,90 zł');
  await button(page, 'Wystaw fakturę').click();
  await expect(field(page, 'Podstawa zwolnienia z VAT')).toBeFocused();
  await fill(page, { 'Podstawa zwolnienia z VAT': 'art. 43 ust. 1 pkt 29 ustawy o VAT' });
  await submit(page, 'Wystaw fakturę');
  const printed = [
    '23% 180,00 41,40 221,40',
    'Razem 1 180,50 41,40 1 221,90',
    'art. 43 ust. 1 pkt 29',
  ];
  await expectText(sheet(page), ...printed);

  await chooseFromMenu(page, 'Więcej', 'Kopiuj do nowej faktury');
  expect(await submit(page, 'Wystaw fakturę')).toBe(`Faktura ${numbered(2)}`);
  await expectText(sheet(page), BUYER.name, ...printed);
});

test('an item created in place fills a later line from the catalogue', async ({ page }) => {
  await startInvoice(page, [{ Nazwa: 'Sadzonka' }]);
  await page.getByRole('option', { name: 'Dodaj „Sadzonka” do kartoteki' }).click();
  await dialog(page).getByText('Towar', { exact: true }).click();
  await fill(dialog(page), { Cena: '12,5', 'Stawka VAT': '8%' });
  await saveDialog(page);
  await expect(field(line(page, 1), 'Ilość')).toBeFocused();
  await expect(liveTotal(page)).toHaveText('13,50 zł');

  await button(page, 'Dodaj pozycję').click();
  await type(page, 'sadz{Enter}3');
  await expect(field(line(page, 2), 'Nazwa')).toHaveValue('Sadzonka');
  await expect(liveTotal(page)).toHaveText('54,00 zł');
  await submit(page, 'Wystaw fakturę');
  await expectText(panel(page, 'Dekretacja'), '730 Sprzedaż towarów 50,00');
});

test('a correction of a correction starts from the corrected state', async ({ page }) => {
  await issueInvoice(page, [{ Nazwa: 'Deska', Ilość: '10', 'Cena netto': '100' }]);
  await button(page, 'Koryguj').click();
  await fill(page, { 'Przyczyna korekty': 'Zwrot', Ilość: '8' });
  await button(page, 'Wystaw korektę').click();
  await expect(field(page, 'Co się stało')).toBeFocused();
  await fill(page, LATER_EVENT);
  await submit(page, 'Wystaw korektę');
  await button(page, 'Koryguj').click();
  await expectText(line(page, 1), 'Było: Deska, 8 szt. × 100,00 = 800,00');
  await fill(page, { 'Przyczyna korekty': 'Rabat', ...LATER_EVENT, 'Cena netto': '90' });
  await expect(liveTotal(page)).toHaveText('98,40 zł');
  expect(await submit(page, 'Wystaw korektę')).toContain(numbered(2, 'FK'));

  await goTo(page, 'Rejestr VAT sprzedaży');
  await expectRows(list(page), [
    '1 000,00 230,00 1 230,00',
    '-200,00 -46,00 -246,00',
    '-80,00 -18,40 -98,40',
  ]);
  await goTo(page, 'Rozrachunki');
  await expectRows(list(page), ['885,60']);
});

test('a part payment leaves the rest open, and an overpayment stays unallocated', async ({
  page,
}) => {
  await issueInvoice(page);
  await button(page, 'Dodaj płatność').click();
  await expect(field(page, 'Kwota')).toHaveValue('123,00');
  await fill(page, { Kwota: '23' });
  await submit(page, 'Zapisz płatność');
  await goTo(page, 'Rozrachunki');
  await expectRows(list(page), ['123,00 100,00']);

  await run(page, 'Nowa płatność');
  await pick(page, 'Kontrahent', BUYER.name);
  await fill(page, { [numbered(1)]: true, Kwota: '150' });
  await expect(page.getByText('50,00 zł zostanie nierozliczone')).toBeVisible();
  await submit(page, 'Zapisz płatność');
  await goTo(page, 'Rozrachunki');
  await expectRows(list(page), ['-150,00 -50,00']);
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), ['Opłacona']);
});

test('a second counterparty with the same NIP is saved only after a warning', async ({ page }) => {
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await fillCounterparty(page, { ...BUYER, name: 'Oddział Próbny' });
  await button(page, 'Zapisz').click();
  await expect(dialog(page, 'Sprawdź, zanim zapiszesz')).toContainText(BUYER.name);
  await button(page, 'Wróć i popraw').click();
  await expect(field(page, 'NIP')).toBeFocused();
  await button(page, 'Zapisz').click();
  await expect(button(page, 'Wróć i popraw')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(field(page, 'NIP')).toBeFocused();
  await button(page, 'Zapisz').click();
  await button(page, 'Zapisz mimo to').click();
  await expect(dialog(page)).toHaveCount(0);
  await goTo(page, 'Kontrahenci');
  await expectRows(list(page), ['Oddział Próbny', BUYER.name]);
});

test('a new series numbers from its first number, beside the old one @long', async ({ page }) => {
  await run(page, 'Numeracja', 'Ustawienia');
  await button(page, 'Nowa seria').click();
  await fill(dialog(page), {
    'Wzór numeru': 'S/{NNN}/{RRRR}',
    'Od nowa': 'Co rok',
    'Pierwszy numer': '41',
  });
  await saveDialog(page);
  expect(await issueInvoice(page)).toBe(`Faktura S/041/${YEAR}`);
  await startInvoice(page);
  await fill(page, { 'Otrzyma numer': numbered(1) });
  expect(await submit(page, 'Wystaw fakturę')).toBe(`Faktura ${numbered(1)}`);
});

test('the form follows the buyer, the pricing and the payment @long', async ({ page }) => {
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await fillCounterparty(page, SUPPLIER);
  await fill(dialog(page), { 'Stały rabat %': '10' });
  await saveDialog(page);
  const bases = ['art. 43 ust. 1 pkt 28 ustawy o VAT', 'art. 43 ust. 1 pkt 29 ustawy o VAT'];
  const items: Fields[] = [
    { Nazwa: 'Zeszyt', Cena: '100' },
    ...bases.map((basis, index) => ({
      Nazwa: `Kurs ${index}`,
      Cena: '50',
      'Stawka VAT': 'zw',
      'Podstawa zwolnienia z VAT': basis,
    })),
  ];
  await startInvoice(page, [], SUPPLIER);
  for (const [index, item] of items.entries()) {
    if (index > 0) await button(page, 'Dodaj pozycję').click();
    await fill(line(page, index + 1), { Nazwa: item['Nazwa']! });
    await page.getByRole('option', { name: 'do kartoteki' }).click();
    await fill(dialog(page), item);
    await saveDialog(page);
  }
  await expect(liveTotal(page)).toHaveText('200,70 zł');
  await pick(page, 'Nabywca', BUYER.name);
  await page.getByText('Ceny brutto').click();
  await expect(field(line(page, 1), 'Cena brutto')).toHaveValue('123,00');
  await expect(liveTotal(page)).toHaveText('223,00 zł');
  const due = `15.01.${YEAR + 1}`;
  await fill(page, { 'Termin płatności': due, 'Zapłacona w dniu wystawienia': true });
  await fill(page, { 'Zapłacona w dniu wystawienia': false });
  await expect(field(page, 'Termin płatności')).toHaveValue(due);
  await submit(page, 'Wystaw fakturę');
  await expectText(sheet(page), bases.join('; '));

  await button(page, 'Koryguj').click();
  await fill(page, { 'Przyczyna korekty': 'Zwrot', ...LATER_EVENT });
  await fill(line(page, 1), { Ilość: '0' });
  await submit(page, 'Wystaw korektę');
  await panel(page, 'Historia')
    .getByRole('link', { name: numbered(1) })
    .click();
  await expect(title(page)).toHaveText(`Faktura ${numbered(1)}`);
  await chooseFromMenu(page, 'Więcej', 'Kopiuj do nowej faktury');
  await expect(field(line(page, 1), 'Nazwa')).toHaveValue('Kurs 0');
  await expect(liveTotal(page)).toHaveText('100,00 zł');
});

test('a corrected date of sale moves the sale to its own month @long', async ({ page }) => {
  await issueInvoice(page, [{ Nazwa: 'Stal', Ilość: '1250,5', 'Cena netto': '10 000' }]);
  const month = addMonths(monthOf(localDate(new Date())), 1);
  await type(page, 'kZła data{Enter}b');
  await fill(page, { 'Data sprzedaży': formatDate(`${month}-01`) });
  await expect(page.getByText(`Okres VAT: ${formatMonth(month, 'pl')}`)).toBeVisible();
  await submit(page, 'Wystaw korektę');
  const registers = panel(page, 'Rejestr VAT sprzedaży');
  await expectText(registers.first(), '23% -12 505 000,00 -2 876 150,00');
  await expectText(registers.last(), formatMonth(month, 'pl'), '23% 12 505 000,00 2 876 150,00');
});
