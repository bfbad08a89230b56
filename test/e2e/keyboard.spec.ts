import type { Page, Route } from '@playwright/test';
import { addCounterparty } from './support/documents';
import { download, pdfText } from './support/downloads';
import { BUYER, FIRM, numbered, type Party } from './support/samples';
import {
  button,
  expectRows,
  expectText,
  field,
  line,
  list,
  liveTotal,
  panel,
  run,
  sheet,
  title,
  type,
} from './support/screen';
import { expect, test } from './support/test';

const afterName = ({ nip, street, postalCode, city }: Party) =>
  `{Enter}${nip}{Enter}${street}{Enter}${postalCode}{Enter}${city}`;

/**
 *               net        VAT     gross
 * 23%      3 × 400,00   276,00  1 476,00
 *  8%     10 ×  25,50    20,40    275,40
 * returned 1 × 400,00    92,00    492,00
 * left       1 055,00   204,40  1 259,40, of which 1 000,00 is paid
 */
async function expectBooks(page: Page) {
  await run(page, 'Rejestr VAT sprzedaży');
  await expectRows(list(page), [
    `${numbered(1)} ${BUYER.name} 23%, 8% 1 455,00 296,40 1 751,40`,
    `${numbered(1, 'FK')} ${BUYER.name} 23% -400,00 -92,00 -492,00`,
  ]);
  await expectText(list(page), 'Pozycji: 2 1 055,00 204,40 1 259,40');
  await expectText(page.getByRole('group', { name: 'Stawka 23%' }), '800,00 zł', '184,00 zł');
  await expectText(page.getByRole('group', { name: 'Stawka 8%' }), '255,00 zł', '20,40 zł');

  // A return is posted as a negative entry, so it lowers the turnover of its own side.
  await run(page, 'Obroty i salda', 'Zestawienie obrotów i sald');
  await expectRows(list(page), [
    '0,00 1 000,00 0,00 1 000,00 0,00',
    '201 Rozrachunki z odbiorcami 0,00 1 259,40 1 000,00 259,40 0,00',
    '221-01 VAT należny 0,00 0,00 204,40 0,00 204,40',
    '700 Sprzedaż usług i produktów 0,00 0,00 1 055,00 0,00 1 055,00',
  ]);
  await expectText(list(page), '2 259,40 2 259,40 1 259,40 1 259,40');
}

test('from a new firm to its trial balance and through a restart, by keyboard alone', async ({
  app,
  profile,
}) => {
  let page = await profile.launch();
  await app.open(page);
  await expect(page.getByRole('button', { name: 'Załóż firmę' })).toBeFocused();
  await type(page, `{Enter}${FIRM.name}${afterName(FIRM)}{Enter}{Enter}{Enter}Pe`);
  await type(page, `${'{Enter}'.repeat(5)}${FIRM.iban}{Control+Enter}`);
  await expect(title(page)).toHaveText('Pulpit');

  await run(page, 'Nowa faktura');
  await type(page, `${BUYER.name}{Enter}${afterName(BUYER)}{Control+Enter}`);
  await type(page, 'Projekt ogrodu{Enter}3{Enter}{Enter}400{Enter}{Enter}{Enter}');
  await type(page, 'Koszenie{Enter}10{Enter}godz.{Enter}25,5{Enter}{Enter}8');
  await expect(liveTotal(page)).toHaveText('1 751,40 zł');
  await type(page, '{Control+Enter}');
  await expect(title(page)).toHaveText(`Faktura ${numbered(1)}`);

  const printed = await pdfText(await download(page, () => type(page, 'd')));
  for (const text of [
    numbered(1),
    ...Object.values(FIRM),
    ...Object.values(BUYER),
    'Projekt ogrodu 3 szt. 400,00',
    'Koszenie 10 godz. 25,50',
    '23% 1 200,00 276,00 1 476,00',
    '8% 255,00 20,40 275,40',
    'tysiąc siedemset pięćdziesiąt jeden złotych 40/100',
  ])
    expect(printed).toContain(text);

  await type(page, 'kZwrot jednej sztuki{Enter}z{Enter}{Enter}2');
  await expect(liveTotal(page)).toHaveText('492,00 zł');
  await type(page, '{Control+Enter}');
  await expect(title(page)).toContainText(numbered(1, 'FK'));

  await run(page, numbered(1), `Faktura ${numbered(1)}`);
  await expectText(panel(page, 'Rozliczenie'), 'Pozostało do zapłaty 1 259,40 zł');
  await type(page, 'p{Control+a}1000{Control+Enter}');
  await expectText(sheet(page), '1 000,00');
  await expect(page).toHaveURL(/#\/documents\//);
  await expectBooks(page);

  await profile.close();
  await app.stop();
  page = await profile.launch();
  await app.open(page);
  await expectText(panel(page, 'Należności'), '259,40 zł');
  await expectBooks(page);
  expect(await app.command('verify')).toContain('Documents checked: 3');
});

test('keys typed ahead of a slow computer all reach their fields @long', async ({ firm: page }) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 3 });
  await type(
    page,
    `{Control+k}nowa fak{Enter}Sklep Testowy{Enter}${afterName(BUYER)}{Control+Enter}` +
      'Deska{Enter}2{Tab}m{Tab}19{Backspace}0{Enter}{Enter}5{Enter}' +
      'Żwir{Enter}4{Enter}kg{Enter}2,5{Control+Enter}',
  );
  await expect(title(page)).toHaveText(`Faktura ${numbered(1)}`);
  await expectText(
    sheet(page),
    'Sklep Testowy',
    BUYER.street,
    BUYER.city,
    'Deska 2 m 10,00 20,00 5% 1,00 21,00',
    'Żwir 4 kg 2,50 10,00 23% 2,30 12,30',
  );

  await test.step('a click waits for the keys typed before it', async () => {
    const name = 'Deska sosnowa strugana czterostronnie, suszona komorowo, klasa pierwsza';
    await type(page, `{Control+k}nowa fak{Enter}Sklep{Enter}${name}{Tab}{Tab}{Tab}1234,56`);
    await button(page, 'Wystaw fakturę').click();
    await expect(title(page)).toHaveText(`Faktura ${numbered(2)}`);
    await expectText(sheet(page), `${name} 1 szt. 1 234,56`);
  });
});

test('keys typed ahead of a refusal do not overwrite the field at fault', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await run(page, 'Nowa faktura');
  const appending = new Promise<Route>(
    (resolve) => void page.route('**/host/appendJournal', resolve),
  );
  await type(page, 'zolta{Enter}Deska{Enter}{Enter}{Enter}10{Control+Enter}');
  const append = await appending;
  await type(page, 'd');
  await append.fulfill({ json: {} });
  await expect(page.getByRole('alert').filter({ hasText: 'nie odpowiada' })).toBeVisible();
  await type(page, '5');
  await expect(field(line(page, 1), 'Cena netto')).toHaveValue('105');
});
