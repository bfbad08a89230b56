/**
 * What an invoice may say besides its lines and parties, shaped after the FA(3) e-invoice. Every
 * field is optional and is stored only when used. None of it changes a tax.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { subtract, sumOf, type Amount } from '#shared/core/money';
import type { Address, Party } from '../counterparties/counterparty';
import type { PaymentMethod } from '../money/payment-methods';
import type { AttachmentBlock, LabelledText } from './attachment';

/** The recipient and the payer have fields of their own on the document. */
export const THIRD_PARTY_ROLES = [
  'additional-buyer',
  'factor',
  'council-recipient',
  'group-recipient',
  'employee',
  'original-entity',
  'invoice-issuer',
  'council-issuer',
  'group-issuer',
  'other',
] as const;
export type ThirdPartyRole = (typeof THIRD_PARTY_ROLES)[number];

export const TRANSPORT_MODES = [
  'road',
  'rail',
  'sea',
  'air',
  'post',
  'inland-waterway',
  'pipeline',
] as const;
export type TransportMode = (typeof TRANSPORT_MODES)[number];

/** In the order of their FA(3) codes, from 1. */
// prettier-ignore
export const CARGO_KINDS = [
  'churn', 'barrel', 'cylinder', 'carton', 'canister', 'cage', 'container', 'basket', 'punnet',
  'multipack', 'parcel', 'bundle', 'pallet', 'bin', 'dry-bulk', 'liquid-bulk', 'box', 'tin', 'crate',
  'sack',
] as const;
export type CargoKind = (typeof CARGO_KINDS)[number];

export interface Contact {
  readonly email?: string;
  readonly phone?: string;
  readonly customerNumber?: string;
  readonly eori?: string;
  readonly gln?: string;
  /** Ties a buyer's data before a correction to the data after it. */
  readonly key?: string;
}

export interface ThirdParty {
  readonly role: ThirdPartyRole;
  /** Names the role `other`. */
  readonly roleName?: string;
  readonly party: Party;
  /** An additional buyer's percentage. The buyer has the rest. */
  readonly share?: DecimalText;
  readonly contact?: Contact;
}

export interface Reference {
  readonly number?: string;
  readonly date?: CalendarDate;
}

export interface Transport {
  readonly mode: TransportMode;
  readonly carrier?: Party;
  readonly orderNumber?: string;
  readonly cargo: CargoKind;
  readonly packagingUnit?: string;
  readonly startDate?: CalendarDate;
  readonly endDate?: CalendarDate;
  readonly from?: Address;
  readonly to?: Address;
}

export interface Adjustment {
  readonly reason: string;
  readonly amount: Amount;
}

export interface PartPayment {
  readonly amount: Amount;
  readonly date: CalendarDate;
  readonly method: PaymentMethod;
}

/** A day, a number of days from an event, or both. */
export interface PaymentTerm {
  readonly date?: CalendarDate;
  readonly days?: number;
  readonly event?: string;
  readonly amount?: Amount;
}

export interface NamedAccount {
  readonly iban: string;
  readonly swift?: string;
  readonly bankName?: string;
  readonly description?: string;
  /** Why a bank's own account takes the money (Banking Law, art. 62b), by its FA(3) code. */
  readonly bankOwnUse?: '1' | '2' | '3';
}

export interface Marks {
  readonly issuePlace?: string;
  /** The sale is already on a till receipt: FP (VAT Act, art. 109 ust. 3d). */
  readonly fromReceipt?: true;
  /** The buyer is a related party: TP. */
  readonly relatedParty?: true;
  /** Lets a farmer reclaim the excise in the price of fuel. */
  readonly exciseRefund?: true;
  /** How a collective discount words its period. */
  readonly periodName?: string;
}

export interface TransactionTerms {
  /** The numbers of the WZ notes. */
  readonly deliveryNotes?: readonly string[];
  readonly batches?: readonly string[];
  /** Such as an Incoterms rule. */
  readonly deliveryTerms?: string;
}

