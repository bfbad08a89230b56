/** However many discounts there are, together they cannot take more than the invoices hold. */
import { add, apportion, sumOf, ZERO, type Amount } from '#shared/core/money';
import { totalsByRate, type RateTotal } from '../vat/calculator';
import type { RateCode } from '../vat/rates';
import { latestOf, type SaleHistory, type UnissuedSale } from './invoice';

export interface GivenDiscount {
  readonly discount: SaleHistory;
  /** All the invoices that it lowers. */
  readonly sales: readonly SaleHistory[];
}

/** Compared in net or gross as the new discount is priced, which is what its size was set by. */
export function exceedsInvoices(
  discount: UnissuedSale,
  sales: readonly SaleHistory[],
  earlier: readonly GivenDiscount[],
): boolean {
  const chosen = new Set(sales.map(({ invoice }) => invoice.id));
  const at = (totals: readonly RateTotal[], rate: RateCode): Amount =>
    sumOf(totals, (total) => (total.rate === rate ? total[discount.pricing] : ZERO));
  const worth = (some: readonly SaleHistory[], rate: RateCode): Amount =>
    sumOf(some.map(latestOf), (sale) => at(totalsByRate(sale.lines, sale), rate));

  // An earlier discount fell on its invoices in proportion, and only the chosen ones' part counts.
  function shareOf(given: GivenDiscount, rate: RateCode): Amount {
    const shared = given.sales.filter(({ invoice }) => chosen.has(invoice.id));
    const others = given.sales.filter(({ invoice }) => !chosen.has(invoice.id));
    const whole = at(latestOf(given.discount).wholeTotals, rate);
    return apportion(whole, [worth(shared, rate), worth(others, rate)])[0] ?? ZERO;
  }

  return discount.wholeTotals.some(({ rate }) => {
    const left = add(
      worth(sales, rate),
      sumOf(earlier, (given) => shareOf(given, rate)),
    );
    return add(left, at(discount.wholeTotals, rate)) < 0;
  });
}
