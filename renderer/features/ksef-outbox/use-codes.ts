import { useQuery } from '@tanstack/react-query';
import { readKsefCodes, type KsefCodes } from '#shared/books/ksef-outbox/codes';
import type { Id } from '#shared/core/ids';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';

export function useKsefCodes(id: Id): KsefCodes | null {
  const { companyId, query } = useBooks();
  const { data } = useQuery({
    queryKey: ['ksefCodes', id],
    queryFn: () => readKsefCodes({ companyId, query, host }, id),
    gcTime: 0,
    throwOnError: false,
  });
  return data ?? null;
}
