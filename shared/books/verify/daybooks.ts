/** Compares the stored lists, registers, cards and running totals with what is expected. */
import { monthOf } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { fold } from '#shared/core/text';
import { daybookDays, searchTexts } from '../store/daybook';
import type { Store } from '../store/store';
import { monthLists, monthTotals, type MonthTotals, type Sums } from '../store/totals';
import { fingerprintOf, type ComparedEntry, type Expected } from './expected';
import { bookName, inMonth, onDay, type Findings } from './findings';
import { leftOver, total } from './tally';

const DAYS_AT_A_TIME = 50;
const MONTHS_AT_A_TIME = 200;
const UNSEARCHED = /^(account |settlements\|)/;

const FAULTS = {
  entries: phrase('zapisy różnią się od dokumentów', 'the entries differ from the documents'),
  search: phrase('indeks wyszukiwania jest nieaktualny', 'the search index is out of date'),
  totals: phrase('sumy różnią się od dokumentów', 'the totals differ from the documents'),
};

function splitKey(key: string): [book: string, when: string] {
  const bar = key.lastIndexOf('|');
  return [key.slice(0, bar), key.slice(bar + 1)];
}

function isIndexed(entries: readonly ComparedEntry[], text = ''): boolean {
  const lines = text.split('\n');
  return (
    lines.length === entries.length &&
    entries.every(({ number = '' }, index) => lines[index]?.startsWith(fold(number)))
  );
}

export async function checkEntries(
  store: Store,
  expected: Expected,
  findings: Findings,
): Promise<void> {
  const unseen = new Set([...expected.keys()].filter((key) => !key.startsWith('turnover|')));
  const report = (key: string, fault: keyof typeof FAULTS): void => {
    const [book, date] = splitKey(key);
    findings.add(onDay(bookName(book), date), FAULTS[fault]);
  };
  for await (const rows of store.scan(daybookDays, DAYS_AT_A_TIME)) {
    const keys = rows.map(([key]) => key);
    const texts = await store.getMany(searchTexts, keys);
    rows.forEach(([key, row], index) => {
      const entries = row as readonly ComparedEntry[];
      unseen.delete(key);
      if (total(entries, fingerprintOf) !== expected.get(key)?.entries) report(key, 'entries');
      else if (!UNSEARCHED.test(key) && !isIndexed(entries, texts[index])) report(key, 'search');
    });
  }
  for (const key of unseen) report(key, 'entries');
}

/** By month, the sums that each day and the month itself should have, with their signs reversed. */
function owedByMonth(expected: Expected): Map<string, (readonly [string, number])[]> {
  const months = new Map<string, (readonly [string, number])[]>();
  for (const [key, { sums }] of expected) {
    const [book, date] = splitKey(key);
    const owed = months.get(`${book}|${monthOf(date)}`) ?? [];
    for (const [name, sum] of sums) owed.push([`${date} ${name}`, -sum], [`month ${name}`, -sum]);
    months.set(`${book}|${monthOf(date)}`, owed);
  }
  return months;
}

function labelled(label: string, sums: Sums): (readonly [string, number])[] {
  return Object.entries(sums).map(([name, sum]) => [`${label} ${name}`, sum]);
}

export async function checkTotals(
  store: Store,
  expected: Expected,
  findings: Findings,
): Promise<void> {
  const owed = owedByMonth(expected);
  function report(key: string, differing: readonly string[]): void {
    const [book, month] = splitKey(key);
    for (const name of differing) {
      // The turnover of all accounts shares a row, and each of its sums ends in the account.
      const subject = book === 'turnover' ? `account ${name.split(' ').at(-1)}` : book;
      findings.add(inMonth(bookName(subject), month), FAULTS.totals);
    }
  }
  for await (const rows of store.scan(monthTotals, MONTHS_AT_A_TIME)) {
    for (const [key, row] of rows) {
      const { sums, days } = row as MonthTotals;
      const [book, month] = splitKey(key);
      // Reports count a month as often as the book's list of months names it.
      const listed = ((await store.get(monthLists, book)) ?? []).filter((one) => one === month);
      const stored = listed.flatMap(() => [
        ...labelled('month', sums),
        ...Object.entries(days).flatMap(([date, day]) => labelled(date, day)),
      ]);
      report(key, leftOver([...stored, ...(owed.get(key) ?? [])]));
      owed.delete(key);
    }
  }
  for (const [key, sums] of owed) report(key, leftOver(sums));
}
