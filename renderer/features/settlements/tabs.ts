/**
 * The tabs of "Rozrachunki", in order. Each is a page of its own inside `SettlementsFrame`, has the
 * address `paths.settlements(name)` and is offered by the command palette.
 */
import type { ParseKeys } from 'i18next';
import type { ComponentType } from 'react';
import { onDemand } from '../../app/on-demand';

interface SettlementTab {
  /** The last part of its address. */
  readonly name: string;
  readonly label: ParseKeys;
  readonly Page: ComponentType;
}

// prettier-ignore
export const SETTLEMENT_TABS: readonly SettlementTab[] = [
  { name: '', label: 'settlements.tabs.open', Page: onDemand(async () => (await import('./OpenItemsPage')).OpenItemsPage) },
  { name: 'candidates', label: 'settlements.tabs.candidates', Page: onDemand(async () => (await import('./ListPages')).CandidatesPage) },
  { name: 'documents', label: 'settlements.tabs.documents', Page: onDemand(async () => (await import('./ListPages')).DocumentsPage) },
  { name: 'ageing', label: 'debts.tabs.ageing', Page: onDemand(async () => (await import('../debts/AgeingPage')).AgeingPage) },
  { name: 'debtors', label: 'debts.tabs.debtors', Page: onDemand(async () => (await import('../debts/ProposalPages')).DebtorsPage) },
  { name: 'interest', label: 'debts.tabs.interest', Page: onDemand(async () => (await import('../debts/ProposalPages')).InterestPage) },
  { name: 'confirmations', label: 'debts.tabs.confirmations', Page: onDemand(async () => (await import('../debts/ProposalPages')).ConfirmationsPage) },
  { name: 'letters', label: 'debts.tabs.letters', Page: onDemand(async () => (await import('../debts/LettersPage')).LettersPage) },
  { name: 'forecast', label: 'debts.tabs.forecast', Page: onDemand(async () => (await import('../debts/ForecastPage')).ForecastPage) },
];
