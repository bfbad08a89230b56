/** What must hold once all desks have met. */
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { suspects } from '#shared/books/conflicts/suspects';
import { wholeReport } from '#shared/books/reports/queries';
import { REPORTS } from '#shared/books/reports/registry';
import { TABLES } from '#shared/books/tables';
import { verifyBooks } from '#shared/books/verify/verify';
import { groupBy } from '#shared/core/collections';
import { attempt } from '#shared/core/result';
import type { Change } from '#shared/formats/journal/change';
import type { Desk } from './world';

async function rowsOf({ books, store }: Desk) {
  await books.inspect(async () => undefined);
  const tables = TABLES.filter((table) => table !== suspects).map(
    async ({ name }) => [name, Object.fromEntries(await store.entries(name))] as const,
  );
  return Object.fromEntries(await Promise.all(tables));
}

const inboxOf = ({ books }: Desk) => books.query('conflicts', undefined);

/** All as one desk would be shown them, since a few columns rightly say "another desk" to the others. */
function reportsOf({ books }: Desk, deviceId: string) {
  return books.inspect((context) =>
    Promise.all(
      Object.keys(REPORTS).map((report) =>
        attempt(() => wholeReport({ ...context, deviceId }, { report, query: {} })),
      ),
    ),
  );
}

/** Through JSON, which is all that a journal keeps of a value. */
async function expectAlike(desks: readonly Desk[], read: (desk: Desk) => Promise<unknown>) {
  const [first, ...others] = await Promise.all(desks.map(read));
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  for (const other of others) {
    if (!isDeepStrictEqual(other, first) && !isDeepStrictEqual(plain(other), plain(first)))
      expect(plain(other)).toEqual(plain(first));
  }
}

export async function expectSameBooks(desks: readonly Desk[]) {
  await expectAlike(desks, rowsOf);
  await expectAlike(desks, inboxOf);
  await expectAlike(desks, ({ books }) => books.query('booksHash', undefined));
  const { findings, isComplete } = await desks[0]!.books.inspect(verifyBooks);
  expect(findings.map(({ en }) => en)).toEqual([]);
  expect(isComplete).toBe(true);
}

export const expectSameReports = (desks: readonly Desk[]) =>
  expectAlike(desks, (desk) => reportsOf(desk, desks[0]!.folder.desk));

/** Read from the journals' bytes, with none of the books' code. */
export function changesOn({ folder }: Desk): Change[] {
  const lines = [...folder.journals.values()].flatMap(({ bytes }) => bytes.toString().split('\n'));
  return lines.filter(Boolean).map((line) => (JSON.parse(line) as { change: Change }).change);
}

/** Every counter from 1 to the last was used. Answers with the numbers that were used twice. */
export function expectGapless(changes: readonly Change[]): string[] {
  const numbered = changes
    .flatMap(({ facts }) => facts)
    .flatMap((fact) =>
      fact.type === 'document'
        ? [fact.document]
        : fact.type === 'transferBatch'
          ? [fact.batch]
          : [],
    )
    .filter(({ numbering }) => numbering.seriesId !== '');
  for (const run of groupBy(
    numbered,
    ({ numbering }) => numbering.seriesId + numbering.period,
  ).values()) {
    const used = [...new Set(run.map(({ numbering }) => numbering.counter))].sort(
      (left, right) => left - right,
    );
    expect(used).toEqual(used.map((_, index) => index + 1));
  }
  return [...groupBy(numbered, ({ number }) => number)]
    .filter(([, own]) => own.length > 1)
    .map(([number]) => number);
}
