/** The stored shape of a sales invoice and of its correction. */
import type { CalendarDate } from '#shared/core/dates';
import type { Amount } from '#shared/core/money';
import type { Issuer } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Citation, DocumentBase, Unissued } from '../documents/base';
import type { LineTerms } from '../documents/lines';
import type { ItemKind } from '../items/item';
import type { PaymentMethod } from '../money/payment-methods';
import type { PricingRule, RateTotal, ValuedLine } from '../vat/calculator';

export interface SalesLineTerms extends LineTerms {
  readonly kind: ItemKind;
  readonly gtu: string;
  readonly pkwiu: string;
  readonly ean: string;
}

export interface SalesLine extends SalesLineTerms, ValuedLine {}

export interface PrintedBankAccount {
  readonly name: string;
  readonly iban: string;
  readonly swift: string;
}

interface SalesBase extends DocumentBase, PricingRule {
  readonly issuer: Issuer;
  /** The buyer. */
  readonly party: Party;
  readonly saleDate: CalendarDate;
  /** The tax point. */
  readonly vatDate: CalendarDate;
  /** The day the revenue is booked. */
  readonly bookingDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly paymentMethod: PaymentMethod;
  readonly bankAccount: PrintedBankAccount | null;
  /** Paid when the invoice was issued. The payment itself is a document of its own. */
  readonly paidAtIssue: Amount;
  /** The invoice says "mechanizm podzielonej płatności" (art. 106e ust. 1 pkt 18a). */
  readonly splitPayment: boolean;
  /** Empty unless a line is exempt. */
  readonly exemptionBasis: string;
  readonly notes: string;
  /** On a correction, the whole invoice as it stands afterwards. */
  readonly lines: readonly SalesLine[];
  /** On a correction, the differences. */
  readonly totals: readonly RateTotal[];
}

export interface SalesInvoice extends SalesBase {
  readonly kind: 'sales-invoice';
}

export const CORRECTION_CAUSES = ['later-event', 'mistake'] as const;
export type CorrectionCause = (typeof CORRECTION_CAUSES)[number];

export interface SalesCorrection extends SalesBase {
  readonly kind: 'sales-correction';
  /** Always the original invoice, however many corrections came between. */
  readonly corrects: readonly Citation[];
  /** The corrections already included in `linesBefore`, oldest first. */
  readonly earlierCorrections: readonly Citation[];
  readonly reason: string;
  readonly cause: CorrectionCause;
  readonly linesBefore: readonly SalesLine[];
  /** The buyer's data before, when the correction changes them. */
  readonly partyBefore: Party | null;
}

export type SalesDocument = SalesInvoice | SalesCorrection;
export type UnissuedSale = Unissued<SalesInvoice> | Unissued<SalesCorrection>;
