import { addCounterparty, issueInvoice, saveDialog, submit } from './support/documents';
import { issue, startSale } from './support/sales';
import { BUYER, numbered } from './support/samples';
import { button, dialog, expectText, field, fill, goTo, list, panel, type } from './support/screen';
import { expect, test } from './support/test';

const CORRECT = 'Wystaw korektę';

test('an invoice is corrected in its rate, in its buyer’s data, and to zero', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await issueInvoice(page);

  await type(page, 'kZła stawka{Enter}b');
  await fill(page, { VAT: '8%' });
  await issue(
    page,
    {
      title: numbered(1, 'FK'),
      pdf: ['Zła stawka', 'Zmniejszenie należności 15,00 zł'],
      vat: ['8% 100,00 8,00', '23% -100,00 -23,00'],
      postings: ['Wn 201 -15,00', 'Ma 221-01 -15,00'],
      open: 'Pozostało do zapłaty 0,00 zł',
    },
    CORRECT,
  );

  const corrected = page.url();
  await panel(page, 'Historia').getByRole('link', { name: BUYER.name }).click();
  await button(page, 'Edytuj').click();
  await fill(dialog(page), { 'Ulica i numer': 'ul. Poprawiona 9' });
  await saveDialog(page);
  await page.goto(corrected);
  await button(page, 'Koryguj').click();
  await type(page, 'Zły adres{Enter}b');
  await page.getByRole('checkbox', { name: 'Popraw dane nabywcy' }).check();
  await issue(
    page,
    {
      title: numbered(2, 'FK'),
      pdf: ['ul. Poprawiona 9', BUYER.street],
      vat: [],
      postings: [],
      open: null,
    },
    CORRECT,
  );

  await type(page, 'kRezygnacja{Enter}z');
  await button(page, 'Koryguj do zera').click();
  await issue(
    page,
    {
      title: numbered(3, 'FK'),
      pdf: ['Zmniejszenie należności 108,00 zł', 'ul. Poprawiona 9'],
      vat: ['8% -100,00 -8,00'],
      postings: ['Wn 201 -108,00', 'Ma 700 -100,00', 'Ma 221-01 -8,00'],
      open: 'Pozostało do zapłaty 0,00 zł',
    },
    CORRECT,
  );
  await goTo(page, 'Rejestr VAT sprzedaży');
  await expectText(list(page).locator('tfoot'), '0,00 0,00 0,00');
});

test('each margin scheme prints its own words, and a correction taxes the change of margin @long', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  const schemes = [
    ['Marża: dzieła sztuki', 'procedura marży - dzieła sztuki', 'Marża', '730'],
    ['Marża: antyki i kolekcje', 'przedmioty kolekcjonerskie i antyki', 'Marża', '730'],
    ['Marża: turystyka', 'procedura marży dla biur podróży', 'Marża, turystyka', '700'],
  ] as const;
  for (const [scheme, words, mark, account] of schemes) {
    await startSale(page, 'Nowa faktura marża', []);
    await fill(page, { Opodatkowanie: scheme });
    await fill(page, {
      Nazwa: 'Próbka',
      'Cena brutto': '1230',
      'Cena nabycia (zł za jednostkę)': '984',
    });
    // A margin of 246,00 holds 46,00 of VAT.
    await issue(page, {
      title: 'Faktura marża',
      pdf: [words, '1 230,00'],
      notInPdf: ['984', '46,00'],
      vat: [`23% ${mark} 200,00 46,00`],
      postings: ['Wn 201 1 230,00', `Ma ${account} 1 184,00`, 'Ma 221-01 46,00'],
      open: 'Pozostało do zapłaty 1 230,00 zł',
    });
  }

  await type(page, 'kRabat{Enter}z');
  await fill(page, { 'Cena brutto': '1107' });
  await issue(
    page,
    {
      title: numbered(1, 'FK'),
      pdf: ['procedura marży dla biur podróży', 'Zmniejszenie należności 123,00 zł'],
      notInPdf: ['984', '-23,00'],
      vat: ['23% Marża, turystyka -100,00 -23,00'],
      postings: ['Wn 201 -123,00', 'Ma 700 -100,00', 'Ma 221-01 -23,00'],
      open: 'Pozostało do zapłaty 0,00 zł',
    },
    CORRECT,
  );
});

test('an advance in euro keeps its own rate on the final invoice @long', async ({ firm: page }) => {
  await addCounterparty(page);
  await startSale(page, 'Nowa faktura zaliczkowa', [{ Nazwa: 'Okna', 'Cena netto': '1000' }]);
  await fill(page, { Waluta: 'EUR', 'Kurs EUR': '4', 'Kwota zaliczki brutto': '615' });
  await submit(page, 'Wystaw fakturę');
  await expectText(panel(page, 'Rejestr VAT sprzedaży'), '23% 2 000,00 460,00');

  await button(page, 'Faktura końcowa').click();
  await expect(field(page, 'Waluta')).toHaveValue('EUR');
  await fill(page, { 'Kurs EUR': '4,2' });
  // 500 EUR at 4,00 and 500 EUR at 4,20.
  await issue(page, {
    title: 'Faktura końcowa',
    pdf: [numbered(1, 'FZ'), '615,00 EUR', '483,00'],
    vat: ['23% 2 100,00 483,00'],
    postings: ['Wn 201 2 583,00', 'Wn 841 2 000,00', 'Ma 700 4 100,00', 'Ma 221-01 483,00'],
    open: 'Pozostało do zapłaty 615,00 EUR',
  });
});
