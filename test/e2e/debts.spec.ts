import type { Page } from '@playwright/test';
import { addDays, formatDate, localDate } from '#shared/core/dates';
import { attachedPdf, SMTP_LOGIN, startSmtp } from '../support/stand-ins/smtp';
import { fillCounterparty, saveDialog, startInvoice, submit } from './support/documents';
import { download, pdfText } from './support/downloads';
import { BUYER } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  fill,
  goTo,
  list,
  panel,
  run,
  sheet,
  title,
} from './support/screen';
import { expect, test } from './support/test';

const TODAY = localDate(new Date());

/** The last Wednesday at least 40 days ago that is surely a working day. */
function lateDue(): string {
  const holidays = ['01-01', '01-06', '05-01', '05-03', '08-15', '11-01', '11-11'];
  const isPlain = (day: string) =>
    new Date(day).getUTCDay() === 3 && !holidays.includes(day.slice(5)) && day.slice(5) < '12-24';
  return Array.from({ length: 21 }, (_, back) => addDays(TODAY, -40 - back)).find(isPlain)!;
}

const openTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();

async function switchOnMail(page: Page, port: number) {
  await goTo(page, 'Ustawienia');
  await openTab(page, 'Usługi online');
  await fill(panel(page, 'Wysyłka e-maili tej firmy'), {
    'Serwer SMTP': '127.0.0.1',
    Szyfrowanie: 'Brak',
    Port: String(port),
    'Adres nadawcy': 'firma@example.com',
    Login: SMTP_LOGIN.user,
    Hasło: SMTP_LOGIN.password,
    'Wysyłaj dokumenty z mojej skrzynki': true,
  });
  await button(page, 'Zapisz').click();
  await expect(page.getByText('Zapisano ustawienia')).toBeVisible();
}

test('a late payer is reminded by mail, charged interest and asked to confirm the balance', async ({
  app,
  page,
}) => {
  const due = lateDue();
  await app.createFirm('--start', due);
  await app.open(page);
  const smtp = await startSmtp();
  try {
    await switchOnMail(page, smtp.port);
    await run(page, 'Nowy kontrahent', 'Kontrahenci');
    await fillCounterparty(page, BUYER);
    await fill(dialog(page), { 'E-mail': 'odbiorca@example.com' });
    await saveDialog(page);
    await startInvoice(page, [{ Nazwa: 'Usługa próbna', 'Cena netto': '10000' }]);
    const day = formatDate(due);
    await fill(page, { 'Data wystawienia': day, 'Data sprzedaży': day, 'Termin płatności': day });
    await submit(page, 'Wystaw fakturę');

    await goTo(page, 'Rozrachunki');
    await openTab(page, 'Wiekowanie');
    await list(page).getByRole('link', { name: '12 300,00' }).click();
    await expectRows(list(page), ['31–60 dni']);

    await run(page, 'Nowe wezwanie', 'Rozrachunki');
    await button(page, 'Wystaw dla całej listy').click();
    await button(dialog(page), 'Wystaw').click();
    await button(dialog(page), 'Wyślij e-mailem').click();
    await expect.poll(() => smtp.received, { timeout: 20_000 }).toHaveLength(1);
    const reminder = await pdfText(attachedPdf(smtp.received[0]!.content));
    expect(reminder).toMatch(/Przypomnienie o płatności.*Do zapłaty 12 300,00 zł/);
  } finally {
    await smtp.close();
  }
  await page.keyboard.press('Escape');
  await expectText(list(page), formatDate(TODAY), 'Wezwanie do zapłaty');

  await openTab(page, 'Odsetki');
  await button(page, 'Nadal obowiązuje').click();
  await expect(button(page, 'Nadal obowiązuje')).toBeHidden();
  await list(page).getByText('W transakcjach handlowych').click();
  // The invoice is late for KSeF, and that banner must not hold up the keys on a new page.
  await expect(page.getByRole('note', { name: 'KSeF' })).toBeVisible();
  // 12 300,00 zł at 3,65% is 1,23 zł a day.
  await fill(dialog(page), {
    'Odsetki do dnia': formatDate(addDays(due, 10)),
    'Rodzaj odsetek': 'Umowne',
    'Stopa roczna %': '3,65',
    'Dolicz rekompensatę 40, 70 lub 100 euro': true,
  });
  await expectText(dialog(page), '12,30', '70,00');
  await button(dialog(page), 'Wystaw').click();
  await expectText(dialog(page), 'potrzebny jest średni kurs euro');
  await dialog(page).getByLabel('Kurs euro z').fill('4,25');
  await button(dialog(page), 'Wystaw').click();
  await expectText(panel(page, 'Rozliczenie'), '309,80');

  await page.getByRole('link', { name: BUYER.name }).click();
  await openTab(page, 'Karta');
  await expectText(list(page), 'Nota odsetkowa', '12 609,80');
  await chooseFromMenu(page, 'Wystaw pismo', 'Potwierdzenie salda');
  await expectText(dialog(page), '12 609,80');
  await fill(dialog(page), { 'Stan na dzień': formatDate(addDays(TODAY, -1)) });
  await expectText(dialog(page), 'Razem: 12 300,00');
  await button(dialog(page), 'Wystaw').click();
  await expect(title(page)).toContainText('Potwierdzenie salda');
  await expectText(sheet(page), '12 300,00');
  expect(await pdfText(await download(page, () => button(page, 'PDF').click()))).toContain(
    'Odcinek B',
  );
});
