import { addCounterparty, issueInvoice } from './support/documents';
import { download, pdfText } from './support/downloads';
import { button, expectText, field, fill, sheet } from './support/screen';
import { expect, test } from './support/test';

test('the chosen language is shown, goes into the PDF, and ends with the page @long', async ({
  firm: page,
}) => {
  const savedText = async () => pdfText(await download(page, () => button(page, 'PDF').click()));
  await addCounterparty(page);
  await issueInvoice(page);
  const address = page.url();

  await fill(page, { 'Język wydruku': 'Niemiecki' });
  await expectText(sheet(page), 'Rechnungsdatum', 'einhundertdreiundzwanzig Złoty');
  expect(await savedText()).toContain('Zu zahlen 123,00 PLN');

  await page.getByRole('navigation').getByRole('link').first().click();
  await expect(sheet(page)).toBeHidden();
  await page.goto(address);
  await expect(field(page, 'Język wydruku')).toHaveValue('pl');
  expect(await savedText()).toContain('Do zapłaty 123,00 zł');
});
