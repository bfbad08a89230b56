import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import type { Setup } from '#shared/books/company/queries';
import type { QueryInput, QueryName, QueryOutput } from '#shared/books/queries';
import { invariant } from '#shared/core/result';
import type { Base64 } from '#shared/host';
import { host } from '../host';
import type { Connection } from './connection';

export const ConnectionContext = createContext<Connection | null>(null);
export const SetupContext = createContext<Setup | null>(null);

export function useBooks(): Connection {
  const connection = use(ConnectionContext);
  invariant(connection, 'pages are shown only while books are open');
  return connection;
}

export function useSetup(): Setup {
  const setup = use(SetupContext);
  invariant(setup, 'pages are shown only once the company is known');
  return setup;
}

/**
 * A live answer: undefined at first, and the previous one while the next is on its way, which
 * `isFresh` tells apart. A null input asks nothing.
 */
export function useFreshAnswer<Name extends QueryName>(
  name: Name,
  input: QueryInput<Name> | null,
): { answer: QueryOutput<Name> | undefined; isFresh: boolean } {
  const books = useBooks();
  const { data, isPlaceholderData } = useQuery({
    queryKey: [name, input],
    queryFn: async () => ({ answer: await books.query(name, input as QueryInput<Name>) }),
    enabled: input !== null,
    placeholderData: keepPreviousData,
  });
  if (input === null) return { answer: undefined, isFresh: true };
  return { answer: data?.answer, isFresh: data !== undefined && !isPlaceholderData };
}

export function useAnswer<Name extends QueryName>(
  name: Name,
  input: QueryInput<Name> | null,
): QueryOutput<Name> | undefined {
  return useFreshAnswer(name, input).answer;
}

export function imageUrl(content: Base64): string {
  return `data:image/${content.startsWith('/9j/') ? 'jpeg' : 'png'};base64,${content}`;
}

export function useLogoUrl(hash: string | null): string | null {
  const { companyId } = useBooks();
  const { data } = useQuery({
    queryKey: ['attachment', hash],
    queryFn: () => (hash ? host.readAttachment(companyId, hash) : null),
    throwOnError: false,
  });
  return data ? imageUrl(data) : null;
}
