/** Discounts do not change the invoices that they lower, so a further one has to look them up. */
import { unwrap } from '#shared/core/result';
import type { GivenDiscount } from '#shared/domain/sales/discount-room';
import type { SaleHistory, SalesDocument } from '#shared/domain/sales/invoice';
import { readFollowers } from '../documents/followers';
import type { Reader } from '../store/table';
import { findSaleHistories, findSaleHistory } from './history';

/** The invoices that a discount lowers. Any other sale has none. */
export async function readDiscounted(reader: Reader, sale: SalesDocument): Promise<SaleHistory[]> {
  if (sale.kind !== 'sales-correction' || sale.form !== 'discount') return [];
  const ids = sale.corrects.map(({ id }) => id);
  return unwrap(await findSaleHistories(reader, ids, ''));
}

export async function readDiscountsOn(
  reader: Reader,
  sales: readonly SaleHistory[],
): Promise<GivenDiscount[]> {
  const given = new Map<string, GivenDiscount>();
  for (const { invoice } of sales) {
    for (const one of await readFollowers(reader, invoice.id)) {
      if (one.kind !== 'sales-correction' || one.rootId !== null || given.has(one.id)) continue;
      given.set(one.id, {
        discount: unwrap(await findSaleHistory(reader, one.id)),
        sales: await readDiscounted(reader, one),
      });
    }
  }
  return [...given.values()];
}
