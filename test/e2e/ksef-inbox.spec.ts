import { localDate } from '#shared/core/dates';
import { at23, correcting, eInvoiceXml, row } from '../support/e-invoices';
import { startKsef } from '../support/stand-ins/ksef/ksef';
import { prepare } from './support/prepare';
import { FIRM, numbered } from './support/samples';
import { button, dialog, expectRows, expectText, field, fill, list } from './support/screen';
import { panel, sheet, title, type } from './support/screen';
import { expect, test } from './support/test';

const date = localDate(new Date());

test('purchases arrive from KSeF, and are booked like the supplier’s last', async ({
  app,
  page,
}) => {
  const ksef = await startKsef();
  const rest = row({ P_11: '100', P_12: '23' });
  const { ksefNumber } = ksef.addInvoice(eInvoiceXml({ date, rest }));
  await app.createFirm();
  await prepare(app, async (_, host) => {
    const [company] = await host.listCompanies();
    await ksef.connect(host, company.id, FIRM.nip);
  });
  await app.open(page);
  const menuItem = page.getByRole('navigation').getByRole('link', { name: 'Skrzynka KSeF' });
  await expect(menuItem).toHaveText('Skrzynka KSeF1');
  await menuItem.click();
  await expectText(list(page), 'nowy kontrahent', 'Gotowa');
  await list(page).getByText('F/1').click();
  await expectText(sheet(page), 'Żwir płukany', ksefNumber, '123,00');
  await fill(page, {
    'Rodzaj kosztu': 'Materiały i energia (401)',
    'Odliczenie VAT': 'Samochód, 50%',
  });
  await expectText(panel(page, 'Rejestr VAT zakupów'), '11,50');
  await type(page, '{Control+Enter}');
  await expect(page.getByText('Nic nie czeka')).toBeVisible();

  const rebate = { totals: at23('-20', '-4.60', '-24.60'), rest: correcting('F/2', date) };
  ksef.addInvoice(eInvoiceXml({ date, kind: 'KOR', number: 'K/1', ...rebate }));
  ksef.addInvoice(eInvoiceXml({ date, number: 'F/2' }));
  ksef.addInvoice(
    eInvoiceXml({ date, number: 'X/9', seller: '3333333333', totals: at23('1', '5', '6') }),
  );
  await button(page, 'Pobierz z KSeF').click();
  await expect(menuItem).toHaveText('Skrzynka KSeF3');
  await expect(button(page, 'Zaksięguj gotowe')).toBeVisible();
  await type(page, 'z');
  await expectRows(list(page), ['Do sprawdzenia']);
  await list(page).getByText('X/9').click();
  await expectText(panel(page, 'Księgowanie'), 'wynika 0,23 zł podatku');
  await button(page, 'Odłóż').click();
  await fill(dialog(page), { Powód: 'Nie zamawialiśmy' });
  await type(page, '{Control+Enter}');
  await expect(page.getByText('Nic nie czeka')).toBeVisible();

  const file = (name: string, text: string) => ({
    name,
    mimeType: 'text/xml',
    buffer: Buffer.from(text),
  });
  await field(page, 'Pliki e-faktur').setInputFiles([
    file('znana.xml', eInvoiceXml({ date, number: 'F/2' })),
    file('cudza.xml', eInvoiceXml({ buyer: '2222222222' })),
  ]);
  await expect(page.getByText('cudza.xml: To faktura innej firmy')).toBeVisible();
  await expect(menuItem).toHaveText('Skrzynka KSeF');

  await page.getByRole('tab', { name: 'Zaksięgowane' }).click();
  await list(page)
    .getByRole('link', { name: numbered(2, 'ZK') })
    .click();
  await expect(title(page)).toHaveText('Faktura zakupu F/2');
  await expectText(panel(page, 'E-faktura'), 'Materiały i energia', 'Samochód, 50%');
  await expectText(panel(page, 'Historia'), 'Korekta zakupu K/1');
  await ksef.close();
});
