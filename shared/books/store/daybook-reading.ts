/** Pages and totals of a daybook, by period, search words, counterparty and any further test. */
import { earlierOf, isWithin, laterOf, type CalendarDate, type Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { matchesAll } from '#shared/core/text';
import { comesBefore, daybookDays, dayKey, searchLineOf, searchTexts } from './daybook';
import { sumsWithCount, type Daybook, type Entry } from './daybook';
import type { Reader } from './table';
import { addSums, readMonths, readTotals, type MonthTotals, type Sums } from './totals';

export interface Selection<Listed> extends Period {
  readonly terms?: readonly string[] | undefined;
  /** Any one of these counterparties. */
  readonly partyIds?: readonly Id[] | undefined;
  readonly test?: ((entry: Listed) => boolean) | undefined;
  readonly newestFirst?: boolean | undefined;
}

/** The last entry of a page. The next page starts after it, whatever was added meanwhile. */
export type Bookmark = Omit<Entry, 'partyId'>;

interface Day {
  readonly date: CalendarDate;
  /** How many of its entries may match. */
  readonly count: number;
}

function searches({ terms, partyIds }: Selection<never>): boolean {
  return partyIds !== undefined || (terms !== undefined && terms.length > 0);
}

/** The search texts are written at the commit, so inside a batch they may be behind its entries. */
function canUseIndex(
  reader: Reader,
  { indexed }: { indexed: boolean },
  selection: Selection<never>,
): boolean {
  return indexed && searches(selection) && !reader.hasChanged?.(daybookDays);
}

function lineMatches(line: string, { terms = [], partyIds }: Selection<never>): boolean {
  const tab = line.lastIndexOf('\t');
  if (partyIds && !partyIds.includes(line.slice(tab + 1))) return false;
  return matchesAll(line.slice(0, tab), terms);
}

const knownLines = new WeakMap<Entry, string>();

/** For a book with no index. Entries never change in place, so each keystroke reuses the lines. */
function lineOf<Listed extends Entry>(book: Daybook<Listed>, entry: Listed): string {
  const line = knownLines.get(entry) ?? searchLineOf(book, entry);
  knownLines.set(entry, line);
  return line;
}

function matchingPositions(text: string, selection: Selection<never>): number[] {
  const { terms = [], partyIds = [''] } = selection;
  if (!matchesAll(text, terms) || !partyIds.some((id) => text.includes(id))) return [];
  return text.split('\n').flatMap((line, index) => (lineMatches(line, selection) ? [index] : []));
}

async function candidateDays(
  reader: Reader,
  book: Pick<Daybook<never>, 'name' | 'indexed'>,
  month: MonthTotals,
  selection: Selection<never>,
): Promise<Day[]> {
  const dates = Object.keys(month.days).filter((date) => isWithin(date, selection));
  dates.sort();
  if (selection.newestFirst) dates.reverse();
  if (!canUseIndex(reader, book, selection)) {
    return dates.map((date) => ({ date, count: month.days[date]?.['count'] ?? 0 }));
  }
  const keys = dates.map((date) => dayKey(book, date));
  const texts = await reader.getMany(searchTexts, keys);
  return dates
    .map((date, index) => ({
      date,
      count: matchingPositions(texts[index] ?? '', selection).length,
    }))
    .filter((day) => day.count > 0);
}

async function loadDays<Listed extends Entry>(
  reader: Reader,
  book: Daybook<Listed>,
  days: readonly Day[],
  selection: Selection<Listed>,
): Promise<Listed[]> {
  const keys = days.map(({ date }) => dayKey(book, date));
  const usesIndex = canUseIndex(reader, book, selection);
  const [rows, texts] = await Promise.all([
    reader.getMany(daybookDays, keys),
    usesIndex ? reader.getMany(searchTexts, keys) : [],
  ]);
  return rows.flatMap((row = [], index) => {
    let entries = row as readonly Listed[];
    if (usesIndex) {
      const all = entries;
      entries = matchingPositions(texts[index] ?? '', selection).flatMap((at) => all[at] ?? []);
    } else if (searches(selection)) {
      entries = entries.filter((entry) => lineMatches(lineOf(book, entry), selection));
    }
    if (selection.test) entries = entries.filter(selection.test);
    return selection.newestFirst ? entries.toReversed() : entries;
  });
}

/** The selected entries in order, in batches that aim at the given size. */
export async function* walkEntries<Listed extends Entry>(
  reader: Reader,
  book: Daybook<Listed>,
  selection: Selection<Listed>,
  batchSize = 5000,
): AsyncGenerator<Listed[]> {
  const months = await readMonths(reader, book.name, selection);
  let waiting: Day[] = [];
  let expected = 0;
  for (const month of selection.newestFirst ? months.toReversed() : months) {
    for (const day of await candidateDays(reader, book, month, selection)) {
      waiting.push(day);
      expected += day.count;
      if (expected < batchSize) continue;
      yield await loadDays(reader, book, waiting, selection);
      waiting = [];
      expected = 0;
    }
  }
  if (waiting.length > 0) yield await loadDays(reader, book, waiting, selection);
}

export async function readEntries<Listed extends Entry>(
  reader: Reader,
  book: Daybook<Listed>,
  selection: Selection<Listed>,
  limit = Infinity,
  after?: Bookmark,
): Promise<Listed[]> {
  const { from, to, newestFirst } = selection;
  let rest = selection;
  if (after && newestFirst) rest = { ...selection, to: earlierOf(to ?? after.date, after.date) };
  else if (after) rest = { ...selection, from: laterOf(from ?? after.date, after.date) };

  const found: Listed[] = [];
  for await (const batch of walkEntries(reader, book, rest, Math.min(limit, 5000))) {
    for (const entry of batch) {
      if (after && !(newestFirst ? comesBefore(entry, after) : comesBefore(after, entry))) continue;
      found.push(entry);
      if (found.length === limit) return found;
    }
  }
  return found;
}

/** A plain period comes from the running totals; anything narrower has to visit its entries. */
export async function sumEntries<Listed extends Entry>(
  reader: Reader,
  book: Daybook<Listed>,
  selection: Selection<Listed>,
): Promise<Sums> {
  if (!searches(selection) && !selection.test) return readTotals(reader, book.name, selection);
  let total: Sums = {};
  for await (const batch of walkEntries(reader, book, selection, 1000)) {
    for (const entry of batch) total = addSums(total, sumsWithCount(book, entry));
  }
  return total;
}

/** Brings a period's search texts into memory, so that the first keystroke does not wait. */
export async function warmSearch(
  reader: Reader,
  book: { readonly name: string },
  period: Period,
): Promise<void> {
  for (const { days } of (await readMonths(reader, book.name, period)).toReversed()) {
    const keys = Object.keys(days).map((date) => dayKey(book, date));
    await reader.getMany(searchTexts, keys);
  }
}
