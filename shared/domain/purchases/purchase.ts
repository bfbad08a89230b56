/** The stored shape of a purchase and of its correction. */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Issuer } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Exchange } from '../currencies/exchange';
import type { Citation, DocumentBase, Unissued } from '../documents/base';
import type { LineTerms } from '../documents/lines';
import type { EInvoiceOrigin } from '../ksef-inbox/origin';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import type { PaymentMethod } from '../money/payment-methods';
import type { RateCode } from '../vat/rates';
import type { PricingRule, RateTotal, Totals, ValuedLine } from '../vat/calculator';

export const COST_CATEGORIES = [
  'services',
  'materials',
  'goods',
  'fees',
  'other',
  'fixed-asset',
] as const;
export type CostCategory = (typeof COST_CATEGORIES)[number];

export const COST_CATEGORY_DETAILS: Readonly<
  Record<CostCategory, { name: Phrase; account: AccountNumber }>
> = {
  services: { name: phrase('Usługi', 'Services'), account: ACCOUNTS.outsideServices },
  materials: {
    name: phrase('Materiały i energia', 'Materials and energy'),
    account: ACCOUNTS.materialsAndEnergy,
  },
  goods: { name: phrase('Towary handlowe', 'Goods for resale'), account: ACCOUNTS.goods },
  fees: { name: phrase('Podatki i opłaty', 'Taxes and fees'), account: ACCOUNTS.taxesAndFees },
  other: { name: phrase('Pozostałe koszty', 'Other costs'), account: ACCOUNTS.otherCosts },
  'fixed-asset': {
    name: phrase('Środek trwały', 'Fixed asset'),
    account: ACCOUNTS.assetsInProgress,
  },
};

export const PURCHASE_PROCEDURES = [
  'domestic',
  'no-vat',
  'intra-eu-acquisition',
  'services-import',
  'customs-import',
  'farmer',
] as const;
export type PurchaseProcedure = (typeof PURCHASE_PROCEDURES)[number];

export const PURCHASE_PROCEDURE_NAMES: Readonly<Record<PurchaseProcedure, Phrase>> = {
  domestic: phrase('Faktura krajowa', 'Domestic invoice'),
  'no-vat': phrase('Wydatek bez VAT', 'Expense with no VAT'),
  'intra-eu-acquisition': phrase('Nabycie z UE (WNT)', 'Intra-EU acquisition'),
  'services-import': phrase('Import usług', 'Import of services'),
  'customs-import': phrase('Import towarów', 'Customs import'),
  farmer: phrase('Faktura VAT RR', 'Farmer’s invoice (VAT RR)'),
};

/** A supplier abroad charges no VAT. Its lines' rates are those that the firm applies itself. */
export function isInvoicedNet(procedure: PurchaseProcedure): boolean {
  return ['intra-eu-acquisition', 'services-import', 'customs-import'].includes(procedure);
}

export const DEDUCTION_KINDS = ['full', 'car', 'partial', 'none'] as const;
export type DeductionKind = (typeof DEDUCTION_KINDS)[number];

export const DEDUCTION_NAMES: Readonly<Record<DeductionKind, Phrase>> = {
  full: phrase('W całości', 'In full'),
  car: phrase('Samochód, 50%', 'Car, 50%'),
  partial: phrase('W części', 'In part'),
  none: phrase('Bez odliczenia', 'Not deducted'),
};

/** How much of the VAT is deducted. The rest is a cost. */
export interface VatDeduction {
  readonly kind: DeductionKind;
  readonly percent: DecimalText;
}

export interface PurchaseLineTerms extends LineTerms {
  readonly category: CostCategory;
  /** The class or quality of a farmer's produce. */
  readonly grade?: string | undefined;
}

export interface PurchaseLine extends PurchaseLineTerms, ValuedLine {}

/** The part of a purchase that has one rate and one category, as invoiced. */
export interface PurchasePart extends RateTotal {
  readonly category: CostCategory;
}

/** The VAT in PLN that an invoice in a currency shows at one rate (VAT Act, art. 106e ust. 11). */
export interface InvoicedVat {
  readonly rate: RateCode;
  readonly vat: Amount;
}

/** From the customs declaration, in PLN. */
export interface Customs {
  /** The declaration's number (MRN). */
  readonly number: string;
  readonly duty: Amount;
  /** The base of the VAT: the customs value, the duty and costs to the border. */
  readonly base: Amount;
  readonly vat: Amount;
  /** The VAT is settled in the return (art. 33a), not paid to customs. */
  readonly inReturn: boolean;
}

/** Whether the firm owes the VAT in its own return, so that the purchase is in both registers. */
export function isSelfAssessed({
  procedure,
  customs,
}: Pick<Purchase, 'procedure' | 'customs'>): boolean {
  return isInvoicedNet(procedure) && customs?.inReturn !== false;
}

export function assessesAnything(customs: Customs | null): boolean {
  return customs !== null && (customs.duty !== 0 || customs.base !== 0 || customs.vat !== 0);
}

/** An advance that this purchase completes: its cost now leaves the advances account. */
export interface SettledAdvance {
  readonly advance: Citation;
  readonly costs: readonly { readonly category: CostCategory; readonly amount: Amount }[];
}

export interface Purchase extends DocumentBase, PricingRule {
  readonly kind: 'purchase-invoice' | 'purchase-correction';
  readonly procedure: PurchaseProcedure;
  readonly isAdvance: boolean;
  /** The supplier. */
  readonly party: Party;
  /** The employee who paid it, and to whom the firm now owes it. */
  readonly employee: Party | null;
  /** The firm, when it issues the invoice itself: to a farmer, or under self-billing. */
  readonly issuer: Issuer | null;
  /** On an invoice that the firm issues itself, the same as `number`. */
  readonly supplierNumber: string;
  /** Absent unless the invoice came through KSeF. */
  readonly ksefNumber?: string;
  readonly eInvoice?: EInvoiceOrigin;
  /** Where the supplier is paid, on an e-invoice and on an invoice that the firm issues itself. */
  readonly supplierIban: string;
  /** On a reduction that the firm issues itself, what is not set against its debt, and where to send it. */
  readonly refund?: { readonly amount: Amount; readonly iban: string; readonly swift: string };
  readonly corrects: readonly Citation[];
  readonly saleDate: CalendarDate;
  readonly receivedDate: CalendarDate;
  /** The day of the deduction. */
  readonly vatDate: CalendarDate;
  /** The day of the VAT that the firm owes itself. Null unless the purchase is self-assessed. */
  readonly taxDueDate: CalendarDate | null;
  readonly bookingDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly exchange: Exchange | null;
  /** Only where it was typed. The VAT at any other rate is converted. */
  readonly homeVat: readonly InvoicedVat[];
  readonly paymentMethod: PaymentMethod;
  readonly description: string;
  /** Printed if the firm issues the invoice itself and a line is exempt. */
  readonly exemptionBasis: string;
  /** The seller's notes, printed if the firm issues the invoice in the seller's name. */
  readonly splitPayment: boolean;
  readonly cashMethod: boolean;
  readonly deduction: VatDeduction;
  readonly customs: Customs | null;
  readonly settledAdvances: readonly SettledAdvance[];
  /** Empty when the purchase was entered by totals. */
  readonly lines: readonly PurchaseLine[];
  readonly parts: readonly PurchasePart[];
  readonly totals: readonly RateTotal[];
  /** The net, the invoiced VAT and the debt, in PLN. */
  readonly booked: Totals;
}

export type UnissuedPurchase = Omit<Unissued<Purchase>, 'booked'>;
