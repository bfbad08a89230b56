import {
  addMonths,
  daysBetween,
  formatDate,
  isWithin,
  monthOf,
  monthPeriod,
  type CalendarDate,
} from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { asWarning, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { vatPeriodOf, type Company } from '../company/company';
import { dateProblem, doubtDate, MOST_DAYS_BEFORE_SALE } from '../documents/dates';
import { purchaseTaxPoint, vatDatesOf } from './dates';
import type { UnissuedPurchase } from './purchase';

/** VAT Act, art. 86 ust. 11: three later months, or two later quarters. */
const MONTHS_TO_DEDUCT = { monthly: 3, quarterly: 6 } as const;

const problem = defineProblems({
  'received-before-issue': () =>
    phrase(
      'Data wpływu nie może być wcześniejsza niż data wystawienia.',
      'The date received cannot be earlier than the issue date.',
    ),
  'deducted-too-early': (date: CalendarDate) =>
    phrase(
      `VAT można odliczyć najwcześniej ${formatDate(date)}.`,
      `The VAT can be deducted on ${formatDate(date)} at the earliest.`,
    ),
  'deducted-too-late': (date: CalendarDate) =>
    phrase(
      `Po ${formatDate(date)} ten VAT odlicza się już tylko korektą wcześniejszej deklaracji.`,
      `After ${formatDate(date)}, this VAT can only be deducted by correcting an earlier return.`,
    ),
  'moves-tax-due': (usual: CalendarDate, typed: CalendarDate) =>
    phrase(
      `Wpisana data przenosi VAT należny z ${formatDate(usual)} na ${formatDate(typed)}, do innej deklaracji. Zostaw ją tylko wtedy, gdy obowiązek podatkowy naprawdę powstał w tym okresie.`,
      `The date typed moves the tax due from ${formatDate(usual)} to ${formatDate(typed)}, into another return. Keep it only if the tax really arose in that period.`,
    ),
});

export function checkDates(
  purchase: UnissuedPurchase,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const { issueDate, saleDate, receivedDate, dueDate, vatDate, taxDueDate, procedure, kind } =
    purchase;
  const earliest = taxDueDate ?? purchaseTaxPoint(purchase, kind === 'purchase-correction').date;
  const latest = monthPeriod(
    addMonths(monthOf(vatPeriodOf(company, earliest).to), MONTHS_TO_DEDUCT[company.vatPeriod]),
  ).to;
  // Where a supplier lowers its invoice, an earlier day can be right.
  const isEarly =
    vatDate < earliest &&
    (taxDueDate !== null || (procedure !== 'no-vat' && kind === 'purchase-invoice'));
  // The sale date can put off the deduction, so a slip in its year would hide the VAT for years.
  const isSaleFarAhead = daysBetween(issueDate, saleDate) > MOST_DAYS_BEFORE_SALE;
  return [
    ...problemIf(receivedDate < issueDate, 'receivedDate', () => problem('received-before-issue')),
    ...problemIf(dueDate < issueDate, 'dueDate', () => dateProblem('due-before-issue')),
    ...problemIf(isEarly, 'vatDate', () => problem('deducted-too-early', earliest)),
    ...problemIf(vatDate > latest, 'vatDate', () =>
      asWarning(problem('deducted-too-late', latest)),
    ),
    ...[
      ...doubtDate('issueDate', issueDate, company.startDate, today),
      ...doubtDate('receivedDate', receivedDate, company.startDate, today),
    ].slice(0, 1),
    ...(isSaleFarAhead ? doubtDate('saleDate', saleDate, company.startDate, today) : []),
  ];
}

/** For a correction, `corrected` is its invoice. */
export function doubtMovedTax(
  purchase: UnissuedPurchase,
  company: Company,
  corrected?: UnissuedPurchase,
): Problem[] {
  const [typed, usual] = [purchase.taxDueDate, vatDatesOf(purchase, corrected).taxDueDate];
  if (typed === null || usual === null) return [];
  return problemIf(!isWithin(typed, vatPeriodOf(company, usual)), 'taxDueDate', () =>
    asWarning(problem('moves-tax-due', usual, typed)),
  );
}
