import { compareExactly, compareText } from '#shared/core/text';
import type { EInvoiceKind } from './e-invoice';
import type { InvoiceTerms } from './terms';

const AFTER_INVOICES: readonly EInvoiceKind[] = ['KOR_ZAL', 'ROZ', 'KOR_ROZ', 'KOR', 'KOR_VAT_RR'];

interface Bookable {
  readonly id: string;
  readonly terms: InvoiceTerms;
}

/** By issue date, and within a day each invoice before those that could cite it. */
export function compareForBooking(left: Bookable, right: Bookable): number {
  const [one, other] = [left.terms, right.terms];
  return (
    compareExactly(one.issueDate, other.issueDate) ||
    AFTER_INVOICES.indexOf(one.kind) - AFTER_INVOICES.indexOf(other.kind) ||
    compareText(one.number, other.number) ||
    compareExactly(left.id, right.id)
  );
}
