/** The stored shape of what the firm writes to a counterparty about its debts. */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, HOME_CURRENCY, sumOf, ZERO, type Amount, type Currency } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import type { Issuer } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { PrintLanguage } from '../counterparties/print-languages';
import type { ExchangeRate } from '../currencies/exchange';
import type { Citation, DocumentBase } from '../documents/base';
import type { PrintedBankAccount } from '../sales/invoice';
import type { InterestPeriod } from './interest';
import type { InterestTerms } from './interest-rates';

/** From the mildest to the last one before court. */
export const REMINDER_KINDS = ['payment-reminder', 'payment-demand', 'final-demand'] as const;
export type ReminderKind = (typeof REMINDER_KINDS)[number];

export const LETTER_KINDS = [...REMINDER_KINDS, 'interest-note', 'balance-confirmation'] as const;
export type LetterKind = (typeof LETTER_KINDS)[number];

/** The time that a letter gives for payment, unless another is typed. */
export const DAYS_TO_PAY = 7;

export const REPLY_SLIPS = ['same-page', 'own-page', 'none'] as const;

/** It has its counterparty's id. One field, so that a kind and a rate from two desks never mix. */
export interface AgreedInterest {
  readonly id: Id;
  readonly terms: InterestTerms;
}

interface Letter extends DocumentBase {
  readonly issuer: Issuer;
  readonly party: Party;
  readonly notes: string;
}

interface Claim extends Letter {
  readonly dueDate: CalendarDate;
  readonly bankAccount: PrintedBankAccount | null;
}

export interface CitedDebt {
  readonly itemId: string;
  readonly document: Citation;
  /** The earliest due date that was missed. */
  readonly due: CalendarDate;
}

export interface InterestCharge extends CitedDebt {
  readonly periods: readonly InterestPeriod[];
}

export interface Compensation extends CitedDebt {
  readonly euros: Amount;
  readonly exchangeRate: ExchangeRate;
  /** In PLN. */
  readonly amount: Amount;
}

export interface Interest {
  readonly terms: InterestTerms;
  readonly until: CalendarDate;
  readonly charges: readonly InterestCharge[];
}

export interface InterestNote extends Claim {
  readonly kind: 'interest-note';
  readonly interest: Interest;
  readonly compensations: readonly Compensation[];
  /** At which a note in a currency is booked. */
  readonly exchangeRate: ExchangeRate | null;
}

export interface ReminderLine extends CitedDebt {
  /** The whole debt, and the part of it that is overdue. */
  readonly amount: Amount;
  readonly overdue: Amount;
}

/** It books nothing: the interest that it names is owed only on paper until a note charges it. */
export interface Reminder extends Claim {
  readonly kind: ReminderKind;
  readonly lines: readonly ReminderLine[];
  readonly interest: Interest | null;
}

export interface ConfirmationLine {
  readonly number: string;
  /** The firm's own number, where the counterparty knows the document by another. Or empty. */
  readonly ownNumber: string;
  readonly date: CalendarDate | null;
  readonly currency: Currency;
  /** Positive in the firm's favour. */
  readonly open: Amount;
}

export interface BalanceConfirmation extends Letter {
  readonly kind: 'balance-confirmation';
  readonly asOf: CalendarDate;
  readonly lines: readonly ConfirmationLine[];
  readonly replySlip: (typeof REPLY_SLIPS)[number];
}

export type DebtLetter = InterestNote | Reminder | BalanceConfirmation;

export function isLetterKind(kind: string): kind is LetterKind {
  return LETTER_KINDS.some((one) => one === kind);
}

export function isReminderKind(kind: string): kind is ReminderKind {
  return REMINDER_KINDS.some((one) => one === kind);
}

export function isDebtLetter(document: { readonly kind: string }): document is DebtLetter {
  return isLetterKind(document.kind);
}

/** Letters exist in Polish and English, so English stands in for any other language. */
export function letterLanguage(language: PrintLanguage): 'pl' | 'en' | 'pl-en' {
  if (language === 'pl') return 'pl';
  return language.startsWith('pl-') ? 'pl-en' : 'en';
}

export function totalInterest(interest: Pick<Interest, 'charges'> | null): Amount {
  const periods = interest?.charges.flatMap((charge) => charge.periods) ?? [];
  return sumOf(periods, (period) => period.interest);
}

export interface CurrencyBalance {
  readonly currency: Currency;
  readonly amount: Amount;
}

export function compareCurrencies(left: Currency, right: Currency): number {
  const isHome = (currency: Currency): number => Number(currency === HOME_CURRENCY);
  return isHome(right) - isHome(left) || compareExactly(left, right);
}

/** The złoty first. No lines at all are a balance of nothing in PLN. */
export function balancesOf(
  lines: readonly Pick<ConfirmationLine, 'currency' | 'open'>[],
): CurrencyBalance[] {
  if (lines.length === 0) return [{ currency: HOME_CURRENCY, amount: ZERO }];
  return [...groupBy(lines, ({ currency }) => currency)]
    .map(([currency, own]) => ({ currency, amount: sumOf(own, ({ open }) => open) }))
    .sort((left, right) => compareCurrencies(left.currency, right.currency));
}

/** What the letter asks for, in its currency. On a confirmation, the first of its balances. */
export function letterAmount(letter: DebtLetter): Amount {
  if (letter.kind === 'balance-confirmation') return balancesOf(letter.lines)[0]?.amount ?? ZERO;
  const rest =
    letter.kind === 'interest-note'
      ? sumOf(letter.compensations, ({ amount }) => amount)
      : sumOf(letter.lines, ({ overdue }) => overdue);
  return add(totalInterest(letter.interest), rest);
}

/** The documents whose debts a reminder or a note names. */
export function citedDocuments(letter: DebtLetter): Citation[] {
  if (letter.kind === 'balance-confirmation') return [];
  const debts = letter.kind === 'interest-note' ? letter.interest.charges : letter.lines;
  return debts.map(({ document }) => document);
}
