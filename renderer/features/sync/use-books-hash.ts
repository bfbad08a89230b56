import { useQuery } from '@tanstack/react-query';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';

/** In milliseconds. Each change to the books starts the wait anew, so steady work is never slowed. */
const QUIET = 3000;

/** Tells the main process the content hash of the books, for the other desks to compare. */
export function useReportedHash(): void {
  const books = useBooks();
  useQuery({
    queryKey: ['reported hash'],
    initialData: null,
    staleTime: 0,
    refetchOnWindowFocus: false,
    throwOnError: false,
    async queryFn({ signal }) {
      await new Promise((resolve) => setTimeout(resolve, QUIET));
      const hash = signal.aborted ? null : await books.query('booksHash', undefined);
      if (hash) await host.noteBooksHash(books.companyId, hash);
      return null;
    },
  });
}