export interface SaleExtras {
  readonly marks?: Marks;
  readonly buyerContact?: Contact;
  readonly thirdParties?: readonly ThirdParty[];
  readonly descriptions?: readonly LabelledText[];
  readonly contracts?: readonly Reference[];
  readonly orders?: readonly Reference[];
  readonly transaction?: TransactionTerms;
  readonly transports?: readonly Transport[];
  /** Added to what the buyer is asked to pay, and taken off it. They stand in the books elsewhere. */
  readonly charges?: readonly Adjustment[];
  readonly credits?: readonly Adjustment[];
  readonly partPayments?: readonly PartPayment[];
  /** Besides the due date. */
  readonly paymentTerms?: readonly PaymentTerm[];
  readonly skonto?: { readonly conditions: string; readonly size: string };
  /** The firm's accounts besides the one that the invoice names. */
  readonly accounts?: readonly NamedAccount[];
  /** The debt has been sold, so it is paid here and not to the firm. */
  readonly factorAccounts?: readonly NamedAccount[];
  readonly attachment?: readonly AttachmentBlock[];
}

// prettier-ignore
export const LINE_PROCEDURES = [
  'WSTO_EE', 'IED', 'TT_D', 'I_42', 'I_63', 'B_SPV', 'B_SPV_DOSTAWA', 'B_MPV_PROWIZJA',
] as const;

export const VEHICLE_KINDS = ['land', 'water', 'air'] as const;

/** What a line may say besides its name, figures, GTU, PKWiU and GTIN. */
export interface LineDetails {
  /** The firm's own code of the item. */
  readonly index?: string;
  readonly cn?: string;
  readonly pkob?: string;
  /** Held in the line's value. */
  readonly excise?: Amount;
  readonly procedure?: (typeof LINE_PROCEDURES)[number];
  /** Listed in annex 15 to the VAT Act. */
  readonly annex15?: true;
  readonly descriptions?: readonly LabelledText[];
  /** The line's identifier in the program that it came from. */
  readonly externalId?: string;
}

/** What an intra-EU supply of a new means of transport must state (art. 106e ust. 1 pkt 22). */
export interface NewVehicle {
  readonly kind: (typeof VEHICLE_KINDS)[number];
  readonly admittedOn: CalendarDate;
  /** Kilometres on land, and otherwise hours of use. */
  readonly usage: number;
  /** The VIN, hull or factory number. */
  readonly serialNumber?: string;
}

function isSaid(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return value !== undefined && value !== null && value !== '' && value !== false;
}

export type Said<Fields> = {
  [Key in keyof Fields]?: Exclude<Fields[Key], null | undefined | false | ''>;
};

/** Only the fields that say something, or nothing at all if none does. */
export function said<Fields extends object>(fields: Fields): Said<Fields> | undefined {
  const entries = Object.entries(fields).filter(([, value]) => isSaid(value));
  return entries.length > 0 ? (Object.fromEntries(entries) as Said<Fields>) : undefined;
}

/** The till has booked the sale, so the document restates it and books nothing. */
export function isFromReceipt(sale: { kind: string; extras?: SaleExtras | undefined }): boolean {
  return sale.extras?.marks?.fromReceipt === true && sale.kind.startsWith('sales-');
}

/** A correction is marked FP exactly when its invoice is. */
export function withReceiptMark(extras: SaleExtras, isMarked: boolean): SaleExtras {
  if (isMarked === (extras.marks?.fromReceipt === true)) return extras;
  return said({ ...extras, marks: said({ ...extras.marks, fromReceipt: isMarked || null }) }) ?? {};
}

/** What still holds on a later document of the same sale: all but this one's own settling. */
export function lastingExtras(extras: SaleExtras | undefined): SaleExtras | undefined {
  return said({ ...extras, charges: [], credits: [], partPayments: [], paymentTerms: [] });
}

/** What is likely to hold on another sale to the same buyer. */
export function repeatableExtras(extras: SaleExtras | undefined): SaleExtras | undefined {
  const { marks, transaction, transports } = extras ?? {};
  return said({
    ...lastingExtras(extras),
    orders: [],
    marks: said({ ...marks, fromReceipt: null }),
    transaction: said({ deliveryTerms: transaction?.deliveryTerms }),
    transports: transports?.map(
      ({ orderNumber: _number, startDate: _start, endDate: _end, ...transport }) => transport,
    ),
  });
}

export function sumOfAmounts(parts: readonly { amount: Amount }[] = []): Amount {
  return sumOf(parts, ({ amount }) => amount);
}

/** What the charges and the credits together add to the amount to pay. */
export function adjustmentOf({ charges, credits }: SaleExtras = {}): Amount {
  return subtract(sumOfAmounts(charges), sumOfAmounts(credits));
}
