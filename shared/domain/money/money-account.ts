import type { Id } from '#shared/core/ids';
import type { Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { AccountNumber } from '../ledger/chart';

/** A till or a bank account, each with a ledger account of its own. */
export interface MoneyAccount {
  readonly id: Id;
  readonly kind: 'cash' | 'bank';
  readonly name: string;
  readonly iban: string;
  readonly swift: string;
  readonly currency: Currency;
  readonly ledgerAccount: AccountNumber;
  readonly archived: boolean;
}

/** The user's name for the account, or a plain description until there is one. */
export function moneyAccountName({
  kind,
  name,
  iban,
}: Pick<MoneyAccount, 'kind' | 'name' | 'iban'>): Phrase {
  if (name !== '') return phrase(name, name);
  if (kind === 'cash') return phrase('Kasa', 'Till');
  return phrase(`Rachunek …${iban.slice(-4)}`, `Account …${iban.slice(-4)}`);
}
