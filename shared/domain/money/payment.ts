/** Money coming into or leaving a till or a bank account. */
import type { Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { ExchangeRate } from '../currencies/exchange';
import type { DocumentBase, Unissued } from '../documents/base';
import { ACCOUNTS, SETTLEMENT_ACCOUNTS, type AccountNumber } from '../ledger/chart';
import type { SeriesKind } from '../numbering/series';
import type { BankEntry } from '../statements/bank-entry';
import type { MoneyAccount } from './money-account';

export const PAYMENT_PURPOSES = [
  'customer',
  'supplier',
  'employee',
  'other-settlement',
  'vat',
  'income-tax',
  'social-insurance',
  'customs',
  'wages',
  'bank-fee',
  'container-deposit',
  'owner',
  'own-transfer',
  'opening-balance',
  'unexplained',
] as const;
export type PaymentPurpose = (typeof PAYMENT_PURPOSES)[number];

interface PurposeDetails {
  readonly name: Phrase;
  /** The other side of the posting. */
  readonly account: AccountNumber;
}

function purpose(account: AccountNumber, pl: string, en: string): PurposeDetails {
  return { account, name: phrase(pl, en) };
}

export const PURPOSE_DETAILS: Readonly<Record<PaymentPurpose, PurposeDetails>> = {
  customer: purpose(ACCOUNTS.customers, 'Rozliczenie z odbiorcą', 'Customer settlement'),
  supplier: purpose(ACCOUNTS.suppliers, 'Rozliczenie z dostawcą', 'Supplier settlement'),
  employee: purpose(ACCOUNTS.employees, 'Rozliczenie z pracownikiem', 'Employee settlement'),
  'other-settlement': purpose(ACCOUNTS.otherSettlements, 'Inny rozrachunek', 'Other settlement'),
  vat: purpose(ACCOUNTS.vatWithTaxOffice, 'Podatek VAT', 'VAT'),
  'income-tax': purpose(ACCOUNTS.incomeTax, 'Podatek dochodowy', 'Income tax'),
  'social-insurance': purpose(ACCOUNTS.socialInsurance, 'Składki ZUS', 'Social insurance'),
  customs: purpose(ACCOUNTS.customs, 'Cło i VAT od importu', 'Duty and import VAT'),
  wages: purpose(ACCOUNTS.payroll, 'Wynagrodzenia', 'Wages'),
  'bank-fee': purpose(ACCOUNTS.outsideServices, 'Opłata bankowa', 'Bank fee'),
  'container-deposit': purpose(ACCOUNTS.deposits, 'Kaucje za opakowania', 'Container deposits'),
  owner: purpose(ACCOUNTS.owners, 'Środki właściciela', 'Owner’s funds'),
  'own-transfer': purpose(ACCOUNTS.cashInTransit, 'Przesunięcie środków', 'Own transfer'),
  'opening-balance': purpose(ACCOUNTS.openingBalance, 'Saldo początkowe', 'Opening balance'),
  unexplained: purpose(ACCOUNTS.unexplained, 'Do wyjaśnienia', 'To be explained'),
};

export function purposesOf({ modules }: Pick<Company, 'modules'>): PaymentPurpose[] {
  const hasDeposits = modules.includes('container-returns');
  return PAYMENT_PURPOSES.filter((one) => one !== 'container-deposit' || hasDeposits);
}

export interface Payment extends DocumentBase {
  readonly kind: 'payment-in' | 'payment-out';
  readonly moneyAccount: Pick<MoneyAccount, 'id' | 'kind' | 'name' | 'iban' | 'ledgerAccount'>;
  readonly purpose: PaymentPurpose;
  /** Present exactly when the purpose is a settlement. */
  readonly party: Party | null;
  /** In the payment's currency, and always above zero: the kind gives the direction. */
  readonly amount: Amount;
  /** The rate at which a payment in a currency reached the account. */
  readonly exchangeRate: ExchangeRate | null;
  readonly title: string;
  /** What the bank said of it, if it came from a statement. */
  readonly bankEntry?: BankEntry;
}

export function isSettlement(paymentPurpose: PaymentPurpose): boolean {
  return SETTLEMENT_ACCOUNTS.includes(PURPOSE_DETAILS[paymentPurpose].account);
}

/** The purpose of a payment that settles an item on this account. */
export function purposeOfAccount(account: AccountNumber): PaymentPurpose {
  return PAYMENT_PURPOSES.find((one) => PURPOSE_DETAILS[one].account === account) ?? 'customer';
}

export function seriesKindOf({ kind, moneyAccount }: Unissued<Payment>): SeriesKind {
  if (moneyAccount.kind === 'bank') return 'bank';
  return kind === 'payment-in' ? 'cash-in' : 'cash-out';
}
