/** The tabs of "Cash and bank". Each is a page of its own, drawn inside a `MoneyFrame`. */
import type { TFunction } from 'i18next';
import type { ComponentType } from 'react';
import type { Setup } from '#shared/books/company/queries';
import { onDemand } from '../../app/on-demand';

export interface MoneyTab {
  /** The end of its address: see `paths.money`. */
  readonly id: string;
  readonly label: (t: TFunction) => string;
  readonly page: ComponentType;
  /** Left out, every firm sees the tab. */
  readonly isUsed?: (setup: Setup) => boolean;
}

// prettier-ignore
const TABS: readonly MoneyTab[] = [
  { id: '', label: (t) => t('money.tabs.entries'), page: onDemand(async () => (await import('./PaymentsPage')).PaymentsPage) },
  { id: 'transfers', label: (t) => t('transfers.tab'), page: onDemand(async () => (await import('../transfers/BatchesPage')).BatchesPage) },
];

export function moneyTabsOf(setup: Setup): MoneyTab[] {
  return TABS.filter(({ isUsed }) => isUsed?.(setup) ?? true);
}

export function findMoneyTab(id = ''): MoneyTab | undefined {
  return TABS.find((tab) => tab.id === id);
}
