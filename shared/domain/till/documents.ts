/**
 * What a till issues. A receipt books nothing by itself: the daily report that covers it brings
 * its VAT, revenue and money into the books. Returns and mistakes correct them afterwards.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import type { FiscalMark } from '../devices/fiscal';
import type { Citation, DocumentBase } from '../documents/base';
import type { ItemKind } from '../items/item';
import type { RateTotal } from '../vat/calculator';
import type { RateCode } from '../vat/rates';
import type { Containers, Tendered } from './basket';

interface AtTill extends DocumentBase {
  readonly party: null;
  readonly till: { readonly id: Id; readonly name: string };
  readonly cashier: string;
}

export interface SoldLine {
  readonly itemId: Id | null;
  readonly kind: ItemKind;
  readonly name: string;
  readonly unit: string;
  readonly rate: RateCode;
  readonly quantity: DecimalText;
  /** After every discount. */
  readonly gross: Amount;
  /** For all the line's containers. */
  readonly deposits: Amount;
}

export interface ReceiptLine extends SoldLine {
  readonly price: Amount;
  /** Its own, and its share of the receipt's. */
  readonly discount: Amount;
}

export interface ReceiptContent {
  readonly lines: readonly ReceiptLine[];
  /** All of them, those of the lines included. */
  readonly containers: readonly Containers[];
  /** As handed over. */
  readonly payments: readonly Tendered[];
  readonly change: Amount;
  readonly buyerNip: string;
  /** The consumer's invoice that it fiscalises, which already holds the sale and its payment. */
  readonly invoice: (Citation & { readonly totals: readonly RateTotal[] }) | null;
  /** What another program calls this sale, or empty. */
  readonly reference: string;
}

export interface Receipt extends AtTill, ReceiptContent {
  readonly kind: 'receipt';
  /** Counts the till's receipts from 1. */
  readonly position: number;
  readonly totals: readonly RateTotal[];
  /** Null if only the cashier's word says that it was printed. */
  readonly mark: FiscalMark | null;
}

export const REPORT_SOURCE_NAMES = {
  printer: phrase('Z drukarki', 'From the printer'),
  typed: phrase('Wpisany ręcznie', 'Typed in'),
  receipts: phrase('Z paragonów', 'From the receipts'),
} as const;

/** It is dated on the last day of its sales. */
export interface DailyReport extends AtTill {
  readonly kind: 'daily-report';
  /** `receipts` stands for a report whose figures never reached the books, such as one run on the keypad. */
  readonly source: keyof typeof REPORT_SOURCE_NAMES;
  readonly deviceNumber: string;
  readonly reportNumber: number | null;
  readonly receiptCount: number | null;
  /** The device's figures, which the books follow. */
  readonly totals: readonly RateTotal[];
  /** The books' own receipts that it takes in, by position. */
  readonly covers: {
    readonly from: number;
    readonly to: number;
    readonly since: CalendarDate;
    readonly count: number;
    readonly totals: readonly RateTotal[];
    readonly cash: Amount;
  } | null;
  /** The part of `totals` that fiscalised invoices have already booked. */
  readonly invoiced: readonly RateTotal[];
  readonly deposits: Amount;
  /** After change, and without the invoices' own payments. */
  readonly tenders: readonly Tendered[];
}

export interface ReturnedLine extends SoldLine {
  /** Its place on the receipt, from 0. Null where the books hold only the daily report. */
  readonly index: number | null;
}

/** Its amounts are what is taken back, so they are positive. */
export interface TillReturn extends AtTill {
  readonly kind: 'till-return' | 'till-mistake';
  /** The receipt or, for a receipt that is not in the books, its daily report. */
  readonly sale: Citation;
  /** The number on the paper. */
  readonly paperNumber: string;
  readonly lines: readonly ReturnedLine[];
  readonly totals: readonly RateTotal[];
  readonly deposits: Amount;
  readonly tenders: readonly Tendered[];
  readonly reason: string;
  readonly customer: string;
}

interface CashCount extends AtTill {
  readonly expected: Amount;
  readonly counted: Amount;
  readonly note: string;
}

export interface ShiftOpening extends CashCount {
  readonly kind: 'shift-opening';
}

export interface ShiftSummary {
  readonly opening: Citation & { readonly cashier: string; readonly counted: Amount };
  readonly receiptCount: number;
  readonly totals: readonly RateTotal[];
  /** The gross of fiscalised invoices, whose payments are not among the tenders. */
  readonly invoicedGross: Amount;
  readonly deposits: Amount;
  readonly tenders: readonly Tendered[];
  /** Returns and mistakes. */
  readonly refunds: readonly Tendered[];
  /** Cash paid in, or out if negative. */
  readonly moves: readonly {
    readonly document: Citation;
    readonly title: string;
    readonly amount: Amount;
  }[];
}

export interface ShiftClosing extends CashCount, ShiftSummary {
  readonly kind: 'shift-closing';
}

export type TillDocument = Receipt | DailyReport | TillReturn | ShiftOpening | ShiftClosing;

export const TILL_KIND_NAMES = {
  receipt: phrase('Paragon', 'Till receipt'),
  'daily-report': phrase('Raport dobowy', 'Daily report'),
  'till-return': phrase('Zwrot', 'Return'),
  'till-mistake': phrase('Oczywista pomyłka', 'Obvious mistake'),
  'shift-opening': phrase('Otwarcie zmiany', 'Shift opening'),
  'shift-closing': phrase('Raport zmiany', 'Shift report'),
} as const satisfies Record<TillDocument['kind'], unknown>;

export function isTillDocument(document: { readonly kind: string }): document is TillDocument {
  return Object.hasOwn(TILL_KIND_NAMES, document.kind);
}

export function isTillReturn(document: { readonly kind: string }): document is TillReturn {
  return document.kind === 'till-return' || document.kind === 'till-mistake';
}

/** What a printer has recorded, and a report that receipts rest on, stay for good. */
export function isVoidableAtTill(document: TillDocument): boolean {
  if (document.kind === 'daily-report') return document.source === 'typed' && !document.covers;
  return isTillReturn(document);
}

export function tillPredecessorsOf(document: TillDocument): Citation[] {
  if (isTillReturn(document)) return [document.sale];
  if (document.kind === 'shift-closing') return [document.opening];
  return document.kind === 'receipt' && document.invoice ? [document.invoice] : [];
}
