import { useMutation } from '@tanstack/react-query';
import type { Id } from '#shared/core/ids';
import { unwrap, type Result } from '#shared/core/result';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';

export interface Decisions {
  readonly isBusy: boolean;
  resolve(conflictIds: readonly Id[], remedy: string): void;
  acknowledge(conflictId: Id, isAcknowledged: boolean): void;
}

export function useDecisions(): Decisions {
  const { t } = useWords();
  const books = useBooks();
  const { mutate, isPending } = useMutation({
    networkMode: 'always',
    mutationFn: (work: () => Promise<unknown>) => work(),
    onError: notifyFailure,
  });
  // The page itself says when changes are still on their way.
  const accepted = ['changes-on-their-way'];
  return {
    isBusy: isPending,
    resolve: (conflictIds, remedy) =>
      mutate(async () => {
        // One that is refused does not hold up the others.
        const results: Result<unknown>[] = [];
        for (const conflictId of conflictIds)
          results.push(
            await books.execute('resolveConflict', { conflictId, remedy }, { accepted }),
          );
        for (const result of results) unwrap(result);
        notifyDone(t('conflicts.resolved'));
      }),
    acknowledge: (conflictId, isAcknowledged) =>
      mutate(() =>
        books.execute('acknowledgeConflict', { conflictId, isAcknowledged }).then(unwrap),
      ),
  };
}
