/**
 * A structured invoice as its file states it: FA(3), FA(2) or FA_RR. Nothing here is worked out
 * again. A text that the file lacks is empty, and a figure or date that it lacks is null.
 */
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Amount, Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { RateCode } from '../vat/rates';

/** By `RodzajFaktury`. */
export const E_INVOICE_KIND_NAMES = {
  VAT: phrase('Faktura', 'Invoice'),
  KOR: phrase('Faktura korygująca', 'Correcting invoice'),
  ZAL: phrase('Faktura zaliczkowa', 'Advance invoice'),
  ROZ: phrase('Faktura rozliczeniowa', 'Final invoice'),
  UPR: phrase('Faktura uproszczona', 'Simplified invoice'),
  KOR_ZAL: phrase('Korekta faktury zaliczkowej', 'Correction of an advance invoice'),
  KOR_ROZ: phrase('Korekta faktury rozliczeniowej', 'Correction of a final invoice'),
  VAT_RR: phrase('Faktura VAT RR', 'Farmer’s invoice (VAT RR)'),
  KOR_VAT_RR: phrase('Korekta faktury VAT RR', 'Correction of a farmer’s invoice'),
} as const satisfies Record<string, Phrase>;
export type EInvoiceKind = keyof typeof E_INVOICE_KIND_NAMES;

/** What is only ever shown, under the name of its element. */
export interface EDetail {
  readonly name: string;
  readonly value: string;
}

export interface EAddress {
  readonly country: string;
  readonly lines: readonly string[];
}

export interface EParty {
  readonly nip: string;
  /** With its country's prefix. */
  readonly euVatNumber: string;
  readonly otherId: string;
  readonly name: string;
  readonly address: EAddress | null;
  readonly postalAddress: EAddress | null;
  readonly emails: readonly string[];
  readonly phones: readonly string[];
  readonly details: readonly EDetail[];
}

export interface EThirdParty extends EParty {
  /** `Rola`, or `PU` and `RolaPU` for an authorised body. Empty for a role told in words. */
  readonly role: string;
  readonly roleText: string;
  /** A further buyer's percentage. */
  readonly share: DecimalText | null;
}

/** One pair of `P_13` and `P_14`. On a correction it holds differences. */
export interface ETotal {
  readonly rate: RateCode;
  readonly net: Amount;
  readonly vat: Amount;
  /** In PLN, on an invoice in a currency. */
  readonly homeVat: Amount | null;
}

export interface ELine {
  readonly ordinal: string;
  readonly name: string;
  readonly unit: string;
  readonly quantity: DecimalText | null;
  readonly netPrice: DecimalText | null;
  readonly grossPrice: DecimalText | null;
  /** An amount, not a percentage. */
  readonly discount: DecimalText | null;
  readonly net: Amount | null;
  readonly vat: Amount | null;
  readonly gross: Amount | null;
  readonly rate: RateCode | null;
  readonly date: CalendarDate | null;
  readonly exchangeRate: DecimalText | null;
  readonly gtu: string;
  /** On a correction, the line as it was. One with no such lines lists differences. */
  readonly isBefore: boolean;
  readonly details: readonly EDetail[];
}

/** An advance that went through KSeF is cited by that number alone. */
export interface ECitation {
  readonly number: string;
  readonly issueDate: CalendarDate | null;
  readonly ksefNumber: string;
}

export interface ECorrection {
  readonly reason: string;
  /** `TypKorekty`: in effect from the original's day, from its own, or from another. */
  readonly effect: 'original-date' | 'own-date' | 'other-date' | null;
  readonly originals: readonly ECitation[];
  /** What a collective discount covers, in words. */
  readonly period: string;
  /** The original's right number, when the correction mends a wrong one. */
  readonly rightNumber: string;
  readonly sellerBefore: EParty | null;
  readonly buyersBefore: readonly EParty[];
  readonly grossBefore: Amount | null;
  readonly exchangeRateBefore: DecimalText | null;
}

export interface EAccount {
  readonly number: string;
  readonly swift: string;
  readonly bank: string;
  readonly description: string;
  readonly holder: 'seller' | 'factor' | 'buyer';
}

