import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { translationsFor } from '../../../renderer/locales';
import { expect } from './test';

/** A text with no translation is shown as its key, such as `sales.issue`. */
const KEY = new RegExp(`\\b(${Object.keys(translationsFor('en')).join('|')})\\.[a-z]\\w+|\\{\\{`);

/** The page on screen is translated and accessible. */
export async function inspect(page: Page) {
  // Contrast cannot be judged halfway through a fade.
  await page.waitForFunction(() => document.getAnimations().length === 0);
  const place = new URL(page.url()).hash;
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const grave = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`);
  expect.soft(grave, place).toEqual([]);
  expect.soft(await page.locator('body').ariaSnapshot(), place).not.toMatch(KEY);
}
