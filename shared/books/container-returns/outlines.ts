/**
 * A month's record holds every return, and is heavy. Its outline holds only sums and dates, so that
 * lists and commands load no month but those that they show or that still have something to bill.
 */
import type { CalendarMonth } from '#shared/core/dates';
import { sumOf, type Amount } from '#shared/core/money';
import { isBag, sealOf } from '#shared/domain/container-returns/admission';
import { countOf, type BreakdownRow } from '#shared/domain/container-returns/calculation';
import {
  billingsIn,
  keysIn,
  returnsIn,
  type Billing,
  type Presentation,
  type ReturnsMonth,
  type Review,
} from '#shared/domain/container-returns/month';
import type { RecordFact } from '#shared/formats/journal/change';
import { readRecord } from '../records/records';
import { definePackedTable, defineTable } from '../store/table';
import type { Transaction } from '../store/transaction';

export interface ReturnSums {
  readonly count: number;
  readonly deposit: Amount;
  readonly fee: Amount;
}

export interface BillingOutline extends Omit<Billing, 'rows' | 'keys'> {
  readonly sums: ReturnSums;
  /** How many returns it bills of each month. */
  readonly taken: Readonly<Record<CalendarMonth, number>>;
}

export interface MonthOutline extends Pick<ReturnsMonth, 'counterpartyId' | 'month' | 'role'> {
  /** How many of its returns are not rejected. */
  readonly billable: number;
  readonly billings: readonly BillingOutline[];
  readonly presentations: readonly Presentation[];
  readonly reviews: Readonly<Record<`reviews ${string}`, readonly Review[] | undefined>>;
}

/** By counterparty, oldest first. */
export const returnOutlines = defineTable<readonly MonthOutline[]>('returnOutlines', 200);
/** By counterparty and seal, the months in which that bag has ever been recorded. */
export const bagSeals = definePackedTable<readonly CalendarMonth[]>('bagSeals', 500);

export function sumsOfRows(rows: readonly BreakdownRow[]): ReturnSums {
  return {
    count: countOf(rows),
    deposit: sumOf(rows, (row) => row.deposit),
    fee: sumOf(rows, (row) => row.fee),
  };
}

function outlineOf(stored: ReturnsMonth): MonthOutline {
  const { counterpartyId, month, role } = stored;
  return {
    counterpartyId,
    month,
    role,
    billable: returnsIn(stored).filter(({ rejected }) => !rejected).length,
    billings: billingsIn(stored).map(({ rows, keys, ...billing }) => ({
      ...billing,
      sums: sumsOfRows(rows),
      taken: Object.fromEntries(Object.entries(keys).map(([one, own]) => [one, own.length])),
    })),
    presentations: keysIn(stored, 'presentation')
      .sort()
      .flatMap((key) => stored[key] ?? []),
    reviews: Object.fromEntries(
      keysIn(stored, 'reviews')
        .sort()
        .map((key) => [key, stored[key]]),
    ),
  };
}

/** Follows each change of a month's record, once that has been merged in. */
export async function outlineMonth(transaction: Transaction, fact: RecordFact): Promise<void> {
  const stored = await readRecord(transaction, 'returnsMonth', fact.id);
  if (!stored) return;
  const { counterpartyId, month } = stored;
  await transaction.update(returnOutlines, counterpartyId, (outlines = []) => [
    ...outlines.filter((one) => one.month < month),
    outlineOf(stored),
    ...outlines.filter((one) => one.month > month),
  ]);
  const bags = returnsIn(fact.fields as ReturnsMonth).filter(isBag);
  for (const seal of new Set(bags.map(sealOf))) {
    await transaction.update(bagSeals, `${counterpartyId} ${seal}`, (months = []) =>
      [...new Set([...months, month])].sort(),
    );
  }
}
