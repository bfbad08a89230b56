import { addCounterparty, issueInvoice, startInvoice, submit } from './support/documents';
import { csvRows, download, pdfText } from './support/downloads';
import { BUYER, numbered, SUPPLIER } from './support/samples';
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
  run,
  title,
  type,
} from './support/screen';
import { expect, test } from './support/test';

const [FIRST, SECOND, THIRD] = [numbered(1), numbered(2), numbered(3)];

/** Three invoices, for 246,00, 1 107,00 and 123,00 zł. The last is paid. */
test.beforeEach(async ({ firm: page }) => {
  await addCounterparty(page);
  await addCounterparty(page, SUPPLIER);
  await issueInvoice(page, [{ Nazwa: 'Deska', 'Cena netto': '200' }]);
  await issueInvoice(page, [{ Nazwa: 'Belka', 'Cena netto': '900' }], SUPPLIER);
  await startInvoice(page);
  await fill(page, { 'Zapłacona w dniu wystawienia': true });
  await submit(page, 'Wystaw fakturę');
});

test('a list is searched, filtered, sorted, selected and exported', async ({ page }) => {
  await goTo(page, 'Sprzedaż');
  await expectRows(list(page), [THIRD, SECOND, FIRST]);
  await expectText(list(page), 'Pozycji: 3 1 200,00 1 476,00 1 353,00');
  await type(page, '/zolta lodka');
  await expectRows(list(page), [THIRD, FIRST]);
  await fill(page, { 'Każdy status': 'Do zapłaty' });
  await expectRows(list(page), [FIRST]);
  const filtered = csvRows(await download(page, () => chooseFromMenu(page, 'Eksport', 'CSV')));
  expect(filtered.flat().filter((cell) => cell.startsWith('FV/'))).toEqual([FIRST]);

  await rows(list(page)).click();
  await expect(title(page)).toHaveText(`Faktura ${FIRST}`);
  await page.goBack();
  await expectRows(list(page), [FIRST]);
  await button(page, 'Poprzedni okres').click();
  await button(page, 'Pokaż wszystko').click();
  await expect(button(page, 'Cały czas')).toBeVisible();
  await button(page, 'Brutto').click();
  await expectRows(list(page), [THIRD, FIRST, SECOND]);
  await button(page, 'Brutto').click();
  await expectRows(list(page), [SECOND, FIRST, THIRD]);

  await list(page).focus();
  await type(page, ' {ArrowDown} ');
  await expectText(
    page.getByRole('status').filter({ hasText: 'Zaznaczono: 2' }),
    'Brutto: 1 353,00',
  );
  const printed = await pdfText(
    await download(page, () => button(page, 'Faktury w jednym PDF').click()),
  );
  expect(new Set(printed.match(/FV\/[\d/]+/g))).toEqual(new Set([FIRST, SECOND]));
  const selected = csvRows(
    await download(page, () => chooseFromMenu(page, 'Eksport zaznaczonych', 'CSV')),
  );
  expect(selected.flat().filter((cell) => cell.startsWith('FV/'))).toEqual([SECOND, FIRST]);
});

test('figures click through to their documents, and Ctrl+K finds them @long', async ({ page }) => {
  await goTo(page, 'Pulpit');
  await panel(page, 'Należności').getByRole('link', { name: '1 353,00 zł', exact: true }).click();
  await expectRows(list(page), [FIRST, SECOND]);
  await list(page).getByText(SECOND).click();
  await expect(title(page)).toHaveText(`Faktura ${SECOND}`);

  await goTo(page, 'Obroty i salda');
  await list(page).getByText('VAT należny').click();
  await expect(title(page)).toContainText('221-01');
  await expectText(list(page), '46,00', '207,00', '23,00', '276,00');
  await list(page).getByText(FIRST).click();
  await expect(title(page)).toHaveText(`Faktura ${FIRST}`);

  await run(page, '1107', `Faktura ${SECOND}`);
  await run(page, BUYER.nip, BUYER.name);
  await type(page, '{Control+k}czego nie ma');
  await expect(dialog(page)).toContainText('Nic nie znaleziono');
  await type(page, '{Escape}');
  await expect(dialog(page)).toBeHidden();
});
