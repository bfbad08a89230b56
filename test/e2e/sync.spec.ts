import { install } from './support/installation';
import { FIRM } from './support/samples';
import { button, dialog, expectText, fill, panel, title } from './support/screen';
import { expect, test } from './support/test';

test('a desk hosts the hub, invites another, sees it in sync, and revokes it', async ({
  firm: office,
  context,
}) => {
  await expect(panel(office, 'Synchronizacja')).toHaveCount(0);
  await office.evaluate(() => (location.hash = '/settings/sync'));
  await button(office, 'Podaj adres').click();
  await fill(dialog(office), { 'Adres serwera': 'biuro' });
  await button(office, 'Połącz').click();
  await expectText(dialog(office), 'Podaj adres serwera synchronizacji');
  await button(office, 'Anuluj').click();
  const reported = office.waitForResponse('**/host/noteBooksHash');
  await button(office, 'Uruchom serwer tutaj').click();
  await button(office, 'Zaproś stanowisko').click();
  const code = await dialog(office).locator('code').innerText();
  await office.keyboard.press('Escape');

  const second = await install();
  const shop = await context.newPage();
  try {
    await second.open(shop);
    await shop.getByRole('button', { name: 'Dołącz do firmy z kodem' }).click();
    await fill(dialog(shop), { 'Kod zaproszenia': code.slice(0, -5) });
    await button(shop, 'Dołącz').click();
    await expectText(dialog(shop), 'To nie jest pełny kod zaproszenia.');
    await fill(dialog(shop), { 'Kod zaproszenia': code });
    await button(shop, 'Dołącz').click();
    await expect(title(shop)).toHaveText('Pulpit', { timeout: 30_000 });
    await expectText(shop.getByRole('navigation'), FIRM.name);
    await expectText(panel(shop, 'Synchronizacja'), 'Zsynchronizowano', 'przed chwilą');
    expect(await (await reported).json()).toMatchObject({ ok: true });
    await expectText(panel(office, 'Stanowiska z dostępem'), 'Zgodne');

    await button(office, 'Odbierz dostęp').click();
    await button(dialog(office), 'Odbierz dostęp').click();
    await expectText(panel(office, 'Stanowiska z dostępem'), 'Dostęp odebrany');
    await expectText(panel(shop, 'Synchronizacja'), 'Potrzebny nowy kod');
  } finally {
    await shop.close();
    await second.remove();
  }
});
