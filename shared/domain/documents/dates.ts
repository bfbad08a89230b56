import { formatDate, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, type Problem } from '#shared/core/result';

export const dateProblem = defineProblems({
  'due-before-issue': () =>
    phrase(
      'Termin płatności nie może być wcześniejszy niż data wystawienia.',
      'The due date cannot be earlier than the issue date.',
    ),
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
