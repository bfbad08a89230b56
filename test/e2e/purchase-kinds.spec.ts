import { fillLines, pick, saveDialog, submit } from './support/documents';
import {
  addSupplier,
  expectBooked,
  expectFigures,
  startPurchase,
  SUPPLIERS,
} from './support/purchases';
import { numbered, YEAR } from './support/samples';
import {
  button,
  dialog,
  expectText,
  field,
  fill,
  line,
  panel,
  run,
  goTo,
  list,
} from './support/screen';
import { expect, test } from './support/test';

const NUMBER = 'Numer faktury';
const TWO_DIGIT_MONTH = numbered(1).split('/')[2];

test('domestic purchases deduct all, part or none of their VAT @long', async ({ firm: page }) => {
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

test('the firm owes a farmer, a self-billed seller or an employee @long', async ({
  firm: page,
}) => {
  await test.step('a farmer’s refund is deducted once it is paid', async () => {
    await addSupplier(page, 'farmer');
    await startPurchase(page, 'farmer', {});
    await expect(field(page, 'Data wystawienia')).toBeFocused();
    await fill(line(page, 1), {
      Nazwa: 'Jabłka',
      'Klasa lub jakość': 'klasa I',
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

  await test.step('the self-billed invoice is corrected to zero', async () => {
    await goTo(page, 'Zakupy');
    await list(page).getByText(/^SF\//).click();
    await button(page, 'Dodaj korektę').click();
    await button(page, 'Koryguj do zera').click();
    await expectBooked(
      page,
      {
        input: ['23% -505,00 -116,15'],
        postings: ['402 -505,00|', '248 -2 050,00|', '221-02 -116,15|', '202 |-2 671,15'],
      },
      'Wystaw dokument',
    );
  });
});
