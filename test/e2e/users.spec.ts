import type { Page } from '@playwright/test';
import { cheapHash, firstOwner, PASSWORD } from '../support/secrets';
import { spawnRachuba } from '../support/cli';
import { prepare } from './support/prepare';
import { button, dialog, field, fill, list, rows, title } from './support/screen';
import { expect, test } from './support/test';

const menu = (page: Page) => page.getByRole('navigation', { name: 'Menu główne' });

async function logIn(page: Page, user: string, label: string, secret: string) {
  await field(page, 'Użytkownik').selectOption({ label: user });
  await field(page, label).fill(secret);
  await button(page, 'Zaloguj się').click();
}

async function lock(page: Page, user: string) {
  await button(menu(page), user).click();
  await page.getByRole('menuitem', { name: 'Wyloguj i zablokuj' }).click();
  await expect(title(page)).toHaveText('Logowanie');
}

test('a reader sees no way to change anything, on screen or on the command line', async ({
  app,
  page,
}) => {
  await app.createFirm();
  await prepare(app, async (execute) => {
    await execute('saveItem', { name: 'Kreda', rate: '23' });
    await execute('switchLoginsOn', await firstOwner());
    await execute('saveUser', {
      name: 'Biegły',
      role: 'read-only',
      password: await cheapHash('password', 'tymczasowe'),
    });
  });
  await app.open(page);
  await logIn(page, 'Biegły', 'Hasło', 'nie to hasło');
  await expect(page.getByRole('alert')).toHaveText('Nieprawidłowe hasło.');
  await logIn(page, 'Biegły', 'Hasło', 'tymczasowe');
  await fill(page, { 'Nowe hasło': PASSWORD, 'Powtórz hasło': PASSWORD });
  await button(page, 'Zapisz i wejdź').click();
  await expect(title(page)).toHaveText('Pulpit');
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('option', { name: 'Sprzedaż', exact: true })).toBeVisible();
  await expect(page.getByRole('option', { name: /Nowa faktura|Użytkownicy/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  await app.open(page, '#/items');
  await list(page).getByText('Kreda').click();
  await expect(field(dialog(page), 'Nazwa')).toBeDisabled();
  await app.open(page, '#/sales/new');
  await expect(page.getByText('Brak dostępu do tej strony')).toBeVisible();

  const run = async (password: string, ...parameters: string[]) => {
    const { status, stderr } = await spawnRachuba(
      [...parameters, '--user', 'biegly', '--data', app.folder],
      { RACHUBA_PASSWORD: password },
    ).finished;
    return `${status} ${stderr}`;
  };
  const answers = await Promise.all([
    run('', 'report', 'sales'),
    run(PASSWORD, 'report', 'sales'),
    run(PASSWORD, 'backup', `${app.folder}/copy`),
  ]);
  expect(answers).toEqual([
    expect.stringMatching(/^1 This company needs a login/),
    '0 ',
    expect.stringMatching(/^1 You do not have the right “Backups”/),
  ]);
});

test('an owner sets users up, forgets the password, and reads the trail @long', async ({
  firm: page,
  app,
}) => {
  await app.open(page, '#/settings/users');
  await button(page, 'Włącz logowanie').click();
  const code = await dialog(page).locator('code').innerText();
  await fill(dialog(page), {
    'Imię i nazwisko': 'Szefowa',
    'Nowe hasło': PASSWORD,
    'Powtórz hasło': PASSWORD,
    'Kod jest zapisany w bezpiecznym miejscu': true,
  });
  await button(dialog(page), 'Włącz logowanie').click();
  await button(page, 'Nowy użytkownik').click();
  await fill(dialog(page), { 'Imię i nazwisko': 'Kasjer', PIN: '2468' });
  expect(await page.evaluate(() => JSON.stringify(Object.values(localStorage)))).not.toMatch(
    /2468|żaba/,
  );
  await button(dialog(page), 'Zapisz').click();
  await expect(page.getByRole('row', { name: /Kasjer PIN/ })).toBeVisible();

  await lock(page, 'Szefowa');
  await logIn(page, 'Kasjer', 'PIN', '2468');
  await expect(title(page)).not.toHaveText('Logowanie');
  await app.open(page, '#/items');
  await expect(menu(page).getByRole('link', { name: 'Kontrahenci' })).toBeVisible();
  await expect(menu(page).getByRole('link', { name: /Pulpit|Zakupy|Dziennik/ })).toHaveCount(0);

  await lock(page, 'Kasjer');
  await field(page, 'Użytkownik').selectOption({ label: 'Szefowa' });
  await button(page, 'Nie pamiętam').click();
  await field(page, 'Kod odzyskiwania').fill(code.toLowerCase());
  await button(page, 'Zaloguj się').click();
  await fill(page, { 'Nowe hasło': 'całkiem nowe', 'Powtórz hasło': 'całkiem nowe' });
  await button(page, 'Zapisz i wejdź').click();
  await menu(page).getByRole('link', { name: 'Dziennik zmian' }).click();
  await expect(rows(list(page)).first()).toContainText(/Szefowa.*Zmiana.*Hasło/);
});
