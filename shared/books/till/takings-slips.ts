/** The slips that bring the daily reports' cash into the cash report, each day's on its own date. */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { add, hundredths, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { DailyReport, Receipt } from '#shared/domain/till/documents';
import { amountBy, takingsOf } from '#shared/domain/till/takings';
import type { Till } from '#shared/domain/till/till';
import type { Reader } from '../store/table';
import { readDrawer, takingsSlip, type Slip } from './drawer';
import { readReturns } from './returns';

export interface Reported {
  readonly report: DailyReport;
  readonly receipts: readonly Receipt[];
}

interface Day {
  readonly date: CalendarDate;
  readonly number: string;
  readonly receipts: readonly Receipt[];
  /** What the device has beyond the receipts. */
  readonly excess: Amount;
}

const cashOf = (receipts: readonly Receipt[]): Amount =>
  amountBy(takingsOf(receipts).tenders, 'cash');

function upTo(most: Amount, amount: Amount): Amount {
  return hundredths(Math.max(0, Math.min(most, amount)));
}

function daysOf({ report: { issueDate, number, tenders }, receipts }: Reported): Day[] {
  const byDate = groupBy(receipts, (receipt) => receipt.issueDate);
  const excess = subtract(amountBy(tenders, 'cash'), cashOf(receipts));
  return [...new Set([...byDate.keys(), issueDate])].sort().map((date) => {
    const own = byDate.get(date) ?? [];
    return { date, number, receipts: own, excess: date === issueDate ? excess : ZERO };
  });
}

/** A receipt that was rung up by mistake brought nothing in. */
async function readTaken(reader: Reader, receipts: readonly Receipt[]): Promise<Amount> {
  const returns = await Promise.all(receipts.map(({ id }) => readReturns(reader, id)));
  const mistakes = returns.flat().filter(({ kind }) => kind === 'till-mistake');
  const mistaken = sumOf(mistakes, ({ tenders }) => amountBy(tenders, 'cash'));
  return subtract(cashOf(receipts), mistaken);
}

/** The cash of the `later` receipts waits for their own report, unless a shift has booked it. */
export async function readTakingsSlips(
  reader: Reader,
  till: Till,
  reported: readonly Reported[],
  later: readonly Receipt[],
): Promise<Slip[]> {
  const days = reported.flatMap(daysOf);
  const { unbooked } = await readDrawer(reader, till);
  const waiting = upTo(unbooked, await readTaken(reader, later));
  let left = add(
    subtract(unbooked, waiting),
    sumOf(days, ({ excess }) => excess),
  );
  const slips: Slip[] = [];
  // Shifts and payouts book the oldest takings, so what they have left is the newest.
  for (const day of days.toReversed()) {
    const share =
      day === days[0] ? left : upTo(left, add(await readTaken(reader, day.receipts), day.excess));
    slips.unshift(takingsSlip(day.date, share, day.number));
    left = subtract(left, share);
  }
  return slips;
}
