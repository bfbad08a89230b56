import { useQuery } from '@tanstack/react-query';
import type { Id } from '#shared/core/ids';
import type { TillDevices } from '#shared/domain/devices/settings';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { useBooks } from '../../app/books/hooks';
import { OUTSIDE_BOOKS } from '../../app/books/query-client';
import { host } from '../../app/host';
import { useHostState, useNews } from '../../app/news';

/** In milliseconds. A receipt waits for a question in progress, so a sound printer is asked seldom. */
const WHILE_READY = 30_000;
const WHILE_IN_TROUBLE = 4000;

export function useTillDevices(tillId: Id): TillDevices | undefined {
  const { companyId } = useBooks();
  return useHostState('devices', ['tillDevices', companyId, tillId], () =>
    host.readTillDevices(companyId, tillId),
  );
}

/** Undefined until the printer has been asked. Showing it keeps the link open. */
export function usePrinterStatus(tillId: Id): PrinterStatus | undefined {
  const { companyId } = useBooks();
  const { data, refetch } = useQuery({
    queryKey: ['printerStatus', companyId, tillId],
    queryFn: () => host.readPrinterStatus(companyId, tillId),
    refetchInterval: ({ state }) =>
      state.data?.name === 'trouble' ? WHILE_IN_TROUBLE : WHILE_READY,
    meta: OUTSIDE_BOOKS,
    gcTime: 0,
    throwOnError: false,
  });
  useNews('devices', () => void refetch());
  return data;
}
