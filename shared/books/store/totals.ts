/**
 * Running totals: named sums for each day, kept one row to a month beside the month's own sum.
 * The total of any period therefore costs a row a month, however many documents it holds.
 */
import { isPresent } from '#shared/core/collections';
import { isWithin, monthOf } from '#shared/core/dates';
import type { CalendarDate, CalendarMonth, Period } from '#shared/core/dates';
import { hundredths, type Amount } from '#shared/core/money';
import { defineTable, type Reader } from './table';
import type { Transaction } from './transaction';

/** Whole numbers by name. A sum of zero is left out. */
export type Sums = Readonly<Record<string, number>>;

export interface MonthTotals {
  readonly month: CalendarMonth;
  readonly sums: Sums;
  readonly days: Readonly<Record<CalendarDate, Sums>>;
}

export const monthTotals = defineTable<MonthTotals>('monthTotals', 4000);
/** The months that each set of totals has a row for, in order. */
export const monthLists = defineTable<readonly CalendarMonth[]>('monthLists', 2000);

type OwnSums = Record<string, number>;

function copySums(sums: Sums | undefined): OwnSums {
  return { ...sums };
}

function addInPlace(sums: OwnSums, added: Sums, sign: 1 | -1 = 1): OwnSums {
  for (const name in added) {
    const change = added[name] ?? 0;
    if (change === 0) continue;
    const sum = (sums[name] ?? 0) + sign * change;
    if (sum === 0) delete sums[name];
    else sums[name] = sum;
  }
  return sums;
}

export function addSums(left: Sums | undefined, right: Sums, sign: 1 | -1 = 1): Sums {
  return addInPlace(copySums(left), right, sign);
}

export function amountIn(sums: Sums | undefined, name: string): Amount {
  return hundredths(sums?.[name] ?? 0);
}

function isEmpty(object: object): boolean {
  for (const _ in object) return false;
  return true;
}

function listMonth(
  transaction: Transaction,
  name: string,
  month: CalendarMonth,
  exists: boolean,
): Promise<void> {
  return transaction.update(monthLists, name, (current = []) => {
    const months = exists ? [...current, month].sort() : current.filter((other) => other !== month);
    return months.length > 0 ? months : undefined;
  });
}

export async function addToTotals(
  transaction: Transaction,
  name: string,
  date: CalendarDate,
  change: Sums,
): Promise<void> {
  const month = monthOf(date);
  let listing: Promise<void> | undefined;
  await transaction.update(monthTotals, `${name}|${month}`, (current) => {
    const totals = transaction.own(current, (stored) => {
      return { month, sums: copySums(stored?.sums), days: { ...stored?.days } };
    });
    addInPlace(totals.sums, change);
    const day = addInPlace(transaction.own(totals.days[date], copySums), change);
    const hasDay = 'count' in day || !isEmpty(day);
    if (hasDay) totals.days[date] = day;
    else delete totals.days[date];
    const exists = hasDay || !isEmpty(totals.days);
    // Asked for from here, so that the list follows the rows in the order they come and go.
    if (exists !== (current !== undefined)) listing = listMonth(transaction, name, month, exists);
    return exists ? totals : undefined;
  });
  if (listing) await listing;
}

/** The months that touch the period, oldest first. */
export async function readMonths(
  reader: Reader,
  name: string,
  { from, to }: Period,
): Promise<MonthTotals[]> {
  const months = (await reader.get(monthLists, name)) ?? [];
  const bounds = { from: from && monthOf(from), to: to && monthOf(to) };
  const keys = months.filter((month) => isWithin(month, bounds)).map((month) => `${name}|${month}`);
  return (await reader.getMany(monthTotals, keys)).filter(isPresent);
}

export async function readTotals(reader: Reader, name: string, period: Period = {}): Promise<Sums> {
  let total: Sums = {};
  for (const { sums, days } of await readMonths(reader, name, period)) {
    const all = Object.entries(days);
    const inside = all.filter(([date]) => isWithin(date, period));
    if (inside.length === all.length) total = addSums(total, sums);
    else for (const [, day] of inside) total = addSums(total, day);
  }
  return total;
}
