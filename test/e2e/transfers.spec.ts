import Papa from 'papaparse';
import { localDate } from '#shared/core/dates';
import { unwrap } from '#shared/core/result';
import { LISTED_ACCOUNT, startWhiteList } from '../support/stand-ins/white-list';
import { saveDialog } from './support/documents';
import { download, pdfText } from './support/downloads';
import { prepare } from './support/prepare';
import { numbered, SUPPLIER } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  list,
  panel,
  rows,
  run,
  title,
} from './support/screen';
import { expect, test } from './support/test';

test('due invoices go into a batch and its file, and only once @long', async ({ app, page }) => {
  const today = localDate(new Date());
  const whiteList = await startWhiteList();
  await app.createFirm();
  await prepare(app, async (execute, host) => {
    const settings = await host.readOnlineSettings();
    await host.saveOnlineSettings({
      ...settings,
      whiteList: { enabled: true, address: whiteList.address },
    });
    const supplier = { ...SUPPLIER, taxId: SUPPLIER.nip, iban: LISTED_ACCOUNT };
    const { id } = unwrap(await execute('saveCounterparty', supplier));
    for (const [supplierNumber, net] of Object.entries({ 'A/1': '20000', 'B "2"|x': '100' })) {
      const terms = {
        counterpartyId: id,
        issueDate: today,
        dueDate: today,
        splitPayment: net !== '100',
      };
      unwrap(
        await execute('recordPurchase', { ...terms, supplierNumber, parts: [{ rate: '23', net }] }),
      );
    }
  });
  await app.open(page, '#/payments/transfers');
  await button(page, 'Nowa paczka przelewów').first().click();

  const payables = panel(page, 'Zobowiązania');
  await button(payables, 'Zaznacz wszystkie').click();
  await fill(payables, { 'Kwota przelewu: A/1': '12 300' });
  await expectText(payables, 'VAT 2 300,00');
  await button(page, 'Utwórz paczkę').click();
  await expectText(dialog(page), 'nie sprawdzono na białej liście');
  await page.keyboard.press('Escape');
  await button(payables, 'Sprawdź na białej liście').click();
  await expectText(payables, 'Na białej liście');
  await whiteList.close();
  await button(page, 'Podatek dochodowy').click();
  await fill(panel(page, 'Podatki i ZUS'), { 'Kwota przelewu': '500' });
  await button(page, 'Utwórz paczkę').click();

  const number = numbered(1, 'PP');
  await expect(title(page)).toHaveText(`Paczka przelewów ${number}`);
  const elixir = new TextDecoder('windows-1250').decode(
    await download(page, () => button(page, 'Zapisz plik').click()),
  );
  expect(elixir).toContain('"Hurtownia Wzorcowa S.A.|ul. Próbna 2|90-001 Łódź"');
  const orders = Papa.parse<string[]>(elixir.trim(), { delimiter: ',' }).data;
  expect(orders.map((fields) => [fields[2], fields[11], fields[14]])).toEqual([
    ['1230000', '/VAT/2300,00/IDC/3333333333/INV/A/1', '53'],
    ['12300', 'B 2 x', '51'],
    ['50000', expect.stringMatching(/^\/TI\/N1111111111\|\/OKR\/\d\dM\d\d\|\/SFP\/CIT-8$/), '71'],
  ]);
  const print = await pdfText(await download(page, () => chooseFromMenu(page, 'Eksport', 'PDF')));
  expect(print).toMatch(new RegExp(`${number}.*Urząd Skarbowy.*12 923,00`));

  await rows(list(page)).first().getByRole('checkbox').check();
  await button(page, 'Wycofaj z paczki').click();
  await saveDialog(page, 'Wycofaj z paczki');
  await expectRows(list(page), ['Wycofano', 'Czeka na wyciąg', 'Czeka na wyciąg']);
  await fill(page, { 'Format pliku': 'pain.001.001.09 (XML)' });
  const pain = await download(page, () => button(page, 'Zapisz plik').click());
  expect(pain.toString()).toContain('<CtrlSum>623.00</CtrlSum>');

  await run(page, 'Nowa paczka przelewów');
  await expectRows(payables, ['24 600,00', `W paczce ${number}`]);
  await expect(field(payables, 'B "2"|x')).toBeDisabled();
});
