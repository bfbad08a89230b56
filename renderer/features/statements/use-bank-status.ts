import type { DocumentEntry } from '#shared/books/documents/lists';
import { bankStatusOf } from '#shared/books/statements/status';
import type { Label } from '#shared/formats/report/model';
import { useAnswer } from '../../app/books/hooks';
import { useMay } from '../users/use-rights';

/** Null unless the document is a payment that waits, or once waited, to be explained. */
export function useBankStatus(entry: DocumentEntry | undefined): Label | null {
  const may = useMay();
  const standing = useAnswer(
    'bankStanding',
    entry?.kind.startsWith('payment') && may('view-money') ? { id: entry.id } : null,
  );
  if (!entry || !standing) return null;
  return bankStatusOf(entry, new Set(standing.waiting ? [standing.waiting.id] : []));
}
