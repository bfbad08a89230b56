import type { Page } from '@playwright/test';
import { unwrap } from '#shared/core/result';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { hostOnTcp } from '../support/printer-hosts';
import { cheapHash, firstOwner } from '../support/secrets';
import { prepare } from './support/prepare';
import { button, dialog, expectText, field, fill, goTo, list, panel } from './support/screen';
import { run, title } from './support/screen';
import { basketLines, CODES, keyboardOf, lastSale, openShop, printerLight } from './support/shop';
import { expect, test } from './support/test';

const submit = (page: Page) => page.keyboard.press('Control+Enter');

test('an owner sets a till up, and takes it through a day @long', async ({ app, page }) => {
  const printer = new PrinterSimulator('thermal');
  const hosted = await hostOnTcp(printer);
  await app.createFirm();
  let invoiceId = '';
  await prepare(app, async (execute) => {
    await execute('switchModule', { module: 'till', on: true });
    const coffee = { name: 'Kawa', rate: '23', price: '12,30', ean: CODES.coffee };
    unwrap(await execute('saveItem', { ...coffee, kind: 'goods', pricing: 'gross' }));
    const buyer = { kind: 'consumer', name: 'Klient 1', city: 'Łódź' } as const;
    const counterpartyId = unwrap(await execute('saveCounterparty', buyer)).id;
    const issueDate = new Date().toLocaleDateString('sv');
    const lines = [{ name: 'Montaż', quantity: '1', unit: 'szt.', price: '100', rate: '23' }];
    invoiceId = unwrap(await execute('issueInvoice', { counterpartyId, issueDate, lines })).id;
  });
  await app.open(page);
  await goTo(page, 'Kasa fiskalna');
  await page.keyboard.press('n');
  await fill(dialog(page), { Nazwa: 'Sklep', 'Sprzedaż tylko przy otwartej zmianie': false });
  await submit(page);
  const card = panel(page, 'Sklep');
  await button(card, 'Drukarka i szuflada').click();
  const form = panel(page, 'Drukarka fiskalna');
  await form.getByText('Sieć').click();
  await fill(form, { 'Adres IP lub nazwa': hosted.link.host, 'Port TCP': `${hosted.link.port}` });
  await button(form, 'Wykryj protokół').click();
  await expect(form).toContainText('Wykryto: Novitus (Thermal).');
  await submit(page);
  await expect(button(page, 'Otwórz szufladę')).toBeEnabled();

  await app.open(page, `#/documents/${invoiceId}`);
  await button(page, 'Fiskalizuj: Sklep').click();
  printer.after('$y', () => printer.cable.pull());
  await button(dialog(page), 'Drukuj paragon').click();
  await expectText(dialog(page), 'Nie wiadomo, czy wydrukowano paragon na 123,00');
  printer.cable.plugIn();
  await expect(dialog(page)).toBeHidden();

  await goTo(page, 'Kasa fiskalna');
  await button(card, 'Wpłata lub wypłata').click();
  await dialog(page).getByText('Wpłata do szuflady').click();
  await fill(dialog(page), { Kwota: '200' });
  printer.after('#i', () => printer.cable.pull());
  await submit(page);
  await expectText(dialog(page), 'Nie wiadomo, czy drukarka zapisała 200,00');
  await button(dialog(page), 'Jest na papierze').click();
  await expect(dialog(page)).toBeHidden();
  printer.cable.plugIn();
  await expectText(card, '200,00 zł');

  await button(card, 'Ekran kasjera').click();
  await expect(printerLight(page)).toHaveText('Drukarka gotowa');
  const { scan, press } = await keyboardOf(page);
  await scan(CODES.coffee, CODES.coffee);
  await press('{F12}{F9}');
  await expectText(lastSale(page), 'Wydrukowano paragon na 24,60');
  await button(page, 'Wyjdź').click();
  await goTo(page, 'Kasa fiskalna');
  await button(card, 'Zwrot').click();
  await page.getByRole('option', { name: /^PA\/2\// }).click();
  await dialog(page).getByRole('textbox').first().fill('1');
  await fill(dialog(page), { 'Powód zwrotu': 'Rozerwana paczka' });
  await submit(page);
  await expect(title(page)).toHaveText(/^Zwrot ZW\/1\//);
  await goTo(page, 'Kasa fiskalna');
  await button(card, 'Raport dobowy').click();
  await expectText(dialog(page), '147,60 147,60');
  await submit(page);
  await expect(title(page)).toHaveText(/RD\/1\//);
  // The invoice's 100 and one of the two coffees.
  await run(page, 'Rejestr VAT sprzedaży');
  await expectText(list(page), '110,00 25,30 135,30');
  expect(printer.memory.receipts).toHaveLength(2);
  expect(printer.commands.filter((name) => name === '#i')).toHaveLength(1);
  await page.close();
  await app.stop();
  await hosted.close();
});

test('cashiers hand over by PIN, and the basket stays @long', async ({ app, page }) => {
  const printer = new PrinterSimulator('posnet');
  const hosted = await hostOnTcp(printer);
  await app.createFirm();
  await openShop(app, { printer: { protocol: 'posnet', link: hosted.link }, needsShift: true });
  await prepare(app, async (execute) => {
    await execute('switchLoginsOn', await firstOwner());
    for (const [name, pin] of Object.entries({ Poranna: '2468', Wieczorna: '1357' }))
      unwrap(
        await execute('saveUser', { name, role: 'cashier', pin: await cheapHash('pin', pin) }),
      );
  });
  await app.open(page);
  await fill(page, { Użytkownik: 'Poranna', PIN: '2468' });
  await button(page, 'Zaloguj się').click();
  await expect(printerLight(page)).toHaveText('Drukarka gotowa');
  await button(page, 'Otwórz zmianę').click();
  await fill(dialog(page), { 'Policzona gotówka': '0' });
  await submit(page);
  await expect(dialog(page)).toBeHidden();
  const { scan, press } = await keyboardOf(page);
  await scan(CODES.coffee);
  await expect(basketLines(page)).toHaveCount(1);
  await press('{F3}');
  await expect(page.getByRole('alert')).toContainText('uprawnie');

  await button(page, 'Poranna').click();
  await fill(dialog(page), { Użytkownik: 'Wieczorna' });
  await field(dialog(page), 'PIN').focus();
  await press('1357{Enter}');
  await expect(button(page, 'Wieczorna')).toBeVisible();
  await expect(dialog(page)).toBeHidden();
  await expect(basketLines(page)).toContainText(['Kawa mielona']);
  await press('{F12}{Enter}');
  await expectText(lastSale(page), 'Wydrukowano paragon na 18,99');
  await button(page, 'Menu').click();
  await expect(page.getByRole('menuitem', { name: /Zwrot|Pomyłka|Faktura/ })).toHaveCount(0);
  await page.getByRole('menuitem', { name: 'Zamknij zmianę' }).click();
  await fill(dialog(page), { 'Policzona gotówka': '18,99' });
  await submit(page);
  await expect(dialog(page)).toBeHidden();
  await button(page, 'Wyjdź').click();
  await page.getByRole('tab', { name: 'Paragony' }).click();
  await expectText(list(page), 'Wieczorna');
  await page.close();
  await app.stop();
  await hosted.close();
});
