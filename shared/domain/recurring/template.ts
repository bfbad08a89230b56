/** An invoice that is issued again for each period, and the log of what became of each period. */
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount, Currency } from '#shared/core/money';
import type { Holding } from '../desks/desk';
import type { Citation } from '../documents/base';
import type { PaymentMethod } from '../money/payment-methods';
import type { SalesLineTerms } from '../sales/invoice';
import type { SaleProcedure } from '../sales/procedures';
import {
  lineValue,
  sumTotals,
  totalsByRate,
  type PricingRule,
  type Totals,
} from '../vat/calculator';
import { prorate } from './prorating';
import type { PartOfPeriod, Schedule } from './schedule';

/** The others concern single deliveries, or need the cost of each thing sold. */
export const RECURRING_PROCEDURES = [
  'domestic',
  'services-abroad',
] as const satisfies readonly SaleProcedure[];

export interface RecurringTemplate extends Schedule, PricingRule, Holding {
  readonly id: Id;
  /** Only this desk issues from it, so two desks cannot bill one period while offline. */
  readonly deviceId: Id;
  readonly paused: boolean;
  readonly counterpartyId: Id;
  readonly recipientId: Id | null;
  readonly payerId: Id | null;
  readonly procedure: (typeof RECURRING_PROCEDURES)[number];
  readonly currency: Currency;
  /** Null for the desk's usual series. */
  readonly seriesId: Id | null;
  /** Null for the buyer's usual terms. */
  readonly paymentMethod: PaymentMethod | null;
  readonly paymentDays: number | null;
  readonly bankAccountId: Id | null;
  readonly splitPayment: boolean;
  /** Rent, leasing and utilities are taxed when invoiced (VAT Act, art. 19a ust. 5 pkt 4). */
  readonly taxedAtIssue: boolean;
  /** Whether a short period is billed by its days, and not in full. */
  readonly prorated: boolean;
  readonly exemptionBasis: string;
  readonly orderNumber: string;
  readonly notes: string;
  readonly lines: readonly SalesLineTerms[];
}

export interface TakenPeriod extends ClosedPeriod {
  /** Null if the period was skipped. */
  readonly invoice: Citation | null;
}

/** It has its template's id. Each entry is a field of its own, so entries merge in any order. */
export interface RecurringLog {
  readonly id: Id;
  readonly [entry: `invoiced ${string}`]: TakenPeriod;
  /** Null once the skip is taken back. */
  readonly [entry: `skipped ${string}`]: TakenPeriod | null;
}

export function takenPeriods(log: RecurringLog | undefined): TakenPeriod[] {
  return Object.keys(log ?? {})
    .filter((key): key is Exclude<keyof RecurringLog, 'id'> => key !== 'id')
    .flatMap((key) => log?.[key] ?? []);
}

export function linesOfPeriod(
  { lines, prorated }: RecurringTemplate,
  part: PartOfPeriod | null,
): readonly SalesLineTerms[] {
  return prorated && part ? lines.map((line) => prorate(line, part)) : lines;
}

/** In the template's currency. */
export function totalsOfTemplate(template: RecurringTemplate, part: PartOfPeriod | null): Totals {
  const { pricing, vatMethod } = template;
  const lines = linesOfPeriod(template, part);
  const valued = lines.map((line) => ({ rate: line.rate, value: lineValue(line) }));
  return sumTotals(totalsByRate(valued, { pricing, vatMethod }));
}

export function netOfTemplate(
  template: RecurringTemplate,
  part: PartOfPeriod | null = null,
): Amount {
  return totalsOfTemplate(template, part).net;
}

/** A period can be issued or skipped this many days before its day of issue. */
export const DAYS_AHEAD = 30;

export type PeriodState = 'late' | 'due-today' | 'upcoming';

export function stateOfPeriod(issueDay: CalendarDate, today: CalendarDate): PeriodState {
  if (issueDay === today) return 'due-today';
  return issueDay < today ? 'late' : 'upcoming';
}
