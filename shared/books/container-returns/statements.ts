/**
 * A statement is one counterparty's month: its invoice or, until there is one, the calculation of
 * every return not yet billed. A return that comes in after its month's invoice moves on to the
 * next statement, so it is billed once and never lost. A voided invoice frees its returns again.
 */
import { addMonths, monthPeriod, type CalendarDate, type CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import { calculate, type Calculation } from '#shared/domain/container-returns/calculation';
import {
  billingsIn,
  returnsIn,
  type Billing,
  type KeyedReturn,
  type ReturnsMonth,
  type Review,
} from '#shared/domain/container-returns/month';
import { ratesOf } from '#shared/domain/container-returns/rates';
import {
  stateOfInvoice,
  type InvoiceState,
  type Reviewed,
} from '#shared/domain/container-returns/review';
import type { Citation } from '#shared/domain/documents/base';
import { isDocumentVoided, readFollowers } from '../documents/followers';
import { readRecords } from '../records/records';
import type { Reader } from '../store/table';

export type StatementState = 'collecting' | 'calculated' | InvoiceState;

export interface Statement
  extends Calculation, Pick<ReturnsMonth, 'counterpartyId' | 'month' | 'role'> {
  readonly state: StatementState;
  readonly invoice: (Citation & Reviewed) | null;
  /** The returns that its invoice bills, or will. */
  readonly keys: readonly string[];
  /** How many of those came in after the invoice of their own month. */
  readonly carried: number;
  readonly problems: readonly Problem[];
}

/** Oldest first. */
export async function readMonths(reader: Reader, counterpartyId?: Id): Promise<ReturnsMonth[]> {
  return (await readRecords(reader, 'returnsMonth'))
    .filter((month) => (counterpartyId ?? month.counterpartyId) === month.counterpartyId)
    .sort((left, right) => Date.parse(left.month) - Date.parse(right.month));
}

/** Those whose invoices stand, by month. */
export async function readBillings(
  reader: Reader,
  months: readonly ReturnsMonth[],
): Promise<Map<CalendarMonth, Billing>> {
  const billings = new Map<CalendarMonth, Billing>();
  for (const month of months) {
    for (const billing of billingsIn(month)) {
      if (!(await isDocumentVoided(reader, billing.invoice.id))) billings.set(month.month, billing);
    }
  }
  return billings;
}

async function readReviewed(
  reader: Reader,
  invoice: Citation,
  reviews: readonly Review[] = [],
): Promise<Citation & Reviewed> {
  const corrections = await readFollowers(reader, invoice.id);
  return { ...invoice, reviews, correctedOn: corrections.at(-1)?.issueDate ?? null };
}

/** One counterparty's, oldest first. */
export async function readStatements(
  reader: Reader,
  counterpartyId: Id,
  today: CalendarDate,
): Promise<Statement[]> {
  const months = await readMonths(reader, counterpartyId);
  const billings = await readBillings(reader, months);
  const billed = new Set([...billings.values()].flatMap(({ keys }) => keys));
  const rates = ratesOf(await readRecords(reader, 'containerRate'), counterpartyId);
  const statements: Statement[] = [];
  let waiting: KeyedReturn[] = [];
  let next = months[0] && { month: months[0].month, role: months[0].role };

  while (next) {
    const { month, role } = next;
    const stored = months.find((one) => one.month === month);
    const billing = billings.get(month);
    const own = stored ? returnsIn(stored) : [];
    const unbilled = [
      ...waiting,
      ...own.filter(({ key, rejected }) => !rejected && !billed.has(key)),
    ];
    const heading = { counterpartyId, month, role };
    if (billing) {
      const reviews = stored?.[`reviews ${billing.invoice.id}`];
      const invoice = await readReviewed(reader, billing.invoice, reviews);
      const state = stateOfInvoice(invoice, today);
      statements.push({ ...heading, ...billing, invoice, state, carried: 0, problems: [] });
    } else if (unbilled.length > 0) {
      statements.push({
        ...heading,
        ...calculate(unbilled, rates),
        state: today > monthPeriod(month).to ? 'calculated' : 'collecting',
        invoice: null,
        keys: unbilled.map(({ key }) => key),
        carried: waiting.length,
      });
    }
    waiting = billing ? unbilled : [];
    const later = months.find((one) => one.month > month);
    next = waiting.length > 0 ? { month: addMonths(month, 1), role } : later;
  }
  return statements;
}
