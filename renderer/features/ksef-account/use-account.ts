import type { KsefAccount } from '#shared/domain/ksef/exchange';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { useHostState } from '../../app/news';

export function useKsefAccount(): KsefAccount | undefined {
  const { companyId } = useBooks();
  return useHostState('ksef', ['ksefAccount', companyId], () => host.readKsefAccount(companyId));
}
