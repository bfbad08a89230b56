import type { Page } from '@playwright/test';
import { pick, saveDialog, submit } from './support/documents';
import {
  addSupplier,
  chosen,
  expectBooked,
  expectFigures,
  startPurchase,
  SUPPLIERS,
} from './support/purchases';
import { YEAR } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  goTo,
  list,
  liveTotal,
  panel,
  run,
} from './support/screen';
import { expect, test } from './support/test';

const NUMBER = 'Numer faktury';
const VAT_RATE = 'Kurs do VAT';
const INCOME_RATE = 'Kurs do podatku dochodowego';

async function addVatRate(page: Page, percent: string) {
  await goTo(page, 'Ustawienia');
  await page.getByRole('tab', { name: 'Stawki VAT' }).click();
  await button(page, 'Nowa stawka').click();
  await fill(dialog(page), {
    'Stawka %': percent,
    'Obowiązuje od': `01.01.${YEAR}`,
    'Podstawa prawna': 'Stawka próbna',
  });
  await saveDialog(page);
}

test('purchases from abroad are taxed by the firm itself, or by customs @long', async ({
  firm: page,
}) => {
  await test.step('an intra-EU acquisition, and its correction', async () => {
    await addSupplier(page, 'eu');
    await startPurchase(page, 'eu', { [NUMBER]: 'R-1', Waluta: 'PLN' }, { Netto: '800' });
    await expect(chosen(page, 'Rodzaj zakupu')).toHaveText('Nabycie z UE (WNT)');
    await expectFigures(
      page,
      'dostawcy 800,00',
      'VAT należny od zakupu 184,00',
      'do odliczenia 184,00',
      'Towary handlowe 800,00',
    );
    await expectBooked(page, {
      printed: ['R-1', 'WNT', '23% 800,00 184,00'],
      input: ['23% WNT 800,00 184,00'],
      output: ['23% WNT 800,00 184,00'],
      postings: ['330 800,00|', '221-02 184,00|', '221-01 |184,00', '202 |800,00'],
      open: '800,00 zł',
    });
    await button(page, 'Dodaj korektę').click();
    await expect(field(page, 'Rodzaj zakupu')).toBeDisabled();
    await fill(page, { 'Numer korekty': 'G-1', Netto: '-100' });
    await expectBooked(page, {
      printed: ['G-1', 'R-1', '-100,00 -23,00'],
      input: ['23% WNT -100,00 -23,00'],
      output: ['23% WNT -100,00 -23,00'],
      postings: ['330 -100,00|', '221-02 -23,00|', '221-01 |-23,00', '202 |-100,00'],
      open: 'R-1',
    });
  });

  await test.step('an import of services', async () => {
    await addSupplier(page, 'foreign');
    await startPurchase(page, 'foreign', { [NUMBER]: 'S-1' }, { Netto: '100' });
    await button(page, 'Zapisz zakup').click();
    await expect(field(page, VAT_RATE)).toHaveAccessibleDescription(/Wpisz kurs USD/);
    await fill(page, { [VAT_RATE]: '4' });
    await expectBooked(page, {
      printed: ['Import usług', '100,00 USD', '23% 400,00 92,00'],
      input: ['23% Import usług 400,00 92,00'],
      output: ['23% Import usług 400,00 92,00'],
      postings: ['402 400,00|', '221-02 92,00|', '221-01 |92,00', '202 |400,00'],
      open: '100,00 USD',
    });
  });

  await test.step('customs imports, with the VAT in the return and paid at the border', async () => {
    const customs = {
      'Rodzaj zakupu': 'Import towarów',
      [VAT_RATE]: '4',
      'Numer zgłoszenia (MRN)': '26PL000000000001',
      Cło: '200',
    };
    const inReturn = { 'VAT rozliczam w deklaracji (art. 33a)': true };
    await startPurchase(
      page,
      'foreign',
      { [NUMBER]: 'S-2', ...customs, ...inReturn },
      { Netto: '1000' },
    );
    await expectBooked(page, {
      printed: ['26PL000000000001', '33a', '23% 4 200,00 966,00'],
      input: ['23% Import towarów 4 200,00 966,00'],
      output: ['23% Import towarów 4 200,00 966,00'],
      postings: [
        '330 4 200,00|',
        '221-02 966,00|',
        '221-01 |966,00',
        '225 |200,00',
        '202 |4 000,00',
      ],
    });
    const assessed = { 'Podstawa VAT': '4310', 'VAT od importu': '991' };
    await startPurchase(
      page,
      'foreign',
      { [NUMBER]: 'S-3', ...customs, ...assessed },
      { Netto: '1000' },
    );
    await expectFigures(
      page,
      'dostawcy 4 000,00',
      'celnemu 1 191,00',
      'do odliczenia 991,00',
      'Towary handlowe 4 200,00',
    );
    await expectBooked(page, {
      printed: ['4 310,00 zł', '991,00 zł'],
      input: ['23% Import towarów 4 310,00 991,00'],
      postings: ['330 4 200,00|', '221-02 991,00|', '225 |1 191,00', '202 |4 000,00'],
    });
    await run(page, 'Nowa płatność');
    await fill(page, { Kierunek: 'Wypłata' });
    await pick(page, 'Kontrahent', SUPPLIERS.foreign.Nazwa);
    await expectRows(panel(page, 'Dokumenty do rozliczenia'), [
      '100,00 USD',
      '1 000,00 USD',
      '1 000,00 USD',
    ]);
    await fill(page, { 'Czego dotyczy': 'Cło i VAT od importu', Kwota: '1191' });
    await expectBooked(
      page,
      { postings: ['225 1 191,00|', '130-01 |1 191,00'] },
      'Zapisz płatność',
    );
  });
});

