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
];
