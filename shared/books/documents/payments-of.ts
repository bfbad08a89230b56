import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import type { Payment } from '#shared/domain/money/payment';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { standingAllocations } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { documents } from './documents';
import { standings } from './standing';

/** The payments that now settle any of these documents. */
export async function readPaymentsOf(reader: Reader, ids: readonly Id[]): Promise<Payment[]> {
  const sides = (await reader.getMany(standings, ids))
    .flatMap((standing) => standingAllocations(standing?.allocations ?? []))
    .flatMap(({ debitItemId, creditItemId }) => [debitItemId, creditItemId].map(documentIdOf));
  const others = [...new Set(sides)].filter((id) => !ids.includes(id));
  return (await reader.getMany(documents, others))
    .filter(isPresent)
    .flatMap(({ document }) => ('moneyAccount' in document ? [document] : []));
}