test('an invoice in euro is booked at two rates, and paid at a third', async ({ firm: page }) => {
  await addVatRate(page, '22');
  await addSupplier(page, 'firm');
  const header = { [NUMBER]: 'E/1', Waluta: 'EUR', [VAT_RATE]: '4,10', [INCOME_RATE]: '4,20' };
  await startPurchase(page, 'firm', header, { Stawka: '22%', Netto: '300' });
  await expect(liveTotal(page)).toHaveText('366,00 EUR');
  await expectFigures(
    page,
    'dostawcy 1 537,20',
    'do odliczenia 270,60',
    'Usługi 1 260,00',
    'kursami 6,60',
  );
  await expectBooked(page, {
    printed: ['366,00 EUR', '270,60'],
    input: ['22% 1 230,00 270,60'],
    postings: ['402 1 260,00|', '221-02 270,60|', '755 6,60|', '202 |1 537,20'],
    open: '366,00 EUR',
  });

  // An overpayment in złoty is offered for it.
  await run(page, 'Nowa płatność');
  await fill(page, { Kierunek: 'Wypłata' });
  await pick(page, 'Kontrahent', SUPPLIERS.firm.Nazwa);
  await expect(field(page, 'E/1')).not.toBeChecked();
  await fill(page, { Kwota: '50' });
  await submit(page, 'Zapisz płatność');
  await goTo(page, 'Zakupy');
  await list(page).getByText('E/1', { exact: true }).click();
  await expectText(panel(page, 'Rozliczenie'), 'Pozostało do zapłaty');
  await expect(button(page, 'Rozlicz z innym dokumentem')).toBeVisible();

  await button(page, 'Dodaj płatność').click();
  await expect(field(page, 'Kwota')).toHaveValue('1537,20');
  await fill(page, { Kwota: '1555,50' });
  await expectText(panel(page, 'Dokumenty do rozliczenia'), 'Ujemna różnica kursowa: 18,30 zł');
  await expectBooked(
    page,
    { postings: ['202 1 537,20|', '757 18,30|', '130-01 |1 555,50'], open: 'E/1' },
    'Zapisz płatność',
  );
});

test('a supplier’s VAT in PLN is deducted, and an untouched copy leaves no draft @long', async ({
  firm: page,
}) => {
  await addSupplier(page, 'firm');
  await startPurchase(
    page,
    'firm',
    { [NUMBER]: 'E/1', Waluta: 'EUR', [VAT_RATE]: '4,10' },
    { Netto: '100' },
  );
  await expect(field(page, 'VAT 23% w złotych')).toHaveAttribute('placeholder', '94,30');
  await fill(page, { 'VAT 23% w złotych': '95,01' });
  await expectBooked(page, {
    input: ['23% 410,00 95,01'],
    postings: ['402 410,00|', '221-02 95,01|', '755 |0,71', '202 |504,30'],
  });

  await chooseFromMenu(page, 'Więcej', 'Kopiuj do nowej faktury');
  await expect(field(page, VAT_RATE)).toHaveAccessibleDescription(/Wpisz kurs z/);
  await goTo(page, 'Zakupy');
  await run(page, 'Nowy zakup');
  await fill(page, { [NUMBER]: 'E/2' });
  await expect(page.getByText('Szkic zapisany')).toBeVisible();
  await goTo(page, 'Zakupy');
  await expect(button(page, 'Szkice (1)')).toBeVisible();
});
