import type { Page } from '@playwright/test';
import { fillLines, pick, saveDialog, submit } from './support/documents';
import {
  addSupplier,
  chosen,
  expectBooked,
  expectFigures,
  startPurchase,
  SUPPLIERS,
} from './support/purchases';
import { numbered, YEAR } from './support/samples';
import {
  button,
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
} from './support/screen';
import { expect, test } from './support/test';

const NUMBER = 'Numer faktury';
const VAT_RATE = 'Kurs do VAT';
const INCOME_RATE = 'Kurs do podatku dochodowego';
const TWO_DIGIT_MONTH = numbered(1).split('/')[2];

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

test('purchases from abroad are taxed by the firm itself, or by customs', async ({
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
    await button(page, 'Pokaż dokumenty w USD').click();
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

  // An overpayment in złoty cannot be set against it.
  await run(page, 'Nowa płatność');
  await fill(page, { Kierunek: 'Wypłata' });
  await pick(page, 'Kontrahent', SUPPLIERS.firm.Nazwa);
  await expect(button(page, 'Pokaż dokumenty w EUR')).toBeVisible();
  await expect(field(page, 'E/1')).toBeHidden();
  await fill(page, { Kwota: '50' });
  await submit(page, 'Zapisz płatność');
  await goTo(page, 'Zakupy');
  await list(page).getByText('E/1', { exact: true }).click();
  await expectText(panel(page, 'Rozliczenie'), 'Pozostało do zapłaty');
  await expect(button(page, 'Rozlicz z innym dokumentem')).toBeHidden();

  await button(page, 'Dodaj płatność').click();
  await expect(field(page, 'Kwota')).toHaveValue('366,00');
  await fill(page, { 'Kurs zapłaty': '4,25' });
  await expectText(
    panel(page, 'Dokumenty do rozliczenia'),
    '1 555,50 zł',
    'Ujemna różnica kursowa: 18,30 zł',
  );
  await expectBooked(
    page,
    { postings: ['202 1 537,20|', '751 18,30|', '130-01 |1 555,50'], open: 'E/1' },
    'Zapisz płatność',
  );
});

test('domestic purchases deduct all, part or none of their VAT', async ({ firm: page }) => {
  await addSupplier(page, 'firm');

  await test.step('a car as a fixed asset', async () => {
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'H/1', 'Odliczenie VAT': 'Samochód, 50%' },
      { Netto: '100000', 'Rodzaj kosztu': 'Środek trwały' },
    );
    await expectFigures(
      page,
      'dostawcy 123 000,00',
      'do odliczenia 11 500,00',
      'w koszt 11 500,00',
      'Środek trwały 111 500,00',
    );
    await expectBooked(page, {
      printed: ['Środek trwały', 'Samochód, 50%', '11 500,00 zł'],
      input: ['23% 50 000,00 11 500,00'],
      postings: ['080 111 500,00|', '221-02 11 500,00|', '202 |123 000,00'],
      open: '123 000,00 zł',
    });
  });

  await test.step('a share, with a deposit, and its correction', async () => {
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'H/2', 'Odliczenie VAT': 'W części', 'Odliczana część (%)': '40' },
      { Netto: '1000' },
    );
    await button(page, 'Dodaj stawkę').click();
    await fill(line(page, 2), { Stawka: 'kaucja', Netto: '20' });
    await expectBooked(page, {
      printed: ['W części, 40%', '1 250,00 zł'],
      input: ['23% 400,00 92,00'],
      postings: ['402 1 138,00|', '248 20,00|', '221-02 92,00|', '202 |1 250,00'],
      open: '1 250,00 zł',
    });
    await button(page, 'Dodaj korektę').click();
    await fill(page, { 'Numer korekty': 'HK/2' });
    await fill(line(page, 1), { Netto: '-100' });
    await expectBooked(page, {
      input: ['23% -40,00 -9,20'],
      postings: ['402 -113,80|', '221-02 -9,20|', '202 |-123,00'],
    });
  });

  await test.step('nothing deducted, under a number that is already in the books', async () => {
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'h/2', 'Odliczenie VAT': 'Bez odliczenia' },
      { Netto: '100' },
    );
    await button(page, 'Zapisz zakup').click();
    await expectText(dialog(page), `już zapisana jako ${numbered(2, 'ZK')}`);
    await button(page, 'Wróć i popraw').click();
    await fill(page, { [NUMBER]: 'H/3' });
    await expectBooked(page, {
      printed: ['Bez odliczenia'],
      postings: ['402 123,00|', '202 |123,00'],
      open: '123,00 zł',
    });
  });

  await test.step('an expense with no VAT keeps the amount that was typed as gross', async () => {
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'H/4' },
      { Brutto: '50', 'Rodzaj kosztu': 'Podatki i opłaty' },
    );
    await fill(page, { 'Rodzaj zakupu': 'Wydatek bez VAT' });
    await expectBooked(page, {
      printed: ['Wydatek bez VAT', '50,00 zł'],
      postings: ['403 50,00|', '202 |50,00'],
      open: '50,00 zł',
    });
  });

  await test.step('an advance, and the invoice that completes it', async () => {
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'ZAL/1', 'Faktura zaliczkowa': true },
      { Brutto: '1230' },
    );
    await expectBooked(page, {
      printed: ['Zaliczka'],
      input: ['23% 1 000,00 230,00'],
      postings: ['305 1 000,00|', '221-02 230,00|', '202 |1 230,00'],
      open: '1 230,00 zł',
    });
    await startPurchase(page, 'firm', { [NUMBER]: 'H/5', 'ZAL/1': true }, { Netto: '500' });
    await expectFigures(
      page,
      'dostawcy 615,00',
      'do odliczenia 115,00',
      'Usługi 1 500,00',
      'Zaliczki -1 000,00',
    );
    await expectBooked(page, {
      printed: ['ZAL/1', '615,00 zł'],
      input: ['23% 500,00 115,00'],
      postings: ['402 1 500,00|', '305 |1 000,00', '221-02 115,00|', '202 |615,00'],
      open: '615,00 zł',
    });
  });

  await test.step('a late invoice stays out of an earlier period, and can be deducted later', async () => {
    await startPurchase(page, 'firm', { [NUMBER]: 'H/6' }, { Netto: '100' });
    const today = await field(page, 'Data wpływu').inputValue();
    await fill(page, { 'Data wystawienia': `15.06.${YEAR - 1}` });
    await expect(field(page, 'Data wpływu')).toHaveValue(today);
    await fill(page, { 'Data wystawienia': `01.${TWO_DIGIT_MONTH}.${YEAR}` });
    await expect(field(page, 'Data wpływu')).toHaveValue(`01.${TWO_DIGIT_MONTH}.${YEAR}`);
    const next = new Date(YEAR, Number(TWO_DIGIT_MONTH), 10);
    await button(page, 'Zmień datę VAT').click();
    await fill(page, { 'Data VAT': next.toLocaleDateString('pl') });
    await submit(page, 'Zapisz zakup');
    await expectText(
      panel(page, 'Rejestr VAT zakupów'),
      next.toLocaleDateString('pl', { month: 'long', year: 'numeric' }),
    );
  });
});

