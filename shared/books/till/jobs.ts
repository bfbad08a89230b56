/** What is asked of a till, and what its job keeps so that it can be booked after a crash. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { FiscalIntent } from '#shared/domain/devices/fiscal';
import type { Basket } from '#shared/domain/till/basket';
import type { ReceiptContent } from '#shared/domain/till/documents';
import type { Outcome } from '#shared/formats/journal/change';

export interface SaleRequest {
  readonly id: Id;
  readonly basket: Basket;
  /** What another program calls this sale. Its sales need no shift. */
  readonly reference?: string;
}

export const DRAWER_PURPOSES = [
  'own-transfer',
  'owner',
  'container-deposit',
  'other-cost',
  'other-income',
] as const;
export type DrawerPurpose = (typeof DRAWER_PURPOSES)[number];

/** As typed. */
export interface CashRequest {
  readonly id: Id;
  readonly direction: 'in' | 'out';
  readonly amount: string;
  readonly purpose: DrawerPurpose;
  /** The cash account on the other side of an own transfer. Left out, the money is under way. */
  readonly otherAccountId?: string;
  readonly title?: string;
}

export interface JobBase {
  readonly tillId: Id;
  /** When it was asked for, and by whom. It may be booked another day, with someone else logged in. */
  readonly date: CalendarDate;
  readonly cashier: string;
}

export interface ReceiptJob extends JobBase {
  readonly kind: 'receipt';
  readonly receipt: ReceiptContent;
}

export interface CashJob extends JobBase {
  readonly kind: 'cash';
  readonly amount: Amount;
  readonly purpose: DrawerPurpose;
  readonly otherAccountId: Id | null;
  readonly title: string;
}

export interface ReportJob extends JobBase {
  readonly kind: 'daily-report';
  /** The last receipt printed before it, as later ones may be booked first. Left out, all of them. */
  readonly lastReceipt?: number;
}

export type JobBooking = ReceiptJob | CashJob | ReportJob;

export type Prepared = { readonly intent: FiscalIntent } | { readonly booked: Outcome };
