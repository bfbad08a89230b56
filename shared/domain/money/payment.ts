/** Money coming into or leaving a till or a bank account. */
import { negate, type Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { ExchangeRate } from '../currencies/exchange';
import type { Citation, DocumentBase, Unissued } from '../documents/base';
import { ACCOUNTS, SETTLEMENT_ACCOUNTS, type AccountNumber } from '../ledger/chart';
import type { SeriesKind } from '../numbering/series';
import type { BankEntry } from '../statements/bank-entry';
import type { AccountCopy } from './money-account';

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
  'bank-interest',
  'loan',
  'loan-interest',
  'other-income',
  'other-cost',
  'container-deposit',
  'cash-takings',
  'card-takings',
  'other-takings',
  'owner',
  'own-transfer',
  'opening-balance',
  'unexplained',
  'ledger-account',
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
  'bank-interest': purpose(ACCOUNTS.financialIncome, 'Odsetki od środków', 'Interest earned'),
  loan: purpose(ACCOUNTS.loans, 'Kredyt lub pożyczka', 'Loan'),
  'loan-interest': purpose(ACCOUNTS.financialCosts, 'Odsetki od kredytu', 'Interest on a loan'),
  'other-income': purpose(ACCOUNTS.otherOperatingIncome, 'Inny przychód', 'Other income'),
  'other-cost': purpose(ACCOUNTS.otherOperatingCosts, 'Inny koszt', 'Other cost'),
  'container-deposit': purpose(ACCOUNTS.deposits, 'Kaucje za opakowania', 'Container deposits'),
  'cash-takings': purpose(ACCOUNTS.cashTakings, 'Utarg', 'Takings'),
  'card-takings': purpose(ACCOUNTS.cardTakings, 'Wpływ z terminala kart', 'Card takings'),
  'other-takings': purpose(ACCOUNTS.otherTakings, 'Wpływ za paragony', 'Other takings'),
  owner: purpose(ACCOUNTS.owners, 'Środki właściciela', 'Owner’s funds'),
  'own-transfer': purpose(ACCOUNTS.cashInTransit, 'Przesunięcie środków', 'Own transfer'),
  'opening-balance': purpose(ACCOUNTS.openingBalance, 'Saldo początkowe', 'Opening balance'),
  unexplained: purpose(ACCOUNTS.unexplained, 'Do wyjaśnienia', 'To be explained'),
  'ledger-account': purpose(ACCOUNTS.unexplained, 'Wskazane konto', 'A chosen account'),
};

/** The purposes that need nothing more to be posted. `ledger-account` needs its account. */
export function purposesOf({ modules }: Pick<Company, 'modules'>): PaymentPurpose[] {
  const hasTill = modules.includes('till');
  const offered: Partial<Record<PaymentPurpose, boolean>> = {
    'ledger-account': false,
    // Only the till itself knows how much of its cash is still to be booked.
    'cash-takings': false,
    'card-takings': hasTill,
    'other-takings': hasTill,
    'container-deposit': hasTill || modules.includes('container-returns'),
  };
  return PAYMENT_PURPOSES.filter((one) => offered[one] ?? true);
}

export interface Payment extends DocumentBase {
  readonly kind: 'payment-in' | 'payment-out';
  readonly moneyAccount: AccountCopy;
  readonly purpose: PaymentPurpose;
  /** Present exactly when the purpose is `ledger-account`. */
  readonly otherAccount?: AccountNumber;
  /** Present exactly when the purpose is a settlement. */
  readonly party: Party | null;
  /** Who brought or took the cash, where there is no counterparty. */
  readonly person?: string;
  /** In the account's currency, and always above zero: the kind gives the direction. */
  readonly amount: Amount;
  /** The rate at which a payment in a currency reached the account. */
  readonly exchangeRate: ExchangeRate | null;
  readonly title: string;
  /** The other leg of an own transfer, on whichever leg was entered second. */
  readonly otherLeg?: Citation;
  /** What the bank said of it, if it came from a statement. */
  readonly bankEntry?: BankEntry;
}

/** In the account's currency, and positive coming in. */
export function signedAmountOf({ kind, amount }: Pick<Payment, 'kind' | 'amount'>): Amount {
  return kind === 'payment-in' ? amount : negate(amount);
}

/** The other side of the posting. */
export function otherAccountOf(payment: Pick<Payment, 'purpose' | 'otherAccount'>): AccountNumber {
  return payment.otherAccount ?? PURPOSE_DETAILS[payment.purpose].account;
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