test('the firm owes a farmer, a self-billed seller or an employee', async ({ firm: page }) => {
  await test.step('a farmer’s refund is deducted once it is paid', async () => {
    await addSupplier(page, 'farmer');
    await startPurchase(page, 'farmer', {});
    await expect(field(page, 'Data wystawienia')).toBeFocused();
    await fill(line(page, 1), {
      Nazwa: 'Jabłka',
      Klasa: 'klasa I',
      Ilość: '100',
      'Cena netto': '10',
    });
    await expectBooked(
      page,
      {
        printed: ['VAT RR', numbered(1, 'RR'), 'Jabłka, klasa I', '70,00', '1 070,00'],
        postings: ['330 1 000,00|', '221-04 70,00|', '202 |1 070,00'],
        open: '1 070,00 zł',
      },
      'Wystaw dokument',
    );
    await button(page, 'Dodaj korektę').click();
    await fill(line(page, 1), { Ilość: '-10' });
    await expectBooked(
      page,
      { postings: ['330 -100,00|', '221-04 -7,00|', '202 |-107,00'] },
      'Wystaw dokument',
    );
    await panel(page, 'Rozliczenie').getByRole('link').click();
    await button(page, 'Dodaj płatność').click();
    await expectBooked(
      page,
      {
        input: ['7% RR VAT RR 900,00 63,00'],
        postings: ['202 963,00|', '130-01 |963,00', '221-02 63,00|', '221-04 |63,00'],
      },
      'Zapisz płatność',
    );
  });

  await test.step('a self-billed invoice for returned containers', async () => {
    await addSupplier(page, 'firm');
    await page.getByRole('tab', { name: 'Samofakturowanie' }).click();
    await button(page, 'Nowa umowa').click();
    await saveDialog(page);
    await startPurchase(page, 'firm', {
      'Samofakturowanie: wystawiam fakturę w imieniu dostawcy': true,
    });
    await fillLines(page, [
      { Nazwa: 'Zbiórka automatem', Ilość: '20000', 'Cena netto': '0,025' },
      { Nazwa: 'Zbiórka ręczna', Ilość: '500', 'Cena netto': '0,01' },
      { Nazwa: 'Zwrócone kaucje', Ilość: '20500', 'Cena netto': '0,10', VAT: 'kaucja' },
    ]);
    await expectBooked(
      page,
      {
        printed: ['amofakturowanie', '2 050,00', '2 671,15 zł'],
        input: ['23% 505,00 116,15'],
        postings: ['402 505,00|', '248 2 050,00|', '221-02 116,15|', '202 |2 671,15'],
        open: '2 671,15 zł',
      },
      'Wystaw dokument',
    );
  });

  await test.step('an employee’s expense is owed to the employee', async () => {
    const employee = 'Pracownik Przykładowy';
    await startPurchase(
      page,
      'firm',
      { [NUMBER]: 'H/1', 'Zapłacił pracownik': true },
      { Brutto: '256,97' },
    );
    await button(page, 'Zapisz zakup').click();
    await expect(field(page, 'Pracownik')).toHaveAccessibleDescription(/Wybierz pracownika/);
    await field(page, 'Pracownik').fill(employee);
    await page.getByRole('option', { name: 'Dodaj' }).click();
    await expect(field(dialog(page), 'Imię i nazwisko')).toHaveValue(employee);
    await saveDialog(page);
    await expectBooked(page, {
      printed: [employee],
      input: ['23% 208,92 48,05'],
      postings: ['402 208,92|', '221-02 48,05|', '234 |256,97'],
      open: '256,97 zł',
    });
    await button(page, 'Dodaj płatność').click();
    await expect(field(page, 'Pracownik')).toHaveValue(employee);
    await expectBooked(
      page,
      { postings: ['234 256,97|', '130-01 |256,97'], open: 'H/1' },
      'Zapisz płatność',
    );
  });

  await test.step('a payment forgets the ticks of its previous counterparty', async () => {
    await run(page, 'Nowa płatność');
    await fill(page, { Kierunek: 'Wypłata' });
    await pick(page, 'Kontrahent', SUPPLIERS.firm.Nazwa);
    await panel(page, 'Dokumenty do rozliczenia').getByRole('checkbox').check();
    await expect(field(page, 'Kwota')).toHaveValue('2671,15');
    await pick(page, 'Kontrahent', SUPPLIERS.farmer.Nazwa);
    await expect(field(page, 'Kwota')).toHaveValue('');
  });
});
