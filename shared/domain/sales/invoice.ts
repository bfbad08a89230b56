/** The stored shape of every priced document that the firm issues to a buyer. */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Issuer } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Exchange } from '../currencies/exchange';
import type { Citation, DocumentBase } from '../documents/base';
import type { LineTerms } from '../documents/lines';
import type { ItemKind } from '../items/item';
import type { EInvoiceOrigin } from '../ksef-inbox/origin';
import type { PaymentMethod } from '../money/payment-methods';
import type { PricingRule, RateTotal, Totals, ValuedLine } from '../vat/calculator';
import type { LineDetails, NewVehicle, SaleExtras } from './extras';
import type { SaleForm, SaleProcedure } from './procedures';

/** A line's own date of sale and, in a currency, the rates of that day. */
export interface DeliveryTerms {
  readonly date: CalendarDate;
  readonly exchange?: Exchange | undefined;
}

export interface Delivery extends DeliveryTerms {
  readonly vatDate: CalendarDate;
  readonly bookingDate: CalendarDate;
}

export interface SalesLineTerms extends LineTerms {
  readonly kind: ItemKind;
  readonly gtu: string;
  readonly pkwiu: string;
  readonly ean: string;
  /** Under a margin scheme, what one unit cost the firm, in PLN. It is never printed. */
  readonly cost?: DecimalText | undefined;
  /** On a margin invoice, a line that is taxed in the ordinary way (VAT Act, art. 119 ust. 5). */
  readonly ownSupply?: boolean | undefined;
  readonly delivery?: DeliveryTerms | undefined;
  readonly details?: LineDetails | undefined;
  readonly newVehicle?: NewVehicle | undefined;
}

export interface SalesLine extends SalesLineTerms, ValuedLine {
  readonly delivery?: Delivery | undefined;
}

export interface PrintedBankAccount {
  readonly name: string;
  readonly iban: string;
  readonly swift: string;
}

/** What an advance under a margin scheme came to in PLN, and the margin that was taxed on it. */
export interface TaxedMargin {
  readonly paid: Amount;
  readonly taxed: readonly RateTotal[];
}

/** A part of one advance, or all of it. */
export interface AdvancePart {
  readonly advance: Citation;
  readonly totals: readonly RateTotal[];
  /** Its net as it stands on the advances account, in PLN. */
  readonly booked: Amount;
  readonly margin?: TaxedMargin;
  /** In a currency, the rates that the advance was invoiced at. */
  readonly exchange?: Exchange;
}

/** A sale as a whole: as first invoiced, or as a correction leaves it. */
export interface SaleState {
  /** On an advance invoice, the order. */
  readonly lines: readonly SalesLine[];
  /** The advances that a final invoice takes off. */
  readonly deductions: readonly AdvancePart[];
  /** In a currency, those of them that a correction has kept under another VAT rate. */
  readonly rerated?: readonly AdvancePart[];
  /** What is invoiced: the lines less the deductions or, on an advance invoice, the advance. */
  readonly wholeTotals: readonly RateTotal[];
}

interface SaleContent
  extends SaleState, PricingRule, Omit<DocumentBase, 'id' | 'number' | 'numbering' | 'effects'> {
  readonly form: SaleForm;
  readonly procedure: SaleProcedure;
  readonly issuer: Issuer;
  /** The buyer. */
  readonly party: Party;
  readonly recipient: Party | null;
  /** Whoever pays in the buyer's place. The open item is theirs. */
  readonly payer: Party | null;
  /** The number that the buyer gave it under self-billing, or another program did. Otherwise empty. */
  readonly buyerNumber: string;
  /** On a sale that another program issued. Its lines are only in that file. */
  readonly eInvoice?: EInvoiceOrigin;
  /** On an advance invoice, the day the money came. */
  readonly saleDate: CalendarDate;
  /** A sale over a period runs from this day to `saleDate`. */
  readonly periodStart: CalendarDate | null;
  /** The tax point. */
  readonly vatDate: CalendarDate;
  readonly vatDateByHand?: true;
  /** The day the revenue is booked. */
  readonly bookingDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly exchange: Exchange | null;
  readonly paymentMethod: PaymentMethod;
  readonly bankAccount: PrintedBankAccount | null;
  /** Paid in full by the time of issue. The payment itself is a document of its own. */
  readonly paidAtIssue: Amount;
  /** The notes of art. 106e ust. 1 pkt 16, 18 and 18a. */
  readonly cashMethod: boolean;
  readonly reverseCharge: boolean;
  readonly splitPayment: boolean;
  /** Empty unless a line is exempt. */
  readonly exemptionBasis: string;
  /** The buyer's own reference. */
  readonly orderNumber: string;
  readonly notes: string;
  readonly extras?: SaleExtras | undefined;
  /** On an advance invoice, those before it for the same order, oldest first. */
  readonly earlierAdvances: readonly Citation[];
  /** What this document itself charges: on a correction, the differences. */
  readonly totals: readonly RateTotal[];
}

export interface UnissuedInvoice extends SaleContent {
  readonly kind: 'sales-invoice' | 'pro-forma' | 'accounting-note';
  readonly proForma: Citation | null;
  /** On an invoice to a receipt, that receipt, if the books hold it. */
  readonly receipt?: Citation;
}

export const CORRECTION_CAUSES = ['later-event', 'mistake'] as const;
export type CorrectionCause = (typeof CORRECTION_CAUSES)[number];

export interface UnissuedCorrection extends SaleContent {
  readonly kind: 'sales-correction';
  /** Always the original invoices, however many corrections came between. */
  readonly corrects: readonly Citation[];
  /** The document whose state this one carries on. Null on a discount, which starts its own. */
  readonly rootId: Id | null;
  /** The corrections already included in `linesBefore`, oldest first. */
  readonly earlierCorrections: readonly Citation[];
  readonly reason: string;
  readonly cause: CorrectionCause;
  readonly linesBefore: readonly SalesLine[];
  readonly wholeTotalsBefore: readonly RateTotal[];
  /** The buyer's data before, when the correction changes them. */
  readonly partyBefore: Party | null;
  /** The date of sale before, when the correction changes it. */
  readonly saleDateBefore: CalendarDate | null;
  /** How much of it was set against what the same sale still owed, and so needs no payment. */
  readonly offsetAtIssue: Amount;
}

export type UnissuedSale = UnissuedInvoice | UnissuedCorrection;

interface Issued extends DocumentBase {
  /** Revenue, VAT and the debt, in PLN. */
  readonly booked: Totals;
}

export type SalesInvoice = UnissuedInvoice & Issued;
export type SalesCorrection = UnissuedCorrection & Issued;
export type SalesDocument = SalesInvoice | SalesCorrection;

/** A sale and its corrections so far, oldest first. */
export interface SaleHistory {
  /** The invoice, or a discount over many invoices. */
  readonly invoice: SalesDocument;
  readonly corrections: readonly SalesCorrection[];
  /** For a final invoice about to be corrected, what is still open of the advances that it named. */
  readonly advancesLeft?: readonly AdvancePart[];
}

export function latestOf({ invoice, corrections }: SaleHistory): SalesDocument {
  return corrections.at(-1) ?? invoice;
}
