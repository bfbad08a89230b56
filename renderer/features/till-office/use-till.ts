import { useMemo } from 'react';
import type { TillStatus } from '#shared/books/till/queries';
import type { TillAccess } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { host } from '../../app/host';
import { i18n } from '../../app/i18n';
import { notifyDone } from '../../app/notices';

export interface TillFormProps {
  readonly tillId: Id;
  /** Called with the outcome, or with null if the user cancels. */
  readonly onClose: (outcome: Outcome | null) => void;
}

export function useTillAccess(tillId: Id): TillAccess {
  const books = useBooks();
  return useMemo(() => {
    const { execute, query, companyId } = books;
    return { execute, query, host, companyId, tillId };
  }, [books, tillId]);
}

export function useTillStatus(tillId: Id): TillStatus | undefined {
  return useAnswer('tills', undefined)?.tills.find(({ till }) => till.id === tillId);
}

/** Those that this desk can work at. */
export function useOwnTills(): TillStatus[] | undefined {
  return useAnswer('tills', undefined)?.tills.filter(({ isOwn, till }) => isOwn && !till.archived);
}

export function announcing(onClose: TillFormProps['onClose']): TillFormProps['onClose'] {
  return (outcome) => {
    if (outcome) notifyDone(i18n.t('tillOffice.saved', { number: outcome.number ?? '' }));
    onClose(outcome);
  };
}
