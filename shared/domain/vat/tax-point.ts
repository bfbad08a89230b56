/** The day on which VAT falls due, with the reason in words, so that a form can show both. */
import { addMonths, earlierOf, monthOf, type CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';

export interface TaxPoint {
  readonly date: CalendarDate;
  readonly reason: Phrase;
}

const REASONS = {
  delivery: phrase('dzień sprzedaży (art. 19a ust. 1)', 'the date of sale (art. 19a ust. 1)'),
  payment: phrase('dzień zapłaty (art. 19a ust. 8)', 'the day of payment (art. 19a ust. 8)'),
  invoice: phrase('dzień wystawienia faktury (art. 20)', 'the invoice’s issue date (art. 20)'),
  fifteenth: phrase(
    '15. dzień miesiąca po dostawie (art. 20)',
    'the 15th of the month after delivery (art. 20)',
  ),
  received: phrase(
    'dzień otrzymania dokumentu (art. 86 ust. 10b)',
    'the day the document came (art. 86 ust. 10b)',
  ),
  farmerPaid: phrase(
    'dzień zapłaty przelewem (art. 116 ust. 6)',
    'the day it is paid by transfer (art. 116 ust. 6)',
  ),
} as const;

export function taxPoint(date: CalendarDate, reason: keyof typeof REASONS): TaxPoint {
  return { date, reason: REASONS[reason] };
}

/** Goods that cross an EU border are taxed when invoiced, but by the 15th of the next month. */
export function intraEuTaxPoint(deliveryDate: CalendarDate, issueDate: CalendarDate): TaxPoint {
  const date = earlierOf(issueDate, `${addMonths(monthOf(deliveryDate), 1)}-15`);
  return taxPoint(date, date === issueDate ? 'invoice' : 'fifteenth');
}

/** The VAT exchange rate is that of the last working day before this one (art. 31a ust. 1, 2). */
export function vatExchangeEvent(
  taxPointDate: CalendarDate,
  issueDate: CalendarDate,
): CalendarDate {
  return earlierOf(taxPointDate, issueDate);
}
