import type { Books } from '#shared/books/books';
import { DOCUMENT_LIST_NAMES } from '#shared/books/documents/queries';
import { isWithin, type Period } from '#shared/core/dates';
import { compareExactly } from '#shared/core/text';
import { hledgerTransactions } from '#shared/formats/hledger/journal';
import { readCompanyBooks } from './books';
import { documentBatches } from './documents';
import { deliver } from './output';
import type { Context } from './terminal';

/**
 * Every document is looked at, because its postings may be dated outside the period of its issue.
 * The days come out in order: `ledger` runs its balances in the order of the file.
 */
async function* journalDays(books: Books, period: Period): AsyncGenerator<string> {
  const days = new Map<string, string>();
  for (const list of DOCUMENT_LIST_NAMES) {
    for await (const documents of documentBatches(books, list)) {
      for (const document of documents) {
        for (const day of new Set(document.effects.postings.map(({ date }) => date))) {
          if (!isWithin(day, period)) continue;
          const text = hledgerTransactions(document, { from: day, to: day });
          days.set(day, (days.get(day) ?? '') + text);
        }
      }
    }
  }
  for (const [, text] of [...days].sort(([left], [right]) => compareExactly(left, right))) {
    yield text;
  }
}

export async function exportJournal(
  context: Context,
  period: Period,
  out: string | undefined,
): Promise<void> {
  const { books } = await readCompanyBooks(context);
  await deliver(context, out, journalDays(books, period));
}
