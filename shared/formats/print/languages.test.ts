import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { PRINT_LANGUAGES } from '#shared/domain/counterparties/print-languages';
import { line } from '../../../test/support/books';
import { annotationsOf, IN_EURO, openPrintingFirm } from '../../../test/support/prints';
import { wordingOf } from './wording';
import { de } from './words/de';
import { es } from './words/es';
import { fr } from './words/fr';

test.each([
  ['en', 'Invoice', '20 Dec 2026', 'Germany', ['1.125', 'pcs', '1,000.00']],
  ['de', 'Rechnung', '20.12.2026', 'Deutschland', ['1,125', 'Stk.', '1.000,00']],
  ['fr', 'Facture', '20/12/2026', 'Allemagne', ['1,125', 'pce', '1 000,00']],
  ['es', 'Factura', '20/12/2026', 'Alemania', ['1,125', 'ud.', '1.000,00']],
  ['pl-en', 'Faktura', '2026-12-20', 'Niemcy / Germany', ['1,1250', 'szt. / pcs', '1 000,00']],
] as const)(
  '%s has its own words, dates and figures',
  async (language, title, date, country, cells) => {
    const { print, sell, meet } = await openPrintingFirm();
    const invoice = await sell({
      counterpartyId: await meet('german'),
      lines: [line('1,125', '1000')],
    });
    const printed = await print(invoice, language);

    expect([printed.title, printed.dates[0]?.value]).toEqual([title, date]);
    expect(printed.parties[1]?.lines).toContain(country);
    expect(printed.tables[0]?.rows[0]?.slice(2, 5)).toEqual(cells);
  },
);

test('every language keeps the statutory words in Polish', async () => {
  const { print, sell, meet } = await openPrintingFirm();
  const invoice = await sell({
    counterpartyId: await meet('german'),
    procedure: 'services-abroad',
    cashMethod: true,
  });

  for (const language of PRINT_LANGUAGES) {
    const polish = annotationsOf(await print(invoice, language)).map(
      (text) => text.split(' / ')[0],
    );
    expect(polish).toEqual(['odwrotne obciążenie', 'metoda kasowa']);
  }
  expect(annotationsOf(await print(invoice, 'pl-fr'))[0]).toBe(
    'odwrotne obciążenie / Autoliquidation',
  );
});

test('a bilingual print has both titles and both sentences, and a record stays Polish', async () => {
  const { print, sell, buy } = await openPrintingFirm();
  const printed = await print(await sell(IN_EURO), 'pl-es');

  expect(printed.translatedTitle).toBe('Factura');
  expect(printed.totalInWords?.value).toBe(
    'sto dwadzieścia trzy euro 00/100\nciento veintitrés euros 00/100',
  );
  expect((await print(await buy(), 'de')).title).toBe('Faktura zakupu');
});

test.each([
  [1, 'ein Euro', de],
  [101_000, 'einhunderteintausend Euro', de],
  [0, 'zéro euro', fr],
  [80, 'quatre-vingts euros', fr],
  [2_000_000, 'deux millions d’euros', fr],
  [1, 'un euro', es],
  [21_031, 'veintiún mil treinta y un euros', es],
  [1_000_000, 'un millón de euros', es],
])('%i euros read "%s"', (euros, expected, translation) => {
  expect(wordingOf(translation).inWords(hundredths(euros * 100), 'EUR')).toBe(`${expected} 00/100`);
});
