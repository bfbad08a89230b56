/** What the inbox's buttons do. One thing runs at a time. */
import { useState } from 'react';
import { createQueue } from '#shared/core/queue';
import type { Problem } from '#shared/core/result';
import type { KsefRole } from '#shared/domain/ksef/exchange';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';
import { dropInto } from './arrivals';
import { fetchNow } from './fetching';

type Task = 'fetching' | 'reading' | 'booking';

interface InboxWork {
  readonly task: Task | null;
  readonly refused: readonly Problem[];
  readonly fetch: (role: KsefRole) => void;
  readonly drop: (files: readonly File[]) => void;
  /** Books those with no warning, as proposed: of the given ones, or else of all. */
  readonly book: (ids?: readonly string[]) => void;
}

export function useInboxWork(): InboxWork {
  const { t } = useWords();
  const books = useBooks();
  const { nip } = useSetup().company;
  const [inTurn] = useState(createQueue);
  const [task, setTask] = useState<Task | null>(null);
  const [refused, setRefused] = useState<readonly Problem[]>([]);
  function run(name: Task, work: () => Promise<void>): void {
    void inTurn(async () => {
      setTask(name);
      await work().catch(notifyFailure);
      setTask(null);
    });
  }
  async function book(chosen: readonly string[] | undefined): Promise<void> {
    const waiting = await books.query('waitingEInvoices', undefined);
    const wanted = new Set(chosen ?? waiting);
    const inputs = waiting.filter((id) => wanted.has(id)).map((id) => ({ id }));
    const results = await books.executeEach('bookEInvoice', inputs);
    const failures = results.flatMap((result) => (result.ok ? [] : result.problems));
    // What concerns one invoice shows in its row. Anything else, such as a missing series, is told.
    setRefused(failures.filter(({ warning, field }) => !warning && field === undefined));
    const count = results.filter(({ ok }) => ok).length;
    const left = wanted.size - count;
    notifyDone(
      t(left > 0 ? 'inbox.bookedSome' : 'inbox.bookedMany', { count, left: String(left) }),
    );
  }
  return {
    task,
    refused,
    fetch: (role) =>
      run('fetching', async () => {
        const count = await fetchNow(books, nip, role, true);
        if (count !== null) notifyDone(t('inbox.fetched', { count }));
      }),
    drop: (files) =>
      run('reading', async () => {
        const { count, known, refused: problems } = await dropInto(books, nip, files);
        setRefused(problems);
        if (count + known > 0)
          notifyDone(
            t(known > 0 ? 'inbox.dropped' : 'inbox.fetched', { count, known: String(known) }),
          );
      }),
    book: (ids) => run('booking', () => book(ids)),
  };
}
