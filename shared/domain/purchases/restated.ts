import { groupBy } from '#shared/core/collections';
import { sumOf } from '#shared/core/money';
import { sumTotals } from '../vat/calculator';
import { restatedHomeVat } from './home-vat';
import { assessesAnything, type PurchasePart, type UnissuedPurchase } from './purchase';

/** One for each rate and kind of cost. */
export function mergeParts(parts: readonly PurchasePart[]): PurchasePart[] {
  return [...groupBy(parts, ({ rate, category }) => `${rate} ${category}`).values()].flatMap(
    (own) => (own[0] ? [{ rate: own[0].rate, category: own[0].category, ...sumTotals(own) }] : []),
  );
}

/** The invoice with the amounts that its corrections leave it with. */
export function restated(
  invoice: UnissuedPurchase,
  corrections: readonly UnissuedPurchase[],
): UnissuedPurchase {
  const all = [invoice, ...corrections];
  const declarations = all.flatMap(({ customs }) => customs ?? []);
  return {
    ...invoice,
    parts: mergeParts(all.flatMap(({ parts }) => parts)),
    homeVat: restatedHomeVat(invoice, corrections),
    customs: invoice.customs && {
      ...invoice.customs,
      duty: sumOf(declarations, ({ duty }) => duty),
      base: sumOf(declarations, ({ base }) => base),
      vat: sumOf(declarations, ({ vat }) => vat),
    },
  };
}

/** The goods as customs know them: a correction that amends no declaration leaves them alone. */
export function declaredParts(
  invoice: UnissuedPurchase,
  corrections: readonly UnissuedPurchase[],
): readonly PurchasePart[] {
  return restated(
    invoice,
    corrections.filter(({ customs }) => assessesAnything(customs)),
  ).parts;
}
