/** An e-invoice is valid whatever the books think of it, so nearly all of this only warns. */
import { monthOf, type CalendarDate } from '#shared/core/dates';
import { asWarning, problemIf, type Problem } from '#shared/core/result';
import { doubtDate } from '../documents/dates';
import { checkDates } from '../purchases/check-dates';
import type { UnissuedPurchase } from '../purchases/purchase';
import { FOREIGN_VAT, MARGIN, REVERSE_CHARGE, STANDARD_RATE, type RateCode } from '../vat/rates';
import { soleOriginal, type BookingCase } from './booking';
import { inboxProblem as problem } from './problems';

function has({ terms }: BookingCase, wanted: RateCode): boolean {
  return terms.totals.some(({ rate }) => rate === wanted);
}

function doubtEither({ terms, company, choices, exchange }: BookingCase): Problem[] {
  const { totals, adjustment, currency, cashMethod, paid, gross } = terms;
  const isConverted = totals.some(({ vat, homeVat }) => vat !== 0 && homeVat === null);
  const waitsForPayment = cashMethod && paid < gross && company.vatStatus === 'active';
  return [
    ...problemIf(exchange !== null && isConverted, '', () => problem('home-vat-missing')),
    ...problemIf(adjustment !== 0 && !choices.booksAdjustment, '', () =>
      problem('adjustment-left-out', adjustment, currency),
    ),
    ...problemIf(waitsForPayment && choices.vatDate === null, 'vatDate', () =>
      problem('cash-method'),
    ),
  ].map(asWarning);
}

export function checkEPurchase(
  purchase: UnissuedPurchase,
  booking: BookingCase,
  today: CalendarDate,
): Problem[] {
  const { terms, counterparty, company } = booking;
  const { iban, isFactored, paid, gross } = terms;
  const isElsewhere = paid < gross && iban !== '' && iban !== counterparty.iban;
  return [
    ...checkDates(purchase, company, today),
    ...doubtEither(booking),
    ...[
      ...problemIf(has(booking, REVERSE_CHARGE), '', () => problem('self-assessed', STANDARD_RATE)),
      ...problemIf(isElsewhere, '', () => problem(isFactored ? 'factored' : 'other-account', iban)),
    ].map(asWarning),
  ];
}

/** A correction that states no date of sale has its own issue date in that place. */
function doubtSaleDate({ terms, relatives }: BookingCase): Problem[] {
  const { saleDate, issueDate } = terms;
  const original = soleOriginal(terms, relatives);
  if (!original || saleDate === issueDate) return [];
  const isMoved = monthOf(saleDate) !== monthOf(original.saleDate);
  return problemIf(isMoved, '', () => problem('sale-date-moved', original.number));
}

export function checkESale(booking: BookingCase, today: CalendarDate): Problem[] {
  const { terms, company, choices } = booking;
  const showsVat = terms.totals.some(({ vat }) => vat !== 0);
  return [
    ...doubtDate('issueDate', terms.issueDate, company.startDate, today),
    ...doubtEither(booking),
    ...[
      ...problemIf(has(booking, MARGIN) && choices.marginCost === null, 'marginCost', () =>
        problem('margin-cost-missing'),
      ),
      ...doubtSaleDate(booking),
      ...problemIf(has(booking, FOREIGN_VAT), '', () => problem('foreign-vat')),
      ...problemIf(terms.forReceipt || choices.isAtTill, '', () =>
        problem(choices.isAtTill ? 'booked-by-till' : 'for-receipt'),
      ),
      ...problemIf(showsVat && company.vatStatus !== 'active', '', () =>
        problem('vat-while-exempt'),
      ),
    ].map(asWarning),
  ];
}
