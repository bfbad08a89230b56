/** The documents that settle open items without money, give them new dates, or put them in by hand. */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Amount, Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Party } from '../counterparties/counterparty';
import type { ExchangeRate } from '../currencies/exchange';
import type { Citation, DocumentBase } from '../documents/base';
import { ACCOUNTS, STANDARD_CHART, type AccountNumber } from '../ledger/chart';
import type { Instalment } from './open-items';

/** An item as a settlement document names it. */
export interface CitedItem {
  readonly itemId: string;
  readonly document: Citation;
  readonly party: Party;
  readonly currency: Currency;
  /** The whole item in its currency, positive if it is owed to the firm. */
  readonly total: Amount;
}

/** Its amounts are positive where the firm was owed. */
export interface ClearedLine extends CitedItem {
  /** What was cleared, in the item's currency. */
  readonly amount: Amount;
  /** What then stayed open, in the item's currency. */
  readonly left: Amount;
  /** In PLN: at the agreed rate on a set-off of several currencies, and else as it was booked. */
  readonly value: Amount;
}

export interface ClearingDocument extends DocumentBase {
  readonly kind: 'set-off' | 'write-off' | 'clearing' | 'unsettling';
  /** Null if its lines are of several counterparties. */
  readonly party: Party | null;
  readonly cleared: readonly ClearedLine[];
  /** The rates that the parties agreed, on a set-off of several currencies. */
  readonly rates?: Readonly<Record<Currency, DecimalText>>;
  /** On an unsettling: the document of which it takes one clearing back. */
  readonly undoes?: Citation;
  readonly note: string;
}

export interface InstalmentPlan extends DocumentBase {
  readonly kind: 'instalment-plan';
  readonly party: Party;
  readonly item: CitedItem;
  /** They add up to what was open. */
  readonly instalments: readonly Instalment[];
  /** The same in PLN, as it was booked. */
  readonly value: Amount;
  readonly note: string;
}

/** A debt with no invoice in these books: an opening balance, a deposit, a loan, a claim. */
export interface KeyedItem extends DocumentBase {
  readonly kind: 'keyed-item';
  readonly party: Party;
  /** The number that the counterparty knows the debt by. It may be empty. */
  readonly reference: string;
  readonly account: AccountNumber;
  /** The other side of the posting. */
  readonly otherAccount: AccountNumber;
  /** In its currency, and positive if it is owed to the firm. */
  readonly amount: Amount;
  readonly exchangeRate: ExchangeRate | null;
  readonly dueDate: CalendarDate;
  readonly note: string;
}

/** What a keyed item can be posted against. */
export const KEYED_AGAINST: readonly AccountNumber[] = [
  ACCOUNTS.openingBalance,
  ACCOUNTS.otherOperatingIncome,
  ACCOUNTS.otherOperatingCosts,
  ACCOUNTS.financialIncome,
  ACCOUNTS.financialCosts,
  ACCOUNTS.owners,
  ACCOUNTS.unexplained,
];

export function standardAccountName(number: AccountNumber): Phrase {
  const name = STANDARD_CHART.find(({ id }) => id === number)?.name;
  return phrase(`${number} ${name?.pl ?? ''}`, `${number} ${name?.en ?? ''}`);
}

export type SettlementDocument = ClearingDocument | InstalmentPlan | KeyedItem;

export const SETTLEMENT_KIND_NAMES = {
  'set-off': phrase('Kompensata', 'Set-off'),
  'write-off': phrase('Spisanie różnicy', 'Write-off'),
  clearing: phrase('Rozliczenie', 'Clearing'),
  unsettling: phrase('Cofnięcie rozliczenia', 'Settlement undone'),
  'instalment-plan': phrase('Harmonogram rat', 'Instalment plan'),
  'keyed-item': phrase('Rozrachunek ręczny', 'Keyed item'),
} as const satisfies Record<SettlementDocument['kind'], unknown>;

export function isSettlementDocument(document: {
  readonly kind: string;
}): document is SettlementDocument {
  return Object.hasOwn(SETTLEMENT_KIND_NAMES, document.kind);
}
