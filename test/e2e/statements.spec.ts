import type { Page } from '@playwright/test';
import { localDate } from '#shared/core/dates';
import { mt940 } from '../support/mt940';
import { addCounterparty, issueInvoice, saveDialog } from './support/documents';
import { FIRM, numbered } from './support/samples';
import {
  button,
  dialog,
  expectRows,
  expectText,
  fill,
  goTo,
  list,
  panel,
  run,
  sheet,
  title,
  type,
} from './support/screen';
import { expect, test } from './support/test';

const date = localDate(new Date());

async function drop(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const carried = new DataTransfer();
      carried.items.add(new File([file.text], file.name));
      return carried;
    },
    { name, text },
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(title(page)).toHaveText('Wczytanie wyciągu');
}

async function openTab(page: Page, name: string) {
  await goTo(page, 'Kasa i bank');
  await page.getByRole('tab', { name, exact: true }).click();
  await expect(page.getByRole('tab', { name, exact: true, selected: true })).toBeVisible();
}

test('a dropped statement is booked, its report closed, and the rest explained', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await issueInvoice(page);
  const statement = mt940(FIRM.iban, 1000_00, [
    { date, amount: -9_00, title: 'Pakiet SMS 1' },
    { date, amount: -9_00, title: 'Pakiet SMS 2' },
    {
      date,
      amount: 123_00,
      counterparty: 'ZOLTA LODKA PROBNA SA',
      title: numbered(1).toLowerCase().replaceAll('/', ' '),
    },
    { date, amount: 50_00, counterparty: 'Nieznajomy', title: '<b>Dziękuję</b>' },
  ]);
  await openTab(page, 'Wyciągi');
  await drop(page, 'wyciag.sta', statement);
  await expectRows(list(page), [
    'Brak propozycji',
    'Brak propozycji',
    'Numer faktury w tytule, nazwa kontrahenta, zgodna kwota',
    '<b>Dziękuję</b>',
  ]);
  await expectText(page.getByRole('main'), '1 155,00 zł zgodne z bankiem');

  await type(page, '{Enter}');
  await fill(dialog(page), { 'Rodzaj operacji': 'Opłata bankowa' });
  await saveDialog(page, 'Wybierz');
  await expectRows(list(page), ['Wybrane', 'Zapamiętana reguła', 'Pewne', 'Do wyjaśnienia']);
  await expect(list(page)).toBeFocused();
  await openTab(page, 'Wyciągi');
  const drafts = page.getByRole('button', { name: /^Szkic/ });
  await expect(drafts).toBeVisible();
  await page.reload();
  await drafts.click();
  await page.getByRole('menuitem', { name: 'wyciag.sta' }).click();
  await expectRows(list(page), ['Wybrane', 'Zapamiętana reguła', 'Pewne', 'Do wyjaśnienia']);
  await type(page, '{Control+Enter}');
  await expect(title(page)).toHaveText('Kasa i bank');
  await expectRows(list(page), ['Nieznajomy']);

  await openTab(page, 'Raporty');
  await button(page, 'Zamknij raport').click();
  await button(dialog(page), 'Zamknij raport').click();
  await button(dialog(page, 'Sprawdź, zanim zapiszesz'), 'Zapisz mimo to').click();
  await expect(title(page)).toContainText('Raport bankowy');
  await expectText(sheet(page), '1 155,00', 'Pakiet SMS 2');

  await openTab(page, 'Do wyjaśnienia');
  await list(page).getByText('Nieznajomy').click();
  await fill(dialog(page), { 'Rodzaj operacji': 'Inny przychód' });
  await saveDialog(page, 'Wyjaśnij');
  await expect(page.getByText('Nic nie czeka na wyjaśnienie')).toBeVisible();

  await openTab(page, 'Wyciągi');
  await drop(page, 'ten sam.sta', statement);
  await expectRows(list(page), Array(4).fill('Już wczytane'));
  await expect(page.getByRole('button', { name: 'Zaksięguj' })).toBeDisabled();
});

test('the columns of an unknown CSV are named once', async ({ firm: page }) => {
  const csv = (amount: string) => `Kiedy;Ile;Po co\n${date};${amount};Wkład\n`;
  await run(page, 'Wczytaj wyciąg', 'Wczytanie wyciągu');
  await drop(page, 'a.csv', csv('10,00'));
  await fill(panel(page, 'Wskaż kolumny'), {
    Kiedy: 'Data księgowania',
    Ile: 'Kwota',
    'Po co': 'Tytuł',
  });
  await button(page, 'Dalej').click();
  await expectRows(list(page), ['Wkład 10,00']);
  await drop(page, 'b.csv', csv('20,00'));
  await type(page, '{Control+Enter}');
  await expectRows(list(page), ['Wkład 20,00']);
  await type(page, '{Control+Enter}');
  await expectRows(list(page), ['10,00', '20,00']);
});
