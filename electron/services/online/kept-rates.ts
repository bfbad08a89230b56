/** Tables that have been fetched, a file to a month, under each working day that they serve. */
import { join } from 'node:path';
import { z } from 'zod';
import { groupBy } from '#shared/core/collections';
import { addDays, monthOf, type CalendarDate, type CalendarMonth } from '#shared/core/dates';
import { compareExactly } from '#shared/core/text';
import { isWorkingDay } from '#shared/domain/calendar/working-days';
import type { RateTable } from '#shared/formats/nbp/table-a';
import { listFolder, readJsonIfSound, replaceFile } from '../files';

const monthFile = z.record(
  z.iso.date(),
  z.object({
    number: z.string(),
    date: z.iso.date(),
    rates: z.record(z.string(), z.string().regex(/^\d+(\.\d+)?$/)),
  }),
);

const pathOf = (dataFolder: string, month: CalendarMonth): string =>
  join(dataFolder, 'rates', `${month}.json`);

async function readMonth(
  dataFolder: string,
  month: CalendarMonth,
): Promise<Record<CalendarDate, RateTable>> {
  return monthFile.safeParse(await readJsonIfSound(pathOf(dataFolder, month))).data ?? {};
}

export async function keptTable(
  dataFolder: string,
  day: CalendarDate,
): Promise<RateTable | undefined> {
  return (await readMonth(dataFolder, monthOf(day)))[day];
}

export async function lastKeptDay(dataFolder: string): Promise<CalendarDate | null> {
  const name = (await listFolder(join(dataFolder, 'rates'))).findLast((one) =>
    /^\d{4}-\d\d\.json$/.test(one),
  );
  const days = name ? Object.keys(await readMonth(dataFolder, name.slice(0, 7))) : [];
  return days.sort().at(-1) ?? null;
}

/**
 * A working day with no table of its own takes the one before, but only once a later table proves
 * that none is still to come.
 */
function daysServed({ date }: RateTable, next: RateTable | undefined): CalendarDate[] {
  const days = [date];
  for (let day = addDays(date, 1); day < (next?.date ?? date); day = addDays(day, 1)) {
    if (isWorkingDay(day)) days.push(day);
  }
  return days;
}

/** Takes the tables of one reply, between which no other was published. */
export async function keepTables(dataFolder: string, tables: readonly RateTable[]): Promise<void> {
  const entries = tables
    .toSorted((left, right) => compareExactly(left.date, right.date))
    .flatMap((table, index, all) =>
      daysServed(table, all[index + 1]).map((day) => [day, table] as const),
    );
  for (const [month, added] of groupBy(entries, ([day]) => monthOf(day))) {
    const days = { ...(await readMonth(dataFolder, month)), ...Object.fromEntries(added) };
    await replaceFile(pathOf(dataFolder, month), `${JSON.stringify(days)}\n`);
  }
}
