import { formatDate, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, type Problem } from '#shared/core/result';

/** How early an invoice may be issued (VAT Act, art. 106i ust. 7). */
export const MOST_DAYS_BEFORE_SALE = 60;

export const dateProblem = defineProblems({
  'due-before-issue': () =>
    phrase(
      'Termin płatności nie może być wcześniejszy niż data wystawienia.',
      'The due date cannot be earlier than the issue date.',
    ),
  'correction-before-original': (date: CalendarDate) =>
    phrase(
      `Korekta nie może być wcześniejsza niż korygowany dokument (${formatDate(date)}).`,
      `A correction cannot be earlier than the document it corrects (${formatDate(date)}).`,
    ),
  'ends-before-start': () =>
    phrase('Koniec nie może być wcześniejszy niż początek.', 'The end cannot be before the start.'),
  'date-in-future': (date: CalendarDate) =>
    phrase(
      `Data ${formatDate(date)} jest w przyszłości.`,
      `The date ${formatDate(date)} is in the future.`,
    ),
  'date-before-books': (date: CalendarDate, start: CalendarDate) =>
    phrase(
      `Data ${formatDate(date)} jest wcześniejsza niż początek ksiąg (${formatDate(start)}).`,
      `The date ${formatDate(date)} is before the start of the books (${formatDate(start)}).`,
    ),
});

/** Dates that are allowed but are most often a slip of the finger. */
export function doubtDate(
  field: string,
  date: CalendarDate,
  booksStart: CalendarDate,
  today: CalendarDate,
): Problem[] {
  if (date > today) return [asWarning(at(field, dateProblem('date-in-future', date)))];
  if (date >= booksStart) return [];
  return [asWarning(at(field, dateProblem('date-before-books', date, booksStart)))];
}
