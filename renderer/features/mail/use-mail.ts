import { useQuery } from '@tanstack/react-query';
import type { Id } from '#shared/core/ids';
import type { Mail } from '#shared/domain/mail/mail';
import type { Host } from '#shared/host';
import { useBooks } from '../../app/books/hooks';
import { OUTSIDE_BOOKS, queryClient } from '../../app/books/query-client';
import { host } from '../../app/host';

export type SavedAccount = Awaited<ReturnType<Host['readMailAccount']>>;

const POLLING_INTERVAL = 1000;

export function useMailAccount(): SavedAccount | undefined {
  const { companyId } = useBooks();
  return useQuery({
    queryKey: ['mailAccount', companyId],
    meta: OUTSIDE_BOOKS,
    queryFn: () => host.readMailAccount(companyId),
  }).data;
}

/** A document's mails, or else the queue. It is watched only while something is on its way. */
export function useMails(documentId: Id | null): Mail[] | undefined {
  const { companyId } = useBooks();
  return useQuery({
    queryKey: ['mail', companyId, documentId],
    meta: OUTSIDE_BOOKS,
    queryFn: () => host.listMail(companyId, documentId),
    refetchInterval: ({ state: { data } }) =>
      data?.some(({ state }) => state === 'waiting' || state === 'sending')
        ? POLLING_INTERVAL
        : false,
    gcTime: 0,
    throwOnError: false,
  }).data;
}

export function refreshMails(): void {
  void queryClient.invalidateQueries({ queryKey: ['mail'] });
}
