/** The steps that many tests take on the way to what they are about. */
import { expect, type Page } from '@playwright/test';
import { BUYER, type Party } from './samples';
import { button, dialog, field, fill, line, run, sheet, title, type Fields } from './screen';

/** 100,00 zł net, 23,00 zł of VAT. */
export const PLAIN_LINE = { Nazwa: 'Usługa próbna', 'Cena netto': '100' };

export async function fillCounterparty(page: Page, party: Party) {
  await fill(dialog(page, 'Nowy kontrahent'), {
    Nazwa: party.name,
    NIP: party.nip,
    'Ulica i numer': party.street,
    'Kod pocztowy': party.postalCode,
    Miejscowość: party.city,
  });
}

export async function saveDialog(page: Page, label = 'Zapisz') {
  await button(dialog(page), label).click();
  await expect(dialog(page)).toBeHidden();
}

export async function addCounterparty(page: Page, party: Party = BUYER) {
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await fillCounterparty(page, party);
  await saveDialog(page);
}

export async function pick(page: Page, label: string, name: string) {
  await field(page, label).fill(name);
  await page.getByRole('option', { name }).filter({ hasNotText: 'Dodaj' }).click();
}

export async function fillLines(page: Page, lines: readonly Fields[]) {
  for (const [index, fields] of lines.entries()) {
    if (index > 0) await button(page, 'Dodaj pozycję').click();
    await fill(line(page, index + 1), fields);
  }
}

export async function startInvoice(
  page: Page,
  lines: readonly Fields[] = [PLAIN_LINE],
  buyer = BUYER,
) {
  await run(page, 'Nowa faktura');
  await pick(page, 'Nabywca', buyer.name);
  await fillLines(page, lines);
}

/** Presses a form's main button, and answers with the title of the document that it made. */
export async function submit(page: Page, label: string) {
  await button(page, label).click();
  await expect(page).toHaveURL(/#\/documents\//);
  await expect(sheet(page)).toBeVisible();
  return title(page).innerText();
}

export async function issueInvoice(page: Page, lines?: readonly Fields[], buyer?: Party) {
  await startInvoice(page, lines, buyer);
  return submit(page, 'Wystaw fakturę');
}
