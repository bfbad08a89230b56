import type { DutyProposal } from '#shared/books/transfers/queries';
import type { Language } from '#shared/core/phrase';
import { formatIban, parseIban } from '#shared/domain/counterparties/identifiers';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { canSplit } from '#shared/domain/transfers/orders';
import type { Payable } from '#shared/domain/transfers/payables';
import { typedAmount } from '../../components/form/typed';

export interface TickedValues {
  id: string;
  amount: string;
  split: boolean;
}

export type DutyValues = Omit<DutyProposal, 'amount'> & { amount: string };

export interface BatchValues {
  moneyAccountId: string;
  date: string;
  dueBy: string;
  whenDue: boolean;
  combine: boolean;
  payables: TickedValues[];
  duties: DutyValues[];
}

export function payingAccounts(accounts: readonly MoneyAccount[]): MoneyAccount[] {
  return accounts.filter(
    ({ kind, archived, iban }) => kind === 'bank' && !archived && parseIban(iban),
  );
}

export function isPayable({ free, iban }: Payable): boolean {
  return free > 0 && iban !== '';
}

export function tickedValues(payable: Payable, language: Language): TickedValues {
  const split = canSplit(payable) && payable.invoice?.requiresSplit === true;
  return { id: payable.id, amount: typedAmount(payable.free, language), split };
}

export function dutyValues(
  { amount, account, ...rest }: DutyProposal,
  language: Language,
): DutyValues {
  return {
    ...rest,
    account: formatIban(account),
    amount: amount === null ? '' : typedAmount(amount, language),
  };
}
