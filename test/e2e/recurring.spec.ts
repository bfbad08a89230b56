import { addMonths, formatDate, formatMonth, localDate, monthOf } from '#shared/core/dates';
import { addCounterparty, issueInvoice } from './support/documents';
import { download, pdfText } from './support/downloads';
import { numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  goTo,
  line,
  list,
  panel,
  rows,
  title,
} from './support/screen';
import { expect, test } from './support/test';

const THIS_MONTH = monthOf(localDate(new Date()));
const NEXT_MONTH = addMonths(THIS_MONTH, 1);

test('an invoice becomes a template, whose next period is issued once @long', async ({
  firm: page,
}) => {
  await addCounterparty(page);
  await issueInvoice(page);
  await chooseFromMenu(page, 'Więcej', 'Wystawiaj cyklicznie');
  await expect(field(page, 'Okresy od')).toHaveValue(formatDate(`${NEXT_MONTH}-01`));
  // Billed in advance on the 1st, next month is due whatever today is.
  await fill(page, {
    'Dzień wystawienia': '1',
    'Za okres': 'Następny',
    'Okresy do': formatDate(`${NEXT_MONTH}-20`),
    'Niepełny okres licz za dni': false,
    'VAT w dniu wystawienia (najem, leasing, media)': true,
  });
  await fill(line(page, 1), { Nazwa: 'Czynsz za {miesiąc} {rok}', 'Cena netto': '500' });
  await button(page, 'Zapisz').click();
  await expectRows(list(page), ['Co miesiąc']);

  await goTo(page, 'Pulpit');
  await page.getByRole('link', { name: '1 faktura cykliczna czeka na wystawienie' }).click();
  await button(page, 'Wystaw zaległe i dzisiejsze (1)').click();
  await button(dialog(page), 'Wystaw').click();
  await expectText(dialog(page), 'jest niepełny', 'Wystawiono 0 z 1');
  await button(dialog(page), 'Wystaw mimo to').dblclick();
  await dialog(page)
    .getByRole('link', { name: numbered(2) })
    .click();

  await expect(title(page)).toContainText(numbered(2));
  await expectText(panel(page, 'Rejestr VAT sprzedaży'), '500,00', '115,00');
  await expect(rows(panel(page, 'Dekretacja'))).toContainText(['615,00', '500,00', '115,00']);
  await expectText(panel(page, 'Rozliczenie'), '615,00');
  const text = await pdfText(await download(page, () => button(page, 'PDF').click()));
  expect(text).toContain(`Czynsz za ${formatMonth(NEXT_MONTH, 'pl')}`);
  expect(text).toContain('615,00');

  await page.reload();
  await goTo(page, 'Faktury cykliczne');
  await expect(page.getByText('Nic nie czeka na wystawienie')).toBeVisible();
  await page.getByRole('tab', { name: 'Szablony' }).click();
  await expectRows(list(page), ['Wygasła']);
  await goTo(page, 'Rozrachunki');
  await expect(rows(list(page))).toHaveCount(2);
});
