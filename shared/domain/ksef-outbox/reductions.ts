/**
 * A correction that goes to KSeF lowers the seller's VAT in the period in which it is sent there,
 * whatever its date of issue (VAT Act, art. 29a ust. 13 and 13c).
 */
import type { CalendarDate } from '#shared/core/dates';
import { sumOf } from '#shared/core/money';
import { vatPeriodOf, type Company } from '../company/company';
import type { BookDocument } from '../documents/document';

/** The last day to send a correction on, for its reduction to stand where the register has it. */
export function lastDayForReduction(document: BookDocument, company: Company): CalendarDate | null {
  if (document.kind !== 'sales-correction') return null;
  // Rows from before its issue put a mistake right, and do not wait for KSeF.
  const rows = document.effects.vatRows.filter(({ date }) => date >= document.issueDate);
  const [first] = rows.map(({ date }) => date).sort();
  return first && sumOf(rows, ({ vat }) => vat) < 0 ? vatPeriodOf(company, first).to : null;
}
