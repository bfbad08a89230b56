import { useEffect } from 'react';
import { attempt, type Problem } from '#shared/core/result';
import type { KsefRole } from '#shared/domain/ksef/exchange';
import type { Connection } from '../../app/books/connection';
import { useBooks, useSetup } from '../../app/books/hooks';
import { observable } from '../../app/observable';
import { useKsefAccount } from '../ksef-account/use-account';

interface LastFetch {
  readonly companyId: string;
  readonly checkedAt: string | null;
  readonly problems: readonly Problem[];
}

export const lastFetch = observable<LastFetch | null>(null);

/** Answers with the number of new invoices, or with null if it failed. */
export async function fetchNow(
  books: Connection,
  nip: string,
  role: KsefRole,
  insists: boolean,
): Promise<number | null> {
  const { companyId } = books;
  const result = await attempt(async () =>
    (await import('./arrivals')).fetchInto(books, nip, role, insists),
  );
  const { count = 0, problem = null, checkedAt = null } = result.ok ? result.value : {};
  const problems = result.ok ? [problem ?? []].flat() : result.problems;
  lastFetch.set({ companyId, checkedAt, problems });
  return problems.length > 0 && count === 0 ? null : count;
}

/** The main process asks KSeF only as often as it allows. Looking more often mends a lost connection. */
const LOOK_EVERY = 5 * 60_000;
/** The first page has the processor to itself for this long. */
const FIRST_LOOK = 1000;

/** Purchases arrive by themselves for as long as this is on screen. */
export function Fetching(): null {
  const books = useBooks();
  const { nip } = useSetup().company;
  const account = useKsefAccount();
  const source = account?.enabled ? `${account.environment} ${account.address}` : null;
  useEffect(() => {
    if (source === null) return undefined;
    const look = (): void => void fetchNow(books, nip, 'buyer', false);
    const [first, later] = [setTimeout(look, FIRST_LOOK), setInterval(look, LOOK_EVERY)];
    addEventListener('online', look);
    return () => {
      clearTimeout(first);
      clearInterval(later);
      removeEventListener('online', look);
    };
  }, [books, nip, source]);
  return null;
}
