import { useEffect } from 'react';
import { unwrap } from '#shared/core/result';
import type { Connection } from '../../app/books/connection';
import { useBooks } from '../../app/books/hooks';
import { useNews } from '../../app/news';
import { notifyFailure } from '../../app/notices';

function catchUp(books: Connection): void {
  books.catchUp().then(unwrap).catch(notifyFailure);
}

/** Other desks' changes refresh the answers on screen, as this desk's own do. No page is reopened. */
export function useCatchingUp(): void {
  const books = useBooks();
  useNews('journal', () => catchUp(books));
  // Some may have arrived between opening the books and listening for news.
  useEffect(() => catchUp(books), [books]);
}
