/** The documents that account for money without moving any. */
import { phrase } from '#shared/core/phrase';
import type { FifoDifferences } from '../valuation/fifo';
import type { Revaluation } from '../valuation/revaluation';
import type { AdvanceSettlement } from './advance-settlement';
import type { CashReport } from './cash-report';
import type { CurrencyExchange } from './transit';

export type MoneyRecord =
  CashReport | AdvanceSettlement | FifoDifferences | Revaluation | CurrencyExchange;

export const MONEY_RECORD_NAMES = {
  'cash-report': phrase('Raport kasowy', 'Cash report'),
  'bank-report': phrase('Raport bankowy', 'Bank report'),
  'advance-settlement': phrase('Rozliczenie zaliczki', 'Advance settlement'),
  'fifo-differences': phrase('Różnice kursowe od środków', 'Differences on own funds'),
  'currency-exchange': phrase('Wymiana walut', 'Currency exchange'),
  revaluation: phrase('Wycena bilansowa', 'Revaluation'),
} as const satisfies Record<MoneyRecord['kind'], unknown>;

export const MONEY_RECORD_KINDS = Object.keys(MONEY_RECORD_NAMES) as MoneyRecord['kind'][];

export function isMoneyRecord(document: { readonly kind: string }): document is MoneyRecord {
  return Object.hasOwn(MONEY_RECORD_NAMES, document.kind);
}
