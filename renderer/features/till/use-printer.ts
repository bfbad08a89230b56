import { useEffect, useState } from 'react';
import type { Id } from '#shared/core/ids';
import { problemsOf } from '#shared/core/result';
import type { PrinterStatus } from '#shared/domain/devices/status';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import type { Counter } from './counter/counter';

/** In milliseconds, from one answer to the next question. */
const INTERVAL = { ready: 5000, trouble: 1500 };

/**
 * Watches the printer, and settles what is in doubt: on opening, and then until the printer tells.
 * Undefined until its first answer.
 */
export function usePrinter(counter: Counter, tillId: Id): PrinterStatus | undefined {
  const { companyId } = useBooks();
  const [status, setStatus] = useState<PrinterStatus>();
  useEffect(() => {
    let isWanted = true;
    let isSettled = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const has = (state: string): boolean =>
      counter.get().outgoing.some((print) => print.state === state);

    async function read(): Promise<PrinterStatus | undefined> {
      try {
        return await host.readPrinterStatus(companyId, tillId);
      } catch (error) {
        const [problem] = problemsOf(error);
        return problem && { name: 'trouble', problem };
      }
    }

    async function watch(): Promise<void> {
      if (!isSettled || has('unknown') || has('ask-cashier')) await counter.settle();
      isSettled = true;
      // A question would stand in the way of a receipt that is about to start.
      const isPaying = has('printing') || counter.get().prompt === 'payment';
      const answer = isPaying || !isWanted ? undefined : await read();
      if (!isWanted) return;
      if (answer) setStatus(answer);
      const isCalm = answer?.name === 'ready' && !has('unknown');
      timer = setTimeout(() => void watch(), isCalm ? INTERVAL.ready : INTERVAL.trouble);
    }

    void watch();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [companyId, counter, tillId]);
  return status;
}
