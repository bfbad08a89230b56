import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { attachedPdf, SMTP_LOGIN, startSmtp } from '../support/stand-ins/smtp';
import { startVies, viesError } from '../support/stand-ins/vies';
import { startWhiteList } from '../support/stand-ins/white-list';
import { addCounterparty, issueInvoice, pick, saveDialog } from './support/documents';
import { pdfText } from './support/downloads';
import { BUYER, numbered } from './support/samples';
import {
  button,
  chooseFromMenu,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  goTo,
  list,
  panel,
  run,
  title,
  type Fields,
} from './support/screen';
import { expect, PROCESS_GONE, test as base } from './support/test';

const test = base.extend<{
  smtp: Awaited<ReturnType<typeof startSmtp>>;
  registers: Record<'whiteList' | 'vies', Awaited<ReturnType<typeof startVies>>>;
}>({
  async smtp({ app: _stoppedLater }, provide) {
    const smtp = await startSmtp();
    await provide(smtp);
    await smtp.close();
  },
  async registers({ app: _stoppedLater }, provide) {
    const registers = { whiteList: await startWhiteList(), vies: await startVies() };
    await provide(registers);
    await Promise.all(Object.values(registers).map((one) => one.close()));
  },
});

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

async function configure(page: Page, panels: Record<string, Fields>) {
  await goTo(page, 'Ustawienia');
  await page.getByRole('tab', { name: 'Usługi online' }).click();
  for (const [name, fields] of Object.entries(panels)) await fill(panel(page, name), fields);
  await button(page, 'Zapisz').click();
  await expect(page.getByText('Zapisano ustawienia')).toBeVisible();
}

test('counterparties are filled in and checked by the white list and VIES @long', async ({
  firm: page,
  registers,
}) => {
  await configure(page, {
    'Biała lista podatników VAT': {
      'Adres usługi': registers.whiteList.address,
      'Sprawdzaj NIP i rachunek': true,
    },
    VIES: { 'Adres usługi': registers.vies.address, 'Sprawdzaj numery VAT UE': true },
  });
  await expectAccessible(page);

  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await field(dialog(page), 'NIP').fill('222-222-22-22');
  await button(page, 'Pobierz dane z białej listy').click();
  await expect(field(dialog(page), 'Miejscowość')).toHaveValue('ŁÓDŹ');
  await saveDialog(page);
  await expect(title(page)).toHaveText('PRZYKŁADOWA HURTOWNIA SPÓŁKA AKCYJNA');
  const listing = page.getByRole('group', { name: 'Biała lista' });
  await expectText(listing, 'Czynny podatnik VAT', 'Rachunek jest w wykazie', 'probe-1');

  await page.getByRole('button', { name: 'Edytuj' }).click();
  await dialog(page).locator('[name="iban"]').fill('89 9999 9999 0000 0000 0001 0000');
  await saveDialog(page);
  await expectText(listing, 'Tego rachunku nie sprawdzono');
  await button(page, 'Sprawdź teraz').click();
  await expectText(listing, 'Rachunku nie ma w wykazie', 'probe-2');
  await expectAccessible(page);

  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await button(page, 'Wklej dane z e-maila').click();
  await field(page, 'Wklejone dane').fill('Beispiel\nUID ATU99999999');
  await button(page, 'Rozdziel na pola').click();
  await button(page, 'Pobierz dane z VIES').click();
  await expect(field(dialog(page), 'Miejscowość')).toHaveValue('Wien');
  await saveDialog(page);
  registers.vies.replyNext(viesError('MS_UNAVAILABLE'));
  await button(page, 'Sprawdź teraz').click();
  await expectText(
    page.getByRole('group', { name: 'VIES' }),
    'teraz nie odpowiada',
    'Numer VAT UE aktywny',
  );
});

test('a pasted duplicate is merged, and its invoice shows under the survivor @long', async ({
  firm: page,
  context,
}) => {
  await addCounterparty(page);
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const block = `Kopia Próbna\nul. Próbna 2\n90-001 Łódź\nNIP ${BUYER.nip}\nbiuro@example.com`;
  await page.evaluate((text) => navigator.clipboard.writeText(text), block);
  await field(dialog(page), 'Nazwa').press('Control+v');
  await expect(field(dialog(page), 'Kod pocztowy')).toHaveValue('90-001');
  await button(dialog(page), 'Zapisz').click();
  await button(dialog(page, 'Sprawdź, zanim zapiszesz'), 'Zapisz mimo to').click();
  await expect(title(page)).toHaveText('Kopia Próbna');
  const card = page.url();
  await issueInvoice(page, undefined, { ...BUYER, name: 'Kopia Próbna' });

  await page.goto(card);
  await button(page, 'Połącz z innym').click();
  await pick(page, 'Kontrahent, który zostaje', BUYER.name);
  await saveDialog(page, 'Połącz');
  await expect(title(page)).toHaveText(BUYER.name);
  await expectText(page.getByRole('main'), 'Obejmuje też: Kopia Próbna', 'biuro@example.com');
  await expectRows(list(page), [numbered(1)]);
});

test('a mail cut off by a crash is sent again only when the user says so @long', async ({
  firm: page,
  app,
  smtp,
  errors,
}) => {
  errors.allow(PROCESS_GONE);
  // The old page may ask the restarted process about the queue before it has the new token.
  errors.allow(/status of 401/);
  await configure(page, {
    'Wysyłka e-maili tej firmy': {
      'Serwer SMTP': '127.0.0.1',
      Szyfrowanie: 'Brak',
      Port: String(smtp.port),
      'Adres nadawcy': 'firma@example.com',
      Login: SMTP_LOGIN.user,
      Hasło: SMTP_LOGIN.password,
      'Wysyłaj dokumenty z mojej skrzynki': true,
    },
  });
  await button(page, 'Zapisz i sprawdź połączenie').click();
  await expect(page.getByText('Połączenie z serwerem poczty działa.')).toBeVisible();
  await expect(field(page, 'Hasło')).toHaveValue('');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(
    SMTP_LOGIN.password,
  );

  await addCounterparty(page);
  await issueInvoice(page);
  await chooseFromMenu(page, 'Więcej', 'Wyślij e-mailem');
  await button(dialog(page), 'Wyślij').click();
  await expectText(dialog(page), 'Wpisz adres e-mail');
  await field(dialog(page), 'Do').fill('odbiorca@example.com');
  smtp.failNext('silence');
  await saveDialog(page, 'Wyślij');
  await expect.poll(() => smtp.received).toHaveLength(1);
  expect(await pdfText(attachedPdf(smtp.received[0]!.content))).toContain(numbered(1));

  await app.stop('SIGKILL');
  await app.open(page);
  const queueLink = page.getByRole('navigation').getByRole('link', { name: 'Poczta' });
  await expectText(queueLink, '1');
  await queueLink.click();
  await expectRows(page.getByRole('table'), ['Wynik nieznany']);
  await expectAccessible(page);
  expect(smtp.received).toHaveLength(1);
  await button(page, 'Wyślij ponownie').click();
  await expectRows(page.getByRole('table'), ['Wysłano']);
  await expect(queueLink).toBeHidden();
  await page.getByRole('link', { name: numbered(1) }).click();
  await expectText(panel(page, 'E-maile'), 'Wysłano', 'odbiorca@example.com');
  expect(smtp.received).toHaveLength(2);
});
