/** Reports and FIFO differences each cover an account's days in order, up to the latest one's date. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Citation } from '#shared/domain/documents/base';
import { cashReportList, type DocumentEntry } from '../documents/lists';
import type { Daybook } from '../store/daybook';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readMonths } from '../store/totals';

export function citeEntry({ id, number, date }: DocumentEntry): Citation {
  return { id, number, issueDate: date };
}

export function standsOn(accountId: Id): (entry: DocumentEntry) => boolean {
  return (entry) => entry.moneyAccountId === accountId && !entry.voided;
}

/** The days with an entry of the account, from the running totals alone. */
export async function readBusyDays(
  reader: Reader,
  list: Daybook<DocumentEntry>,
  accountId: Id,
  from?: CalendarDate,
): Promise<CalendarDate[]> {
  const key = `count ${accountId}`;
  return (await readMonths(reader, list.name, { from }))
    .filter(({ sums }) => key in sums)
    .flatMap(({ days }) => Object.keys(days).filter((day) => key in (days[day] ?? {})))
    .filter((day) => day >= (from ?? ''))
    .sort();
}

async function readOnDay(
  reader: Reader,
  list: Daybook<DocumentEntry>,
  accountId: Id,
  day: CalendarDate | undefined,
): Promise<DocumentEntry | undefined> {
  if (day === undefined) return undefined;
  return (await readEntries(reader, list, { from: day, to: day, test: standsOn(accountId) }))[0];
}

export async function readLatest(
  reader: Reader,
  list: Daybook<DocumentEntry>,
  accountId: Id,
): Promise<DocumentEntry | undefined> {
  return readOnDay(reader, list, accountId, (await readBusyDays(reader, list, accountId)).at(-1));
}

/** The document of the list that has closed this day of the account, if any has. */
export async function readCovering(
  reader: Reader,
  list: Daybook<DocumentEntry>,
  accountId: Id,
  date: CalendarDate,
): Promise<DocumentEntry | undefined> {
  return readOnDay(reader, list, accountId, (await readBusyDays(reader, list, accountId, date))[0]);
}

/** No entry of the account may be added or voided on or before the date of this report. */
export function readLastReport(reader: Reader, accountId: Id): Promise<DocumentEntry | undefined> {
  return readLatest(reader, cashReportList, accountId);
}
