import type { Id } from '#shared/core/ids';
import type { SyncStatus } from '#shared/hosts/sync';
import { host } from '../../app/host';
import { useHostState } from '../../app/news';

/** Null for a company that does not sync, and undefined at first. */
export function useSyncStatus(companyId: Id): SyncStatus | null | undefined {
  return useHostState('sync', ['sync', companyId], () => host.readSyncStatus(companyId));
}
