import { addCounterparty, pick, saveDialog, submit } from './support/documents';
import { expectEffects, issue, reloadDraft, startSale } from './support/sales';
import { BUYER, numbered } from './support/samples';
import {
  button,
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
  title,
  type,
} from './support/screen';
import { expect, test } from './support/test';

const ORDER = [{ Nazwa: 'Schody', Ilość: '2', 'Cena netto': '2500' }];

test('pro formas, advances and the final invoice @long', async ({ firm: page }) => {
  await addCounterparty(page);

  await test.step('a pro forma becomes an invoice in one step', async () => {
    await startSale(page, 'Nowa pro forma', [{ Nazwa: 'Projekt', 'Cena netto': '100' }]);
    await issue(
      page,
      {
        title: numbered(1, 'PF'),
        pdf: ['Faktura pro forma', 'nie jest fakturą VAT'],
        vat: [],
        postings: [],
        open: null,
      },
      'Wystaw pro formę',
    );
    await page.keyboard.press('f');
    await button(dialog(page), 'Wystaw fakturę').click();
    await expectEffects(page, {
      title: `Faktura ${numbered(1)}`,
      pdf: [numbered(1, 'PF'), '123,00'],
      vat: ['23% 100,00 23,00'],
      postings: ['Wn 201 123,00', 'Ma 700 100,00', 'Ma 221-01 23,00'],
      open: 'Pozostało do zapłaty 123,00 zł',
    });
    await expectText(panel(page, 'Historia'), `Z pro formy ${numbered(1, 'PF')}`);
  });

  await test.step('an advance from a pro forma cannot exceed the order', async () => {
    await startSale(page, 'Nowa pro forma', ORDER);
    await submit(page, 'Wystaw pro formę');
    await button(page, 'Faktura zaliczkowa').click();
    await fill(page, { 'Kwota zaliczki brutto': '6150,01' });
    await button(page, 'Wystaw fakturę').click();
    await expect(page.getByText('Zaliczki nie mogą przekroczyć wartości zamówienia')).toBeVisible();
    await fill(page, { 'Kwota zaliczki brutto': '1000' });
    await issue(page, {
      title: `Faktura zaliczkowa ${numbered(1, 'FZ')}`,
      pdf: ['Faktura zaliczkowa', '813,01 186,99 1 000,00', '6 150,00'],
      vat: ['23% 813,01 186,99'],
      postings: ['Wn 201 1 000,00', 'Ma 841 813,01', 'Ma 221-01 186,99'],
      open: 'Pozostało do zapłaty 0,00 zł',
    });
  });

  await test.step('the next advance is for a receipt already recorded', async () => {
    await run(page, 'Nowa płatność');
    await pick(page, 'Kontrahent', BUYER.name);
    await fill(page, { Kwota: '3000' });
    await submit(page, 'Zapisz płatność');
    await run(page, numbered(1, 'FZ'), `Faktura zaliczkowa ${numbered(1, 'FZ')}`);
    await button(page, 'Kolejna zaliczka').click();
    await expect(page.getByText('Są już nierozliczone wpłaty')).toBeVisible();
    await field(page, 'Wpłata').selectOption({ index: 1 });
    await reloadDraft(page, '3 000,00 zł');
    await issue(page, {
      title: numbered(2, 'FZ'),
      pdf: ['2 439,02 560,98 3 000,00', numbered(1, 'FZ')],
      vat: ['23% 2 439,02 560,98'],
      postings: ['Wn 201 3 000,00', 'Ma 841 2 439,02', 'Ma 221-01 560,98'],
      open: 'Pozostało do zapłaty 0,00 zł',
    });
    await expectText(panel(page, 'Rozliczenie'), numbered(2, 'OB'));
  });

  await test.step('the final invoice charges the rest', async () => {
    await button(page, 'Faktura końcowa').click();
    await fill(page, { 'Uwagi na fakturze': 'Odbiór bez uwag' });
    await reloadDraft(page, '2 150,00 zł');
    await issue(page, {
      title: `Faktura końcowa ${numbered(2)}`,
      pdf: ['Faktura końcowa', numbered(1, 'FZ'), numbered(2, 'FZ'), '1 747,97 402,03 2 150,00'],
      vat: ['23% 1 747,97 402,03'],
      postings: ['Wn 201 2 150,00', 'Wn 841 3 252,03', 'Ma 700 5 000,00', 'Ma 221-01 402,03'],
      open: 'Pozostało do zapłaty 2 150,00 zł',
    });
    await expectText(panel(page, 'Historia'), `Rozlicza zaliczkę ${numbered(2, 'FZ')}`);
  });

  await test.step('half of an order at two rates, corrected to a quarter', async () => {
    await startSale(page, 'Nowa faktura zaliczkowa', [
      { Nazwa: 'Okna', 'Cena netto': '1000' },
      { Nazwa: 'Montaż', 'Cena netto': '2000', VAT: '8%' },
    ]);
    await fill(page, { '% zamówienia': '50' });
    await expect(liveTotal(page)).toHaveText('1 695,00 zł');
    await submit(page, 'Wystaw fakturę');
    await expectRows(panel(page, 'Rejestr VAT sprzedaży'), [
      '23% 500,00 115,00',
      '8% 1 000,00 80,00',
    ]);
    await type(page, 'kZwrot połowy zaliczki{Enter}z{Enter}847,5');
    await issue(
      page,
      {
        title: numbered(1, 'FK'),
        pdf: ['Zaliczka po korekcie', '847,50'],
        vat: ['23% -250,00 -57,50', '8% -500,00 -40,00'],
        postings: ['Wn 201 -847,50', 'Ma 841 -750,00', 'Ma 221-01 -97,50'],
        open: 'Do zwrotu 847,50 zł',
      },
      'Wystaw korektę',
    );
  });

  await test.step('a part delivery leaves the rest of the advance open', async () => {
    await startSale(page, 'Nowa faktura', [{ Nazwa: 'Montaż', 'Cena netto': '100', VAT: '8%' }]);
    await fill(page, { [numbered(3, 'FZ')]: true });
    await expect(title(page)).toHaveText('Nowa faktura końcowa');
    await submit(page, 'Wystaw fakturę');
    await panel(page, 'Historia')
      .getByRole('link', { name: numbered(3, 'FZ') })
      .click();
    await expectText(panel(page, 'Zaliczka'), 'Odliczono 108,00 zł', 'Do odliczenia 739,50 zł');
    await goTo(page, 'Pro formy i noty');
    await expectRows(list(page), ['Zafakturowana', 'Zafakturowana']);
  });
});

test('ticking an advance brings its order at the prices that were agreed @long', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await startSale(page, 'Nowa faktura zaliczkowa', [{ Nazwa: 'Drzwi' }]);
  await page.getByRole('option', { name: 'do kartoteki' }).click();
  await fill(dialog(page), { Cena: '1000' });
  await saveDialog(page);
  await page.getByText('Ceny brutto').click();
  await fill(page, { 'Kwota zaliczki brutto': '230' });
  await submit(page, 'Wystaw fakturę');

  await startSale(page, 'Nowa faktura', []);
  await fill(page, { [numbered(1, 'FZ')]: true });
  await expect(field(page, 'Cena brutto')).toHaveValue('1230,00');
  await expectText(panel(page, 'Podsumowanie'), '1 000,00 zł', 'Po odliczeniu 230,00 zł');
});
