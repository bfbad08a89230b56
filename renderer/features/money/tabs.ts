/** The tabs of "Cash and bank". Each is a page of its own, drawn inside a `MoneyFrame`. */
import type { TFunction } from 'i18next';
import type { ComponentType } from 'react';
import type { Setup } from '#shared/books/company/queries';
import { HOME_CURRENCY } from '#shared/core/money';
import { onDemand } from '../../app/on-demand';

export interface MoneyTab {
  /** The end of its address: see `paths.money`. */
  readonly id: string;
  readonly label: (t: TFunction) => string;
  readonly page: ComponentType;
  /** Left out, every firm sees the tab. */
  readonly isUsed?: (setup: Setup) => boolean;
}

/** A full ledger revalues its debts in a currency even with no account in one. */
function mayValueCurrencies({ company, moneyAccounts }: Setup): boolean {
  return (
    company.regime === 'ledger' || moneyAccounts.some(({ currency }) => currency !== HOME_CURRENCY)
  );
}

// prettier-ignore
const TABS: readonly MoneyTab[] = [
  { id: '', label: (t) => t('money.tabs.entries'), page: onDemand(async () => (await import('./PaymentsPage')).PaymentsPage) },
  { id: 'accounts', label: (t) => t('money.tabs.accounts'), page: onDemand(async () => (await import('./AccountsTab')).AccountsTab) },
  { id: 'reports', label: (t) => t('money.tabs.reports'), page: onDemand(async () => (await import('./ReportsTab')).ReportsTab) },
  { id: 'statements', label: (t) => t('statements.tabs.statements'), page: onDemand(async () => (await import('../statements/StatementsPage')).StatementsPage) },
  { id: 'to-explain', label: (t) => t('statements.tabs.toExplain'), page: onDemand(async () => (await import('../statements/ToExplainPage')).ToExplainPage) },
  { id: 'rules', label: (t) => t('statements.tabs.rules'), page: onDemand(async () => (await import('../statements/RulesPage')).RulesPage) },
  { id: 'transfers', label: (t) => t('transfers.tab'), page: onDemand(async () => (await import('../transfers/BatchesPage')).BatchesPage) },
  { id: 'transit', label: (t) => t('money.tabs.transit'), page: onDemand(async () => (await import('./TransitTab')).TransitTab) },
  { id: 'advances', label: (t) => t('money.tabs.advances'), page: onDemand(async () => (await import('./AdvancesTab')).AdvancesTab) },
  { id: 'currencies', label: (t) => t('money.tabs.currencies'), page: onDemand(async () => (await import('../valuation/ValuationTab')).ValuationTab), isUsed: mayValueCurrencies },
];

export function moneyTabsOf(setup: Setup): MoneyTab[] {
  return TABS.filter(({ isUsed }) => isUsed?.(setup) ?? true);
}

export function findMoneyTab(id = ''): MoneyTab | undefined {
  return TABS.find((tab) => tab.id === id);
}
