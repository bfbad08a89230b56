import type { Page } from '@playwright/test';
import { inspect } from './support/inspect';
import { list, rows, title } from './support/screen';
import { expect, test } from './support/test';

const PAGES = [
  '/',
  '/open-items',
  '/open-items/forecast',
  '/open-items/new/write-off',
  '/open-items/new/item',
  '/sales/new',
  '/sales/new?type=advance&currency=EUR',
  '/sales/new?type=final&procedure=margin-art',
  '/sales/discount',
  '/other-sales',
  '/other-sales/note',
  '/other-sales/own-use',
  '/recurring',
  '/recurring/history',
  '/recurring/template/new',
  '/purchases/new',
  '/payments/new',
  '/payments/accounts',
  '/payments/transfers/new',
  '/payments/statements/import',
  '/payments/to-explain',
  '/counterparties/new',
  '/items/new',
  '/reports/vat-sales?period=all',
  '/reports/vat-purchases?period=all',
  '/reports/chart-of-accounts',
  '/settings/company',
  '/settings/accounts',
  '/settings/series',
  '/settings/rates',
  '/settings/modules',
  '/settings/devices',
  '/containers',
  '/containers/returns',
  '/containers/rates',
  '/settings/sync',
  '/settings/ksef',
  '/settings/users',
  '/settings/backups',
  '/reports/audit',
  '/ksef-outbox',
  '/till-office',
  '/checkout',
  '/checkout/training-thermal',
  '/settings/program',
];
/** The page behind the first row of each of these is visited too. */
const LISTS = [
  '/recurring/templates',
  '/counterparties',
  '/items',
  '/reports/trial-balance',
  '/open-items/candidates',
  '/payments',
  '/payments/reports',
  '/payments/transfers',
  '/ksef-inbox',
  '/till-office/receipts',
  '/till-office/daily-reports',
  '/purchases',
  '/sales',
];

async function arrive(page: Page, go: () => Promise<unknown>) {
  const left = await title(page).elementHandle();
  await go();
  await page.waitForFunction((heading) => !heading.isConnected, left);
  await expect(title(page)).toBeVisible();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

for (const [language, theme, words] of [
  ['pl', 'light', ['Polski', 'Jasny']],
  ['en', 'dark', ['English', 'Dark']],
] as const) {
  test(
    `every page is translated and accessible: ${language}, ${theme}`,
    { tag: '@long' },
    async ({ demo: page }) => {
      test.setTimeout(300_000);
      const visit = (path: string) =>
        arrive(page, () => page.evaluate((to) => (location.hash = to), path));
      await visit('/settings/program');
      for (const word of words) await page.getByText(word, { exact: true }).click();
      await expect(page.locator('html')).toHaveAttribute('lang', language);
      await expect(page.locator('html')).toHaveAttribute('data-mantine-color-scheme', theme);

      await visit('/settings/modules');
      for (const module of await page.getByRole('switch').all()) {
        if (!(await module.isChecked())) await module.click();
      }
      await expect(page.getByRole('switch', { checked: false })).toHaveCount(0);

      for (const path of PAGES) {
        await visit(path);
        await inspect(page);
      }
      for (const path of LISTS) {
        await visit(`${path}?period=all`);
        await expect(list(page)).toBeVisible();
        await inspect(page);
        await arrive(page, () => rows(list(page)).first().click());
        await inspect(page);
      }
      await arrive(page, () => page.keyboard.press('k'));
      await inspect(page);
      await arrive(page, () => page.getByRole('navigation').getByRole('button').first().click());
      await inspect(page);
    },
  );
}
