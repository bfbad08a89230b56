/**
 * calculated → issued → accepted or disputed. A dispute can be opened or withdrawn for five days
 * after the invoice's date, and with none open by then the invoice is accepted. One that stays open
 * ends in acceptance or in a correcting invoice. An agreement may run the same days on the
 * calculation instead, and may ask for acceptance in so many words.
 */
import {
  addDays,
  addMonths,
  formatDate,
  type CalendarDate,
  type CalendarMonth,
} from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { defineProblems, problemIf, type Problem } from '#shared/core/result';
import { nthWorkingDay } from '../calendar/working-days';
import type { DisputeTerms } from '../self-billing/agreement';
import type { Review } from './month';

const DAYS_TO_DISPUTE = 5;
const WORKING_DAYS_TO_ISSUE = 5;

export type ReviewState = 'awaited' | 'accepted' | 'disputed' | 'corrected';

export function issueDeadline(month: CalendarMonth): CalendarDate {
  return nthWorkingDay(addMonths(month, 1), WORKING_DAYS_TO_ISSUE);
}

export function disputeDeadline(opened: CalendarDate): CalendarDate {
  return addDays(opened, DAYS_TO_DISPUTE);
}

/** An invoice, or a calculation that was put to the seller. */
export interface Reviewed extends Pick<DisputeTerms, 'needsAcceptance'> {
  readonly id: Id;
  readonly date: CalendarDate;
  readonly reviews: readonly Review[];
  /** The date of the latest correcting invoice, if there is one. */
  readonly correctedOn: CalendarDate | null;
}

export function stateOfReview(
  { date, reviews, correctedOn, needsAcceptance }: Reviewed,
  today: CalendarDate,
): ReviewState {
  const last = reviews.at(-1);
  if (last?.verdict === 'disputed')
    return correctedOn !== null && correctedOn >= last.date ? 'corrected' : 'disputed';
  const isTacit = !needsAcceptance && today > disputeDeadline(date);
  return last?.verdict === 'accepted' || isTacit ? 'accepted' : 'awaited';
}

const problem = defineProblems({
  'review-closed': () =>
    phrase(
      'To rozliczenie jest już przyjęte albo skorygowane.',
      'This statement has already been accepted or corrected.',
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
export function checkReview(reviewed: Reviewed, review: Review, today: CalendarDate): Problem[] {
  const { verdict, date, reason } = review;
  const last = reviewed.reviews.at(-1);
  const state = stateOfReview(reviewed, date);
  const earliest = last?.date ?? reviewed.date;
  const deadline = disputeDeadline(reviewed.date);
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
