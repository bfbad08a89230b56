import type { Books } from '#shared/books/books';
import type { DOCUMENT_LIST_NAMES } from '#shared/books/documents/queries';
import type { Bookmark } from '#shared/books/store/daybook-reading';
import type { Period } from '#shared/core/dates';
import type { BookDocument } from '#shared/domain/documents/document';

/** The documents of one list that were issued in a period, a batch at a time. */
export async function* documentBatches(
  books: Books,
  list: (typeof DOCUMENT_LIST_NAMES)[number],
  period: Period = {},
): AsyncGenerator<readonly BookDocument[]> {
  let after: Bookmark | undefined;
  do {
    const { documents, next } = await books.query('documentBatch', { ...period, list, after });
    yield documents;
    after = next ?? undefined;
  } while (after);
}
