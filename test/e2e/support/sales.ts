/** Starting any kind of sale, and checking all that the issued document did. */
import { expect, type Page } from '@playwright/test';
import { fillLines, pick, saveDialog, submit } from './documents';
import { download, pdfText } from './downloads';
import { BUYER } from './samples';
import { dialog, expectText, fill, panel, rows, run, title, type Fields } from './screen';

export async function startSale(
  page: Page,
  action: string,
  lines: readonly Fields[],
  buyer = BUYER.name,
) {
  await run(page, action);
  await pick(page, 'Nabywca', buyer);
  await fillLines(page, lines);
}

export async function addParty(page: Page, kind: string, fields: Fields) {
  await run(page, 'Nowy kontrahent', 'Kontrahenci');
  await dialog(page).getByText(kind, { exact: true }).click();
  await fill(dialog(page), {
    'Ulica i numer': 'Sample Street 3',
    Miejscowość: 'Sampletown',
    ...fields,
  });
  await saveDialog(page);
}

interface Effects {
  readonly title: string;
  readonly pdf: readonly string[];
  readonly notInPdf?: readonly string[];
  /** Every row of the sales register: rate, net and VAT. */
  readonly vat: readonly string[];
  /** Every posting, in any order, such as `Wn 201 123,00`. */
  readonly postings: readonly string[];
  /** Null for a document that nobody owes. */
  readonly open: string | null;
}

const spaced = (text: string) => text.replaceAll(/\s+/g, ' ').trim();

async function postingsOf(page: Page) {
  const cells = await rows(panel(page, 'Dekretacja')).evaluateAll((all) =>
    all.map((row) => [...row.querySelectorAll('a, td.figure')].map((cell) => cell.textContent)),
  );
  return cells
    .map(([account, debit, credit]) =>
      spaced(debit ? `Wn ${account} ${debit}` : `Ma ${account} ${credit}`),
    )
    .sort();
}

export async function expectEffects(page: Page, expected: Effects) {
  await expect(title(page)).toContainText(expected.title);
  const vat = await rows(panel(page, 'Rejestr VAT sprzedaży')).allInnerTexts();
  expect.soft(vat.map(spaced)).toEqual(expected.vat);
  expect.soft(await postingsOf(page)).toEqual(expected.postings.toSorted());
  if (expected.open === null) await expect(panel(page, 'Rozliczenie')).toHaveCount(0);
  else await expectText(panel(page, 'Rozliczenie'), expected.open);
  const pdf = await pdfText(await download(page, () => page.keyboard.press('d')));
  for (const text of expected.pdf) expect.soft(pdf).toContain(text);
  for (const text of expected.notInPdf ?? []) expect.soft(pdf).not.toContain(text);
}

export async function issue(page: Page, expected: Effects, label = 'Wystaw fakturę') {
  await submit(page, label);
  await expectEffects(page, expected);
}

/** The draft comes back after a reload, and still makes the same total. */
export async function reloadDraft(page: Page, total: string) {
  const shown = page.getByRole('status', { name: 'Razem' });
  await expect(shown).toHaveText(total);
  await expect(page.getByText('Szkic zapisany')).toBeVisible();
  const heading = await title(page).innerText();
  await page.reload();
  await expect(title(page)).toHaveText(heading);
  await expect(shown).toHaveText(total);
}
