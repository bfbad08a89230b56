/** Sends this desk's invoices by itself while the company is open, and tries again ever less often. */
import { useEffect } from 'react';
import { sendToKsef } from '#shared/books/ksef-outbox/sending';
import { createQueue } from '#shared/core/queue';
import { problemsOf, type Problem } from '#shared/core/result';
import type { Connection } from '../../app/books/connection';
import { useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { observable, useObserved } from '../../app/observable';
import { useKsefAccount } from '../ksef-account/use-account';

interface SenderState {
  readonly isBusy: boolean;
  /** Runs in a row that left something unsent. */
  readonly failures: number;
  readonly problem: Problem | null;
}

const IDLE: SenderState = { isBusy: false, failures: 0, problem: null };
/** In seconds. The last is kept to. */
const PAUSES = [5, 15, 30, 60, 120, 300];
/** In milliseconds: the invoice's own page is drawn first, and a run of invoices goes together. */
const FIRST_PAUSE = 300;

export const senderState = observable(IDLE);
const inTurn = createQueue();

export function sendNow(books: Connection): Promise<void> {
  return inTurn(async () => {
    senderState.set({ ...senderState.get(), isBusy: true });
    const { isUnfinished, problem } = await sendToKsef({
      books,
      host,
      companyId: books.companyId,
    }).catch((error: unknown) => ({ isUnfinished: true, problem: problemsOf(error)[0] ?? null }));
    const failures = senderState.get().failures + 1;
    senderState.set(isUnfinished ? { isBusy: false, failures, problem } : IDLE);
  });
}

/** `waiting` changes whenever what there is to send does. */
export function useSender(waiting: string): void {
  const books = useBooks();
  const account = useKsefAccount();
  const { failures } = useObserved(senderState);
  useEffect(() => () => senderState.set(IDLE), [books]);
  useEffect(() => {
    if (!account) return undefined;
    const send = (): void => void sendNow(books);
    const timer = setTimeout(send, waiting === '' ? 0 : FIRST_PAUSE);
    window.addEventListener('online', send);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('online', send);
    };
  }, [books, account, waiting]);
  useEffect(() => {
    if (failures === 0) return undefined;
    const seconds = PAUSES[Math.min(failures, PAUSES.length) - 1] ?? 0;
    const timer = setTimeout(() => void sendNow(books), seconds * 1000);
    return () => clearTimeout(timer);
  }, [books, failures]);
}
