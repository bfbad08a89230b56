/** Money coming into or leaving a till or a bank account. */
import type { Id } from '#shared/core/ids';
import { negate, type Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Party } from '../counterparties/counterparty';
import type { DocumentBase, Effects, Unissued } from '../documents/base';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit } from '../ledger/postings';
import type { SeriesKind } from '../numbering/series';
import { openItemsOf } from '../settlements/open-items';
import type { MoneyAccount } from './money-account';

export const PAYMENT_PURPOSES = [
  'customer',
  'supplier',
  'vat',
  'income-tax',
  'social-insurance',
  'wages',
  'bank-fee',
  'owner',
  'own-transfer',
  'opening-balance',
] as const;
export type PaymentPurpose = (typeof PAYMENT_PURPOSES)[number];

function purpose(account: AccountNumber, pl: string, en: string): PurposeDetails {
  return { account, name: phrase(pl, en) };
}

interface PurposeDetails {
  readonly name: Phrase;
  /** The other side of the posting. */
  readonly account: AccountNumber;
}

export const PURPOSE_DETAILS: Readonly<Record<PaymentPurpose, PurposeDetails>> = {
  customer: purpose(ACCOUNTS.customers, 'Rozliczenie z odbiorcą', 'Customer settlement'),
  supplier: purpose(ACCOUNTS.suppliers, 'Rozliczenie z dostawcą', 'Supplier settlement'),
  vat: purpose(ACCOUNTS.vatWithTaxOffice, 'Podatek VAT', 'VAT'),
  'income-tax': purpose(ACCOUNTS.incomeTax, 'Podatek dochodowy', 'Income tax'),
  'social-insurance': purpose(ACCOUNTS.socialInsurance, 'Składki ZUS', 'Social insurance'),
  wages: purpose(ACCOUNTS.payroll, 'Wynagrodzenia', 'Wages'),
  'bank-fee': purpose(ACCOUNTS.outsideServices, 'Opłata bankowa', 'Bank fee'),
  owner: purpose(ACCOUNTS.owners, 'Środki właściciela', 'Owner’s funds'),
  'own-transfer': purpose(ACCOUNTS.cashInTransit, 'Przesunięcie środków', 'Own transfer'),
  'opening-balance': purpose(ACCOUNTS.openingBalance, 'Saldo początkowe', 'Opening balance'),
};

export interface Payment extends DocumentBase {
  readonly kind: 'payment-in' | 'payment-out';
  readonly moneyAccount: Pick<MoneyAccount, 'id' | 'kind' | 'name' | 'iban' | 'ledgerAccount'>;
  readonly purpose: PaymentPurpose;
  /** Present exactly when the purpose is a settlement. */
  readonly party: Party | null;
  /** Always above zero; the kind gives the direction. */
  readonly amount: Amount;
  readonly title: string;
}

export function isSettlement(paymentPurpose: PaymentPurpose): boolean {
  return paymentPurpose === 'customer' || paymentPurpose === 'supplier';
}

export function seriesKindOf({ kind, moneyAccount }: Unissued<Payment>): SeriesKind {
  if (moneyAccount.kind === 'bank') return 'bank';
  return kind === 'payment-in' ? 'cash-in' : 'cash-out';
}

export function effectsOfPayment(id: Id, payment: Unissued<Payment>): Effects {
  const { issueDate: date, amount, party } = payment;
  const own = payment.moneyAccount.ledgerAccount;
  const other = PURPOSE_DETAILS[payment.purpose].account;
  const comesIn = payment.kind === 'payment-in';
  const item = { account: other, date, due: date, amount: comesIn ? negate(amount) : amount };
  return {
    vatRows: [],
    postings: [
      debit(date, comesIn ? own : other, amount),
      credit(date, comesIn ? other : own, amount),
    ],
    openItems: party ? openItemsOf(id, { counterpartyId: party.id, ...item }) : [],
  };
}
