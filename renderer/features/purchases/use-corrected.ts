import type { Id } from '#shared/core/ids';
import type { Purchase } from '#shared/domain/purchases/purchase';
import { useAnswer } from '../../app/books/hooks';

/** The invoice being corrected and then its corrections so far. Empty on any other purchase. */
export function useCorrected(id: Id | undefined): readonly Purchase[] {
  return useAnswer('purchaseWithCorrections', id ? { id } : null) ?? [];
}
