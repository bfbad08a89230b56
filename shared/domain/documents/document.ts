/** Every kind of document, and what can be asked of any of them. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Payment } from '../money/payment';
import type { Purchase } from '../purchases/purchase';
import type { SalesCorrection, SalesInvoice } from '../sales/invoice';
import type { Citation } from './base';
import type { Voiding } from './voiding';

export type BookDocument = SalesInvoice | SalesCorrection | Purchase | Payment | Voiding;
export type DocumentKind = BookDocument['kind'];

export const DOCUMENT_KIND_NAMES: Readonly<Record<DocumentKind, Phrase>> = {
  'sales-invoice': phrase('Faktura', 'Invoice'),
  'sales-correction': phrase('Faktura korygująca', 'Correcting invoice'),
  'purchase-invoice': phrase('Faktura zakupu', 'Purchase invoice'),
  'purchase-correction': phrase('Korekta zakupu', 'Purchase correction'),
  'payment-in': phrase('Wpłata', 'Receipt'),
  'payment-out': phrase('Wypłata', 'Payout'),
  voiding: phrase('Anulowanie', 'Voiding'),
};

/** The number that people know a document by: for a purchase, the supplier's. */
export function publicNumber(document: BookDocument): string {
  return 'supplierNumber' in document ? document.supplierNumber : document.number;
}

export function cite(document: BookDocument): Citation {
  return { id: document.id, number: publicNumber(document), issueDate: document.issueDate };
}

/** The earlier documents that this one corrects or voids. */
export function predecessorsOf(document: BookDocument): readonly Citation[] {
  if (document.kind === 'voiding') return [document.voids];
  return 'corrects' in document ? document.corrects : [];
}
