/**
 * A Polish supplier's invoice in a currency shows its VAT in PLN, and that is the amount to deduct
 * (VAT Act, art. 86 ust. 2 pkt 1), whatever rate the buyer would have used.
 */
import { add, roundToAmount, subtract, toDecimal, ZERO, type Amount } from '#shared/core/money';
import { totalInHome } from '../currencies/exchange';
import { sumTotals, type RateTotal } from '../vat/calculator';
import type { RateCode } from '../vat/rates';
import type { InvoicedVat, UnissuedPurchase } from './purchase';

function typedHomeVat(
  { homeVat }: Pick<UnissuedPurchase, 'homeVat'>,
  rate: RateCode,
): Amount | undefined {
  return homeVat.find((one) => one.rate === rate)?.vat;
}

function totalAt(rate: RateCode, documents: readonly UnissuedPurchase[]): RateTotal {
  const totals = documents.flatMap((document) => document.totals);
  return { rate, ...sumTotals(totals.filter((total) => total.rate === rate)) };
}

function convertedVat(purchase: UnissuedPurchase, rate: RateCode): Amount {
  return totalInHome(totalAt(rate, [purchase]), purchase.exchange, purchase.pricing).vat;
}

/** A correction with no amount of its own changes a typed one in proportion. */
export function restatedHomeVat(
  invoice: UnissuedPurchase,
  corrections: readonly UnissuedPurchase[],
): InvoicedVat[] {
  const all = [invoice, ...corrections];
  const rates = new Set(all.flatMap(({ homeVat }) => homeVat.map(({ rate }) => rate)));
  return [...rates].map((rate) => {
    let vat: Amount | undefined;
    for (const [index, document] of all.entries()) {
      const before = totalAt(rate, all.slice(0, index));
      const typed = typedHomeVat(document, rate);
      if (typed !== undefined) {
        vat = add(vat ?? totalInHome(before, invoice.exchange, invoice.pricing).vat, typed);
      } else if (vat !== undefined) {
        const after = totalAt(rate, all.slice(0, index + 1));
        vat =
          before.vat === 0
            ? add(vat, convertedVat(document, rate))
            : roundToAmount(toDecimal(vat).times(after.vat).div(before.vat));
      }
    }
    return { rate, vat: vat ?? ZERO };
  });
}

/** What it would be if none were typed. For a correction, `earlier` is its invoice and the rest. */
export function usualHomeVat(
  purchase: UnissuedPurchase,
  rate: RateCode,
  [invoice, ...corrections]: readonly UnissuedPurchase[] = [],
): Amount {
  const [before, after] = [corrections, [...corrections, { ...purchase, homeVat: [] }]].map(
    (made) => invoice && typedHomeVat({ homeVat: restatedHomeVat(invoice, made) }, rate),
  );
  return before === undefined || after === undefined
    ? convertedVat(purchase, rate)
    : subtract(after, before);
}
