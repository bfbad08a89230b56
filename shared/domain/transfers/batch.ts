/**
 * A batch is a set of orders for the bank. It books nothing: the money moves in the books when the
 * statement comes back. Until then it holds its payables, so that none is sent twice.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { sumOf, type Amount, type Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Address } from '../counterparties/counterparty';
import type { TaxCheck } from '../counterparties/tax-check';
import type { Identity } from '../documents/base';

export type OrderKind = 'ordinary' | 'split' | 'tax' | 'zus';

export const ORDER_KIND_NAMES: Readonly<Record<OrderKind, Phrase>> = {
  ordinary: phrase('Zwykły', 'Ordinary'),
  split: phrase('MPP', 'Split'),
  tax: phrase('Podatek', 'Tax'),
  zus: phrase('ZUS', 'ZUS'),
};

export interface AccountHolder extends Address {
  readonly name: string;
  readonly iban: string;
}

/** The part of an order that pays one open item. Both amounts are in the order's currency. */
export interface Claim {
  readonly itemId: string;
  readonly amount: Amount;
  /** What payments had settled of the item by then, which tells later ones apart. */
  readonly paidBefore: Amount;
}

export interface TransferOrder {
  readonly kind: OrderKind;
  /** The day on which the bank is to carry it out. */
  readonly date: CalendarDate;
  readonly payee: AccountHolder;
  readonly amount: Amount;
  readonly currency: Currency;
  /** At most 140 characters, with the keywords of a split payment or a tax transfer. */
  readonly title: string;
  /** None for a tax or ZUS. */
  readonly claims: readonly Claim[];
  /** The white list's last answer about this account, kept as evidence. */
  readonly taxCheck: TaxCheck | null;
}

export interface TransferBatch extends Identity {
  readonly issueDate: CalendarDate;
  readonly moneyAccountId: Id;
  readonly payer: AccountHolder & { readonly swift: string; readonly currency: Currency };
  readonly orders: readonly TransferOrder[];
}

/** Frees the payables of orders that were never sent, or that the bank refused. */
export interface Withdrawal {
  readonly batchId: Id;
  /** Of the orders, from 1. */
  readonly positions: readonly number[];
  readonly date: CalendarDate;
  readonly reason: string;
}

/** What the last batch that paid them used. The `id` is the company's. */
export interface DutyAccounts {
  readonly id: Id;
  readonly tax?: string;
  readonly zus?: string;
  readonly zusAmount?: Amount;
}

export const LONGEST_TITLE = 140;
export const MOST_ORDERS = 500;

export function totalsByCurrency(
  orders: readonly Pick<TransferOrder, 'amount' | 'currency'>[],
): [Currency, Amount][] {
  return Array.from(
    groupBy(orders, ({ currency }) => currency),
    ([currency, own]) => [currency, sumOf(own, ({ amount }) => amount)],
  );
}
