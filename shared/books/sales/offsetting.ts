import { sumOf } from '#shared/core/money';
import type { SaleHistory, SalesCorrection } from '#shared/domain/sales/invoice';
import { offsetAgainst } from '#shared/domain/settlements/open-items';
import type { Fact } from '#shared/formats/journal/change';
import { documentFact } from '../documents/documents';
import { allocationFact, balancesOfNew, readBalances } from '../settlements/allocations';
import type { Reader } from '../store/table';

/**
 * The facts of a correction. A reduction first lowers what is still unpaid on the same sales, and
 * the correction records how much, because only the rest is a refund.
 */
export async function offsetCorrection(
  reader: Reader,
  correction: SalesCorrection,
  sales: readonly SaleHistory[],
): Promise<Fact[]> {
  const ids = sales
    .flatMap(({ invoice, corrections }) => [invoice, ...corrections])
    .map(({ id }) => id);
  const unpaid = await readBalances(reader, ids);
  const offsets = (await balancesOfNew(reader, correction)).flatMap((item) =>
    offsetAgainst(item, unpaid),
  );
  const offsetAtIssue = sumOf(offsets, ({ amount, foreign }) => foreign ?? amount);
  return [documentFact({ ...correction, offsetAtIssue }), ...offsets.map(allocationFact)];
}
