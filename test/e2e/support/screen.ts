/** The parts of a screen, found by the Polish words that a user sees. */
import { expect, type Locator, type Page } from '@playwright/test';

export type Scope = Page | Locator;
/** Values by the label of their field. A list takes an option's text, and a tick box a boolean. */
export type Fields = Readonly<Record<string, string | boolean>>;

export const title = (page: Page) => page.getByRole('heading', { level: 1 });
export const dialog = (page: Page, name?: string) => page.getByRole('dialog', { name });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Scope, label: string) =>
  scope.getByLabel(label, { exact: true }).and(scope.locator('input, select, textarea'));
export const line = (page: Page, number: number) =>
  page.getByRole('group', { name: `Pozycja ${number}`, exact: true });
export const liveTotal = (page: Page) => page.getByRole('status', { name: 'Razem' });
/** The document as it is printed. */
export const sheet = (page: Page) => page.getByRole('article');
export const list = (page: Page) => page.getByRole('grid');
export const rows = (scope: Locator) => scope.locator('tbody tr:not([aria-hidden])');

export async function fill(scope: Scope, fields: Fields) {
  // Unlike a user's click or key, filling would overtake the keys that the page still holds.
  const page = 'page' in scope ? scope.page() : scope;
  await page.waitForFunction(() => !document.documentElement.hasAttribute('data-keys-held'));
  for (const [label, value] of Object.entries(fields)) {
    const input = field(scope, label);
    if (typeof value === 'boolean') await input.setChecked(value);
    else if (await input.evaluate(({ tagName }) => tagName === 'SELECT'))
      await input.selectOption({ label: value });
    else await input.fill(value);
  }
}

/** Cells are compared as one text, with a space between them. */
export async function expectText(scope: Locator, ...texts: string[]) {
  for (const text of texts) await expect(scope).toContainText(text, { useInnerText: true });
}

/** The table has just these rows, in this order, and each contains its text. */
export async function expectRows(table: Locator, expected: string[]) {
  await expect(rows(table)).toContainText(expected, { useInnerText: true });
  await expect(rows(table)).toHaveCount(expected.length);
}

export async function goTo(page: Page, menuItem: string) {
  await page.getByRole('navigation').getByRole('link', { name: menuItem, exact: true }).click();
}

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

/** Types without pausing. Keys go in braces: `Cement{Enter}2{Control+Enter}`. */
export async function type(page: Page, keys: string) {
  for (const [index, part] of keys.split(/[{}]/).entries()) {
    if (index % 2 === 0) await page.keyboard.type(part);
    else await page.keyboard.press(part);
  }
}

/** Opens a page or starts an action from the command palette. */
export async function run(page: Page, words: string, pageTitle = words) {
  await type(page, `{Control+k}${words}{Enter}`);
  await expect(dialog(page, 'Szukaj')).toBeHidden();
  await expect(title(page)).toHaveText(pageTitle);
}
