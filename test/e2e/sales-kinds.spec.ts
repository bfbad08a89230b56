import { addCounterparty, fillLines, pick, PLAIN_LINE, saveDialog } from './support/documents';
import { issue, reloadDraft, startSale } from './support/sales';
import { BUYER, numbered, SUPPLIER } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectText,
  field,
  fill,
  goTo,
  line,
  liveTotal,
  panel,
  run,
} from './support/screen';
import { expect, test } from './support/test';

const PLAIN_EFFECTS = {
  vat: ['23% 100,00 23,00'],
  postings: ['Wn 201 123,00', 'Ma 700 100,00', 'Ma 221-01 23,00'],
  open: 'Pozostało do zapłaty 123,00 zł',
};

test('the special sales at home @long', async ({ firm: page }) => {
  await addCounterparty(page, SUPPLIER);
  await addCounterparty(page);

  await test.step('issued by the buyer, under an agreement', async () => {
    await page.getByRole('tab', { name: 'Samofakturowanie' }).click();
    await button(page, 'Nowa umowa').click();
    await fill(dialog(page), { 'Kto wystawia faktury': 'Kontrahent, jako nasz nabywca' });
    await saveDialog(page);
    await startSale(page, 'Nowa faktura od nabywcy', [PLAIN_LINE]);
    await button(page, 'Wystaw fakturę').click();
    await expect(field(page, 'Numer nadany przez nabywcę')).toBeFocused();
    await fill(page, { 'Numer nadany przez nabywcę': 'SB-77' });
    await issue(page, { ...PLAIN_EFFECTS, title: 'SB-77', pdf: ['SB-77', 'samofakturowanie'] });
  });

  await test.step('simplified, up to its limit', async () => {
    await goTo(page, 'Sprzedaż');
    await chooseFromMenu(page, 'Inny dokument', 'Nowa faktura uproszczona');
    await pick(page, 'Nabywca', BUYER.name);
    await fillLines(page, [{ ...PLAIN_LINE, Ilość: '4' }]);
    await button(page, 'Wystaw fakturę').click();
    await expect(page.getByText('najwyżej na 450,00 zł')).toBeVisible();
    await fill(page, { Ilość: '1' });
    await issue(page, {
      ...PLAIN_EFFECTS,
      title: 'Faktura uproszczona',
      pdf: ['Faktura uproszczona', BUYER.nip],
    });
  });

  await test.step('a margin, which only the seller sees', async () => {
    await startSale(page, 'Nowa faktura marża', [
      { Nazwa: 'Rower', 'Cena brutto': '2415', 'Cena nabycia (zł za jednostkę)': '1800' },
    ]);
    await reloadDraft(page, '2 415,00 zł');
    await expectText(panel(page, 'VAT od marży'), '23% 500,00 115,00');
    await issue(page, {
      title: 'Faktura marża',
      pdf: ['procedura marży - towary używane', '2 415,00'],
      notInPdf: ['1 800', '115,00', '23%'],
      vat: ['23% Marża 500,00 115,00'],
      postings: ['Wn 201 2 415,00', 'Ma 730 2 300,00', 'Ma 221-01 115,00'],
      open: 'Pozostało do zapłaty 2 415,00 zł',
    });
  });

  await test.step('deposits given and returned stay outside VAT', async () => {
    await startSale(page, 'Nowa faktura', [
      PLAIN_LINE,
      { Nazwa: 'Butelki', Ilość: '20', 'Cena netto': '0,5', VAT: 'kaucja' },
      { Nazwa: 'Butelki zwrócone', Ilość: '-6', 'Cena netto': '0,5', VAT: 'kaucja' },
    ]);
    await issue(page, {
      title: numbered(3),
      pdf: ['Kaucje za opakowania', '130,00'],
      vat: ['23% 100,00 23,00'],
      postings: ['Wn 201 130,00', 'Ma 700 100,00', 'Ma 248 7,00', 'Ma 221-01 23,00'],
      open: 'Pozostało do zapłaty 130,00 zł',
    });
  });

  await test.step('one discount over the invoices that can take it', async () => {
    await run(page, 'Nowy rabat do wielu faktur');
    await pick(page, 'Nabywca', BUYER.name);
    await fill(page, { 'Przyczyna korekty': 'Rabat za obrót', 'Rabat %': '10' });
    await reloadDraft(page, '24,60 zł');
    await fill(page, { [numbered(1)]: false });
    await expect(liveTotal(page)).toHaveText('12,30 zł');
    await fill(page, { [numbered(1)]: true });
    await issue(
      page,
      {
        title: 'Korekta zbiorcza',
        pdf: ['Faktura korygująca zbiorcza', numbered(1), numbered(3), '-20,00 -4,60 -24,60'],
        vat: ['23% -20,00 -4,60'],
        postings: ['Wn 201 -24,60', 'Ma 700 -20,00', 'Ma 221-01 -4,60'],
        open: 'Pozostało do zapłaty 0,00 zł',
      },
      'Wystaw korektę',
    );
  });

  await test.step('a payer, an order, a period and both payment notes', async () => {
    await startSale(page, 'Nowa faktura', [{ Nazwa: 'Roboty', 'Cena netto': '20 000' }]);
    await button(page, 'Dodaj adnotację').click();
    await button(page, 'Więcej opcji').click();
    await pick(page, 'Odbiorca', SUPPLIER.name);
    await pick(page, 'Płatnik', SUPPLIER.name);
    const today = await field(page, 'Data sprzedaży').inputValue();
    await fill(page, {
      'Numer zamówienia': 'ZAM-5',
      'Sprzedaż za okres od': `01${today.slice(2)}`,
      'Obowiązek podatkowy': today,
      'Metoda kasowa': true,
    });
    await expectText(panel(page, 'Podsumowanie'), 'wpisany ręcznie');
    await issue(page, {
      title: numbered(4),
      pdf: [
        'ZAM-5',
        `01${today.slice(2)} – ${today}`,
        SUPPLIER.nip,
        'metoda kasowa',
        'mechanizm podzielonej płatności',
      ],
      vat: ['23% 20 000,00 4 600,00'],
      postings: ['Wn 201 24 600,00', 'Ma 700 20 000,00', 'Ma 221-01 4 600,00'],
      open: 'Pozostało do zapłaty 24 600,00 zł',
    });
    await expectText(
      panel(page, 'Historia'),
      `Odbiorca: ${SUPPLIER.name}`,
      `Płatnik: ${SUPPLIER.name}`,
    );
  });
});

