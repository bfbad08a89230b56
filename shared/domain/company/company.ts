import { addDays, monthOf, monthPeriod, quarterPeriod } from '#shared/core/dates';
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';
import { workingDayFrom } from '../calendar/working-days';
import type { Address } from '../counterparties/counterparty';
import type { PaymentMethod } from '../money/payment-methods';
import type { PricingRule } from '../vat/calculator';
import type { Module } from './modules';

export const REGIMES = ['kpir', 'lump-sum', 'ledger'] as const;
export type Regime = (typeof REGIMES)[number];

export const REGIME_NAMES: Readonly<Record<Regime, Phrase>> = {
  kpir: phrase('Księga przychodów i rozchodów', 'Revenue and expense book (KPiR)'),
  'lump-sum': phrase('Ryczałt', 'Lump sum'),
  ledger: phrase('Pełna księgowość', 'Full ledger'),
};

export const VAT_STATUSES = ['active', 'exempt'] as const;
export const VAT_PERIODS = ['monthly', 'quarterly'] as const;

/** The firm's numbers in public registers. Each may be empty. */
export interface Registers {
  readonly krs: string;
  readonly regon: string;
  readonly bdo: string;
}

export interface Company extends Address, Registers, PricingRule {
  readonly id: Id;
  readonly name: string;
  readonly nip: string;
  /** The four-digit code of the tax office, or empty until it is known. */
  readonly taxOffice: string;
  readonly email: string;
  readonly phone: string;
  readonly regime: Regime;
  readonly vatStatus: (typeof VAT_STATUSES)[number];
  readonly vatPeriod: (typeof VAT_PERIODS)[number];
  /** Puts the note "metoda kasowa" on its invoices. */
  readonly cashMethod: boolean;
  readonly exemptionBasis: string;
  readonly startDate: CalendarDate;
  /** The hash of an attachment: a PNG or JPEG. */
  readonly logo: string | null;
  readonly invoiceFooter: string;
  readonly paymentMethod: PaymentMethod;
  readonly paymentDays: number;
  readonly modules: readonly Module[];
  /** Sample data: shown as such on screen and on every print. */
  readonly demo: boolean;
}

/** The company as its own document names it. */
export interface Issuer extends Address {
  readonly name: string;
  readonly nip: string;
  readonly email: string;
  readonly phone: string;
  readonly logo: string | null;
  readonly footer: string;
  readonly registers?: Registers;
}

export function issuerOf(company: Company): Issuer {
  const { name, nip, street, postalCode, city, country, email, phone, logo } = company;
  const footer = company.invoiceFooter;
  const { krs, regon, bdo } = company;
  const registers = krs || regon || bdo ? { registers: { krs, regon, bdo } } : {};
  return { name, nip, street, postalCode, city, country, email, phone, logo, footer, ...registers };
}

export function vatPeriodOf(company: Company, date: CalendarDate): ClosedPeriod {
  return company.vatPeriod === 'quarterly' ? quarterPeriod(date) : monthPeriod(monthOf(date));
}

/** The 25th of the next month (VAT Act, art. 99 and 103), or the first working day after it. */
export function vatFilingDay({ to }: ClosedPeriod): CalendarDate {
  return workingDayFrom(addDays(to, 25));
}
