import type { ReactNode } from 'react';
import { useBooks } from '../../app/books/hooks';
import { onDemand } from '../../app/on-demand';
import { useSyncStatus } from './use-sync';

const StatusBar = onDemand(async () => (await import('./StatusBar')).StatusBar);

/** A firm that does not sync sees nothing, and loads nothing. */
export function SyncStatusBar(): ReactNode {
  const status = useSyncStatus(useBooks().companyId);
  return status ? <StatusBar status={status} /> : null;
}
