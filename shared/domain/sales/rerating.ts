/**
 * A final invoice in a currency that was corrected to another VAT rate keeps its advances. What
 * they paid stays at the exchange rates of their days (VAT Act, art. 31b ust. 1), both where its old
 * tax is taken back and where it is taxed anew. Only the rest is at the final invoice's rates.
 */
import { add, subtract, ZERO, type Amount } from '#shared/core/money';
import { toHome, totalInHome } from '../currencies/exchange';
import {
  differenceByRate,
  mergeByRate,
  negateTotals,
  sumTotals,
  type RateTotal,
} from '../vat/calculator';
import { DEPOSIT } from '../vat/rates';
import { splitAdvance, totalsOfParts } from './advances';
import type { UnissuedSale } from './invoice';

/** The sale's totals in PLN, and what the advances' own rates add to its revenue. */
export function reratedInHome(sale: UnissuedSale): { totals: RateTotal[]; revenue: Amount } {
  const { rerated = [], wholeTotals, exchange, pricing } = sale;
  let unpaid = mergeByRate([...wholeTotals, ...totalsOfParts(rerated)]).filter(
    ({ rate, gross }) => rate !== DEPOSIT && gross !== 0,
  );
  const totals: RateTotal[] = [];
  let revenue = ZERO;
  for (const { totals: old, exchange: own = exchange } of rerated) {
    const anew = splitAdvance(sumTotals(old).gross, unpaid);
    const inHome = (total: RateTotal): RateTotal => totalInHome(total, own, 'gross');
    totals.push(...old.map(inHome).map(negateTotals), ...anew.map(inHome));
    const freed = subtract(sumTotals(anew).net, sumTotals(old).net);
    revenue = add(
      revenue,
      subtract(toHome(freed, own?.incomeTax), toHome(freed, exchange?.incomeTax)),
    );
    unpaid = differenceByRate(anew, unpaid);
  }
  const rest = unpaid.map((total) => totalInHome(total, exchange, pricing));
  return { totals: mergeByRate([...totals, ...rest]), revenue };
}
