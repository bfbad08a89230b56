import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Id } from '#shared/core/ids';
import { attempt, type Result } from '#shared/core/result';
import type { OnlineSettings } from '#shared/domain/online/settings';
import { OUTSIDE_BOOKS } from '../../app/books/query-client';
import { host } from '../../app/host';

export function useOnlineSettings(): OnlineSettings | undefined {
  return useQuery({
    queryKey: ['onlineSettings'],
    meta: OUTSIDE_BOOKS,
    queryFn: () => host.readOnlineSettings(),
    throwOnError: false,
  }).data;
}

/** Fetches the recent tables once a day, so that they are there when the network is not. */
export function useDailyRates(companyId: Id, today: string): void {
  const isOn = useOnlineSettings()?.rates.enabled ?? false;
  useEffect(() => {
    // Being offline is usual. A form that needs a missing rate says so itself.
    if (isOn) host.updateRates(companyId).catch(() => undefined);
  }, [isOn, companyId, today]);
}

interface Errand<Value> {
  readonly isBusy: boolean;
  readonly result: Result<Value> | null;
  readonly run: (work: () => Promise<Value>) => void;
}

/** Slow work started by a button, whose result is shown beside it. */
export function useErrand<Value>(): Errand<Value> {
  const [state, setState] = useState<Result<Value> | 'busy' | null>(null);
  return {
    isBusy: state === 'busy',
    result: state === 'busy' ? null : state,
    run(work) {
      setState('busy');
      void attempt(work).then(setState);
    },
  };
}
