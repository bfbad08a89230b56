/** The lists of documents, by issue date. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { negate, ZERO, type Amount } from '#shared/core/money';
import type { BookDocument, DocumentKind } from '#shared/domain/documents/document';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import { sumTotals, type Totals } from '#shared/domain/vat/calculator';
import type { Daybook, Entry } from '../store/daybook';
import type { Sums } from '../store/totals';
import { headingOf, headingText, type Heading } from './heading';

/** On a payment, `gross` is its amount: positive coming in, negative going out. */
export interface DocumentEntry extends Entry, Heading, Totals {
  /** The firm's own number, where it is not the public one. */
  readonly ownNumber?: string;
  readonly due?: CalendarDate;
  readonly note?: string;
  readonly moneyAccountId?: Id;
  readonly purpose?: PaymentPurpose;
  /** Positive if the counterparty owes it. */
  readonly open: Amount;
  readonly voided?: true;
}

function searchText(entry: DocumentEntry): string {
  return `${headingText(entry, entry.gross)} ${entry.ownNumber ?? ''} ${entry.note ?? ''}`;
}

function invoiceList(name: string, sign: 1 | -1): Daybook<DocumentEntry> {
  return {
    name,
    indexed: true,
    searchText,
    sums: ({ net, vat, gross, open, voided }): Sums =>
      voided ? {} : { net, vat, gross, open: sign * open },
  };
}

export const salesList = invoiceList('sales', 1);
export const purchaseList = invoiceList('purchases', -1);
export const voidingList = invoiceList('voidings', 1);

export const paymentList: Daybook<DocumentEntry> = {
  name: 'payments',
  indexed: true,
  searchText,
  sums({ gross, voided }): Sums {
    if (voided) return {};
    return gross > 0 ? { received: gross } : { paid: negate(gross) };
  },
};

export const DOCUMENT_LISTS: Readonly<Record<DocumentKind, Daybook<DocumentEntry>>> = {
  'sales-invoice': salesList,
  'sales-correction': salesList,
  'purchase-invoice': purchaseList,
  'purchase-correction': purchaseList,
  'payment-in': paymentList,
  'payment-out': paymentList,
  voiding: voidingList,
};

const NO_TOTALS: Totals = { net: ZERO, vat: ZERO, gross: ZERO };

function detailsOf(document: BookDocument): Totals & Partial<DocumentEntry> {
  switch (document.kind) {
    case 'sales-invoice':
    case 'sales-correction':
      return { due: document.dueDate, ...sumTotals(document.totals) };
    case 'purchase-invoice':
    case 'purchase-correction': {
      const { totals, dueDate, number, description } = document;
      return { due: dueDate, ownNumber: number, note: description, ...sumTotals(totals) };
    }
    case 'payment-in':
    case 'payment-out': {
      const { kind, amount, title, purpose, moneyAccount } = document;
      const gross = kind === 'payment-in' ? amount : negate(amount);
      return { net: ZERO, vat: ZERO, gross, note: title, purpose, moneyAccountId: moneyAccount.id };
    }
    case 'voiding':
      return { note: document.voids.number, ...NO_TOTALS };
  }
}

/** The entry as it stands at issue, before any payment or voiding. */
export function entryOf(document: BookDocument, clock: number): DocumentEntry {
  const { id, issueDate: date } = document;
  return { id, date, open: ZERO, ...headingOf(document, clock), ...detailsOf(document) };
}
