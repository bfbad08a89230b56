/** The days on which a purchase enters the VAT registers, and those that pick its exchange rates. */
import { laterOf, type CalendarDate } from '#shared/core/dates';
import type { Exchange } from '../currencies/exchange';
import { intraEuTaxPoint, taxPoint, vatExchangeEvent, type TaxPoint } from '../vat/tax-point';
import { isSelfAssessed, type UnissuedPurchase } from './purchase';

type Dated = Pick<UnissuedPurchase, 'procedure' | 'issueDate' | 'saleDate' | 'receivedDate'>;
type VatDates = Pick<UnissuedPurchase, 'vatDate' | 'taxDueDate'>;

/** The first day on which the purchase can stand in the registers. */
export function purchaseTaxPoint(terms: Dated, isCorrection = false): TaxPoint {
  const { procedure, issueDate, saleDate, receivedDate } = terms;
  if (procedure === 'farmer') return taxPoint(issueDate, 'farmerPaid');
  if (procedure === 'intra-eu-acquisition' && !isCorrection)
    return intraEuTaxPoint(saleDate, issueDate);
  if (procedure === 'services-import' && !isCorrection) return taxPoint(saleDate, 'delivery');
  return saleDate > receivedDate
    ? taxPoint(saleDate, 'delivery')
    : taxPoint(receivedDate, 'received');
}

/**
 * Self-assessed VAT is owed on the tax point, and is deducted then or later (VAT Act, art. 86
 * ust. 10, 10b and 11), so putting off the deduction leaves the tax due where it is. A correction
 * enters neither register before its invoice (art. 86 ust. 19a).
 */
export function vatDatesOf(
  purchase: Dated & Pick<UnissuedPurchase, 'corrects' | 'customs'>,
  corrected: VatDates | undefined,
  typed: { readonly [Day in keyof VatDates]?: CalendarDate | null } = {},
): VatDates {
  const { date } = purchaseTaxPoint(purchase, purchase.corrects.length > 0);
  const taxDueDate = isSelfAssessed(purchase)
    ? (typed.taxDueDate ?? laterOf(date, corrected?.taxDueDate ?? date))
    : null;
  const earliest = taxDueDate ?? date;
  return {
    taxDueDate,
    vatDate: typed.vatDate ?? laterOf(earliest, corrected?.vatDate ?? earliest),
  };
}

/**
 * The days before which each exchange rate is taken. VAT follows the day the tax arose, not the day
 * it is deducted, and a cost is incurred on the invoice's date (PIT Act, art. 11a and 22 ust. 6b).
 */
export function purchaseExchangeEvents(
  terms: Pick<UnissuedPurchase, 'procedure' | 'issueDate' | 'saleDate' | 'taxDueDate'>,
): Record<keyof Exchange, CalendarDate> {
  const { procedure, issueDate, saleDate, taxDueDate } = terms;
  const arose =
    procedure === 'intra-eu-acquisition' ? intraEuTaxPoint(saleDate, issueDate).date : saleDate;
  return { vat: vatExchangeEvent(taxDueDate ?? arose, issueDate), incomeTax: issueDate };
}