test('notes, a gift, and the invoice of an exempt firm @long', async ({ firm: page }) => {
  await addCounterparty(page);
  const notes = [
    ['obciążeniowa', ['Wn 201 500,00', 'Ma 760 500,00'], 'Pozostało do zapłaty 500,00 zł'],
    ['uznaniowa', ['Wn 201 -500,00', 'Wn 761 500,00'], 'Do zwrotu 500,00 zł'],
  ] as const;
  for (const [kind, postings, open] of notes) {
    await run(page, `Nowa nota ${kind}`);
    await pick(page, 'Kontrahent', BUYER.name);
    await fill(line(page, 1), { Tytuł: 'Kara umowna', Kwota: '500' });
    await reloadDraft(page, '500,00 zł');
    await issue(
      page,
      {
        title: 'Nota księgowa',
        pdf: [`Nota księgowa ${kind}`, 'Kara umowna', '500,00'],
        vat: [],
        postings,
        open,
      },
      'Wystaw notę',
    );
  }

  await run(page, 'Nowe wydanie nieodpłatne');
  await fill(page, {
    Cel: 'Darowizna lub prezent',
    'Komu i dlaczego': 'Nagroda w konkursie',
    Nazwa: 'Ekspres',
    'Cena nabycia netto': '800',
  });
  await reloadDraft(page, '184,00 zł');
  await expect(panel(page, 'Podgląd')).toContainText('Nagroda w konkursie');
  await issue(
    page,
    {
      title: numbered(1, 'WEW'),
      pdf: ['Nagroda w konkursie', '800,00 184,00'],
      vat: ['23% Nieodpłatne 800,00 184,00'],
      postings: ['Wn 761 184,00', 'Ma 221-01 184,00'],
      open: null,
    },
    'Zapisz wydanie',
  );

  await goTo(page, 'Ustawienia');
  await field(page, 'VAT').selectOption('exempt');
  await button(page, 'Zapisz').click();
  await expect(page.getByRole('link', { name: 'Rejestr VAT sprzedaży' })).toBeHidden();
  await startSale(page, 'Nowa faktura', [PLAIN_LINE]);
  await issue(page, {
    title: numbered(1),
    pdf: ['art. 113 ust. 1'],
    vat: [],
    postings: ['Wn 201 100,00', 'Ma 700 100,00'],
    open: 'Pozostało do zapłaty 100,00 zł',
  });
});
