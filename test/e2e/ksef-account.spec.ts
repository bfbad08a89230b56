import { makeCertificate } from '../support/stand-ins/ksef/certificates';
import { startKsef } from '../support/stand-ins/ksef/ksef';
import { FIRM } from './support/samples';
import { expect, test } from './support/test';

test('the owner connects to KSeF by token, then by certificate @long', async ({ firm: page }) => {
  const ksef = await startKsef();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  await page.evaluate(() => (location.hash = '/settings/ksef'));
  await page.getByLabel('Adres usługi').fill(ksef.address);
  await page.getByLabel('Środowisko').selectOption('test');
  await expect(page.getByText('nie mają mocy prawnej').first()).toBeVisible();
  await page.getByLabel('Łącz się z KSeF').check();
  await page.getByLabel('Token KSeF').fill('cudzy-token');
  await button('Sprawdź połączenie').click();
  await expect(page.getByText('KSeF odmówił logowania').first()).toBeVisible();

  const token = ksef.tokenFor(FIRM.nip);
  await page.getByLabel('Token KSeF').fill(token);
  await button('Sprawdź połączenie').click();
  await expect(page.getByText('Zalogowano do KSeF.')).toBeVisible();
  await expect(page.getByLabel('Token KSeF')).toHaveValue('');
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    token,
  );

  await page.getByLabel('Sposób logowania').selectOption('certificate');
  const row = page.getByRole('group', { name: 'Certyfikat do logowania' });
  await row.getByRole('button', { name: 'Wczytaj certyfikat' }).click();
  const { files } = await makeCertificate(FIRM.nip);
  const inputs = page.getByRole('dialog').locator('input[type=file]');
  for (const [index, name] of (['certificate', 'key'] as const).entries()) {
    const buffer = Buffer.from(files[name], 'base64');
    await inputs.nth(index).setInputFiles({ name: `${name}.pem`, mimeType: 'text/plain', buffer });
  }
  await page.getByLabel('Hasło klucza').fill('nie to');
  await button('Wczytaj').click();
  await expect(page.getByText('Nie można otworzyć klucza')).toBeVisible();
  await page.getByLabel('Hasło klucza').fill(files.password);
  await button('Wczytaj').click();
  await expect(row).toContainText(`VATPL-${FIRM.nip}`);

  await button('Sprawdź połączenie').click();
  await expect
    .poll(() => ksef.exchanges.map(({ route }) => route))
    .toContain('POST /auth/xades-signature');
  await expect(page.getByText('Zalogowano do KSeF.')).toBeVisible();
  await ksef.close();
});
