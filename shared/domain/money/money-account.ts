import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Holding } from '../desks/desk';
import type { AccountNumber } from '../ledger/chart';

/** A till or a bank account. Each holds one currency, and has a ledger account of its own. */
export interface MoneyAccount extends Holding {
  readonly id: Id;
  readonly kind: 'cash' | 'bank';
  readonly name: string;
  /** Without spaces. An IBAN, unless the bank knows the account by a number of another kind. */
  readonly iban: string;
  readonly swift: string;
  readonly currency: Currency;
  readonly ledgerAccount: AccountNumber;
  /** The desk that closes its reports, and the only one that may write a till's slips. */
  readonly deviceId: Id;
  readonly archived: boolean;
}

/** What a document keeps of an account. The currency is the document's own. */
export type AccountCopy = Pick<MoneyAccount, 'id' | 'kind' | 'name' | 'iban' | 'ledgerAccount'>;

export function copyOfAccount({ id, kind, name, iban, ledgerAccount }: AccountCopy): AccountCopy {
  return { id, kind, name, iban, ledgerAccount };
}

/** The user's name for the account, or a plain description until there is one. */
export function moneyAccountName({
  kind,
  name,
  iban,
  currency = HOME_CURRENCY,
}: Pick<MoneyAccount, 'kind' | 'name' | 'iban'> & { readonly currency?: Currency }): Phrase {
  if (name !== '') return phrase(name, name);
  const unit = currency === HOME_CURRENCY ? '' : ` ${currency}`;
  if (kind === 'cash') return phrase(`Kasa${unit}`, `Till${unit}`);
  return phrase(`Rachunek${unit} …${iban.slice(-4)}`, `Account${unit} …${iban.slice(-4)}`);
}

/** The first account in use of this kind that holds the currency, or else the first in PLN. */
export function fittingAccount(
  accounts: readonly MoneyAccount[],
  kind: MoneyAccount['kind'],
  currency: Currency,
): MoneyAccount | undefined {
  const usable = accounts.filter((account) => account.kind === kind && !account.archived);
  const holding = (wanted: Currency): MoneyAccount | undefined =>
    usable.find((account) => account.currency === wanted);
  return holding(currency) ?? holding(HOME_CURRENCY);
}

/** The bank account that an invoice in this currency names, unless the user picks another. */
export function invoicedAccount(
  accounts: readonly MoneyAccount[],
  currency: Currency,
): MoneyAccount | undefined {
  return (
    fittingAccount(accounts, 'bank', currency) ??
    accounts.find(({ kind, archived }) => kind === 'bank' && !archived)
  );
}
