/** The steps of entering a purchase, and what it must then have done. */
import { expect, type Page } from '@playwright/test';
import { pick, saveDialog, submit } from './documents';
import { download, pdfText } from './downloads';
import { SUPPLIER } from './samples';
import {
  button,
  dialog,
  expectRows,
  expectText,
  field,
  fill,
  line,
  panel,
  run,
  type Fields,
} from './screen';

const ADDRESS = { 'Ulica i numer': SUPPLIER.street, Miejscowość: SUPPLIER.city };

export const SUPPLIERS = {
  firm: { Nazwa: SUPPLIER.name, NIP: SUPPLIER.nip, ...ADDRESS },
  eu: { Nazwa: 'Muster Beispiel GmbH', 'Numer VAT UE': 'DE111111125', ...ADDRESS },
  foreign: { Nazwa: 'Sample Supplies Ltd', ...ADDRESS },
  farmer: { Nazwa: 'Gospodarstwo Przykładowe', 'NIP albo PESEL': '4444444444', ...ADDRESS },
};
type Kind = keyof typeof SUPPLIERS;

const KIND_NAMES = {
  firm: 'Firma',
  eu: 'Firma z UE',
  foreign: 'Firma spoza UE',
  farmer: 'Rolnik ryczałtowy',
};

export async function addSupplier(page: Page, kind: Kind) {
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await dialog(page).getByText(KIND_NAMES[kind], { exact: true }).click();
  await fill(dialog(page), SUPPLIERS[kind]);
  await saveDialog(page);
}

export async function startPurchase(page: Page, kind: Kind, header: Fields, amounts: Fields = {}) {
  await run(page, 'Nowy zakup');
  await pick(page, 'Dostawca', SUPPLIERS[kind].Nazwa);
  await fill(page, header);
  await fill(line(page, 1), amounts);
}

export const chosen = (page: Page, label: string) => field(page, label).locator(':checked');

/** The panel's rows are just these. Each is given as its cells, with a space between them. */
export function expectFigures(page: Page, ...figures: string[]) {
  return expectRows(panel(page, 'W księgach'), figures);
}

export interface Effects {
  readonly printed?: string[];
  /** The rows of the two VAT registers. */
  readonly input?: string[];
  readonly output?: string[];
  /** As `account debit|credit`, in any order. */
  readonly postings: string[];
  readonly open?: string;
}

async function postingsOf(page: Page) {
  const cells = await panel(page, 'Dekretacja')
    .locator('tbody tr')
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll('a, .figure')].map((cell) => cell.textContent)),
    );
  return cells
    .map(([account, debit, credit]) => `${account} ${debit}|${credit}`.replaceAll(/\s/g, ' '))
    .sort();
}

/** Sends the form, and checks the document that it made. */
export async function expectBooked(page: Page, effects: Effects, submitLabel = 'Zapisz zakup') {
  const { printed = [], input = [], output = [], postings, open } = effects;
  await submit(page, submitLabel);
  await expect.poll(() => postingsOf(page)).toEqual(postings.toSorted());
  await expectRows(panel(page, 'Rejestr VAT zakupów'), input);
  await expectRows(panel(page, 'Rejestr VAT sprzedaży'), output);
  if (open) await expectText(panel(page, 'Rozliczenie'), open);
  if (printed.length === 0) return;
  const text = await pdfText(await download(page, () => button(page, 'PDF').click()));
  for (const words of printed) expect(text).toContain(words);
}
