import { notifyManager, QueryClient } from '@tanstack/react-query';
import { afterPaint } from '../after-paint';

// The default is a timer, which can cost an answer its place in the next frame.
notifyManager.setScheduler(queueMicrotask);

/** Answers stay fresh until the books say that they have changed. */
export const queryClient = new QueryClient({
  defaultOptions: {
    // By default, queries would wait for a network that they never use.
    queries: {
      networkMode: 'always',
      staleTime: Infinity,
      gcTime: 30_000,
      retry: false,
      throwOnError: true,
    },
  },
});

/** The `meta` of a query whose answer no change to the books can affect. */
export const OUTSIDE_BOOKS = { outsideBooks: true };

/** What is on screen is read again; what is not is forgotten, so no page opens on old figures. */
export function refreshQueries(): void {
  queryClient.removeQueries({ type: 'inactive' });
  // The news of what was done goes on screen first.
  afterPaint(() => {
    // The form that made the change has closed meanwhile, and left its old answers behind.
    queryClient.removeQueries({ type: 'inactive' });
    void queryClient.invalidateQueries({ predicate: ({ meta }) => meta !== OUTSIDE_BOOKS });
  });
}