export const E_PAYMENT_FORMS = [
  'cash',
  'card',
  'voucher',
  'cheque',
  'credit',
  'transfer',
  'mobile',
] as const;
export type EPaymentForm = (typeof E_PAYMENT_FORMS)[number];

export interface EPaid {
  readonly date: CalendarDate | null;
  readonly amount: Amount;
}

export interface EDue {
  readonly date: CalendarDate | null;
  readonly words: string;
  /** When the words count days. */
  readonly days: number | null;
}

export interface EPayment {
  readonly form: EPaymentForm | null;
  readonly formText: string;
  readonly isPaid: boolean;
  readonly paidOn: CalendarDate | null;
  readonly partsPaid: readonly EPaid[];
  readonly due: readonly EDue[];
  readonly accounts: readonly EAccount[];
  readonly details: readonly EDetail[];
}

/** Added to the invoice's total or taken off it, outside VAT. */
export interface EAdjustment {
  readonly amount: Amount;
  readonly reason: string;
}

export interface ENotes {
  readonly cashMethod: boolean;
  readonly selfBilled: boolean;
  readonly reverseCharge: boolean;
  readonly splitPayment: boolean;
  readonly triangular: boolean;
  /** Issued for a fiscal receipt (`FP`). */
  readonly forReceipt: boolean;
  readonly relatedParties: boolean;
  readonly exciseRefund: boolean;
  readonly exemptionBasis: string;
  readonly margin: 'travel' | 'used-goods' | 'art' | 'antiques' | null;
}

export interface ETable {
  readonly title: string;
  readonly facts: readonly EDetail[];
  readonly columns: readonly { readonly title: string; readonly isNumber: boolean }[];
  readonly rows: readonly (readonly string[])[];
  readonly sums: readonly string[];
}

export interface EAttachmentBlock {
  readonly title: string;
  readonly facts: readonly EDetail[];
  readonly paragraphs: readonly string[];
  readonly tables: readonly ETable[];
}

export interface EInvoice {
  /** Such as `FA(3)`. */
  readonly form: string;
  readonly kind: EInvoiceKind;
  readonly number: string;
  readonly issueDate: CalendarDate;
  readonly place: string;
  readonly saleDate: CalendarDate | null;
  readonly period: ClosedPeriod | null;
  readonly currency: Currency;
  /** The whole invoice's, as an advance states it. Others state one for each line. */
  readonly exchangeRate: DecimalText | null;
  readonly seller: EParty;
  readonly buyer: EParty;
  readonly thirdParties: readonly EThirdParty[];
  readonly lines: readonly ELine[];
  readonly totals: readonly ETotal[];
  /** `P_15`. */
  readonly gross: Amount;
  readonly charges: readonly EAdjustment[];
  readonly deductions: readonly EAdjustment[];
  /** After charges and deductions, where the file states it. An overpayment is negative. */
  readonly toPay: Amount | null;
  readonly notes: ENotes;
  readonly correction: ECorrection | null;
  /** The advance invoices that this one completes or follows. */
  readonly advances: readonly ECitation[];
  /** The payments that an invoice for several advances documents. */
  readonly advancePayments: readonly (EPaid & { readonly exchangeRate: DecimalText | null })[];
  readonly order: { readonly gross: Amount; readonly lines: readonly ELine[] } | null;
  readonly payment: EPayment;
  /** `DodatkowyOpis`, with the ordinal of the line that each is about, if any. */
  readonly descriptions: readonly (EDetail & { readonly line: string })[];
  /** Delivery notes, contracts, orders, transport and new vehicles. */
  readonly terms: readonly EDetail[];
  readonly footer: readonly string[];
  readonly registers: readonly EDetail[];
  readonly attachment: readonly EAttachmentBlock[];
}

export function isCorrectionKind(kind: EInvoiceKind): boolean {
  return kind.startsWith('KOR');
}

export function isAdvanceKind(kind: EInvoiceKind): boolean {
  return kind.endsWith('ZAL');
}

export function isFarmerKind(kind: EInvoiceKind): boolean {
  return kind.endsWith('RR');
}

export function taxIdOf({ nip, euVatNumber, otherId }: EParty): string {
  return nip || euVatNumber || otherId;
}
