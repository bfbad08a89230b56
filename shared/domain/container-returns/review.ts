/**
 * calculated → issued → accepted or disputed. A dispute can be opened or withdrawn for five days
 * after the invoice's date, and with none open by then the invoice is accepted. One that stays open
 * ends in acceptance or in a correcting invoice.
 */
import {
  addDays,
  addMonths,
  formatDate,
  type CalendarDate,
  type CalendarMonth,
} from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { defineProblems, problemIf, type Problem } from '#shared/core/result';
import { nthWorkingDay } from '../calendar/working-days';
import type { Review } from './month';

const DAYS_TO_DISPUTE = 5;
const WORKING_DAYS_TO_ISSUE = 5;

export type InvoiceState = 'issued' | 'accepted' | 'disputed' | 'corrected';

export function issueDeadline(month: CalendarMonth): CalendarDate {
  return nthWorkingDay(addMonths(month, 1), WORKING_DAYS_TO_ISSUE);
}

export function disputeDeadline(issueDate: CalendarDate): CalendarDate {
  return addDays(issueDate, DAYS_TO_DISPUTE);
}

export interface Reviewed {
  readonly issueDate: CalendarDate;
  readonly reviews: readonly Review[];
  /** The date of the latest correcting invoice, if there is one. */
  readonly correctedOn: CalendarDate | null;
}

export function stateOfInvoice(
  { issueDate, reviews, correctedOn }: Reviewed,
  today: CalendarDate,
): InvoiceState {
  const last = reviews.at(-1);
  if (last?.verdict === 'disputed')
    return correctedOn !== null && correctedOn >= last.date ? 'corrected' : 'disputed';
  return last?.verdict === 'accepted' || today > disputeDeadline(issueDate) ? 'accepted' : 'issued';
}

const problem = defineProblems({
  'review-closed': () =>
    phrase(
      'Ta faktura jest już przyjęta albo skorygowana.',
      'This invoice has already been accepted or corrected.',
    ),
  'already-disputed': () => phrase('Reklamacja jest już otwarta.', 'A dispute is already open.'),
  'not-disputed': () => phrase('Nie ma otwartej reklamacji.', 'No dispute is open.'),
  'dispute-window-passed': (last: CalendarDate) =>
    phrase(
      `Reklamację można było zgłosić lub wycofać do ${formatDate(last)}.`,
      `A dispute could be opened or withdrawn until ${formatDate(last)}.`,
    ),
  'review-out-of-order': (first: CalendarDate, last: CalendarDate) =>
    phrase(
      `Wpisz datę od ${formatDate(first)} do ${formatDate(last)}.`,
      `Type a date from ${formatDate(first)} to ${formatDate(last)}.`,
    ),
  'dispute-needs-reason': () =>
    phrase('Napisz, czego dotyczy reklamacja.', 'Say what the dispute is about.'),
});

/** A review is judged on its own date, so one made in time can still be recorded afterwards. */
export function checkReview(invoice: Reviewed, review: Review, today: CalendarDate): Problem[] {
  const { verdict, date, reason } = review;
  const last = invoice.reviews.at(-1);
  const state = stateOfInvoice(invoice, date);
  const earliest = last?.date ?? invoice.issueDate;
  const deadline = disputeDeadline(invoice.issueDate);
  if (last?.verdict === 'accepted' || state === 'corrected') return [problem('review-closed')];
  return [
    ...problemIf(verdict === 'disputed' && state === 'disputed', '', () =>
      problem('already-disputed'),
    ),
    ...problemIf(verdict === 'withdrawn' && state !== 'disputed', '', () =>
      problem('not-disputed'),
    ),
    ...problemIf(verdict !== 'accepted' && date > deadline, 'date', () =>
      problem('dispute-window-passed', deadline),
    ),
    ...problemIf(date < earliest || date > today, 'date', () =>
      problem('review-out-of-order', earliest, today),
    ),
    ...problemIf(verdict === 'disputed' && reason === '', 'reason', () =>
      problem('dispute-needs-reason'),
    ),
  ];
}
