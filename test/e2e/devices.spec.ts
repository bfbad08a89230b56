import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { hostOnTcp } from '../support/printer-hosts';
import { button, dialog, expectText, field, panel } from './support/screen';
import { expect, test } from './support/test';

test('the owner detects a printer, saves it and sees its state', async ({ firm: page }) => {
  const printer = new PrinterSimulator('thermal', { rates: [23, 8, null, 'zw'] });
  const hosted = await hostOnTcp(printer);
  const [form, status] = [panel(page, 'Drukarka fiskalna'), panel(page, 'Stan drukarki fiskalnej')];
  await page.evaluate(() => (location.hash = '/settings/devices'));
  await expect(status).toContainText('Brak drukarki fiskalnej');
  await form.getByText('Sieć').click();
  await button(form, 'Wykryj protokół').click();
  await expect(form).toContainText('Wpisz sam adres drukarki');

  await field(form, 'Adres IP lub nazwa').fill(hosted.link.host);
  await field(form, 'Port TCP').fill(String(hosted.link.port));
  await button(form, 'Wykryj protokół').click();
  await expect(form).toContainText('Wykryto: Novitus (Thermal).');
  await expect(field(form, 'Polskie znaki')).toHaveValue('mazovia');
  await expectText(status, 'Drukarka gotowa', 'SYM0000000001', 'nieaktywna', 'Zapisz ustawienia');

  await page.keyboard.press('Control+Enter');
  await button(status, 'Otwórz szufladę').click();
  await expect.poll(() => printer.memory.drawerOpenings).toBe(1);

  printer.runOutOfPaper();
  await button(status, 'Raport okresowy').click();
  await button(dialog(page), 'Drukuj').click();
  await expect(dialog(page)).toContainText('skończył się papier');
  await button(dialog(page), 'Anuluj').click();
  await expect(status).toContainText('Brak papieru');
  await hosted.close();
});
