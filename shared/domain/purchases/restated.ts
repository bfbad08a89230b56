import { groupBy } from '#shared/core/collections';
import { sumOf } from '#shared/core/money';
import { sumTotals } from '../vat/calculator';
import { assessesAnything, type PurchasePart, type UnissuedPurchase } from './purchase';

/** The invoice with the amounts that its corrections leave it with. */
export function restated(
  invoice: UnissuedPurchase,
  corrections: readonly UnissuedPurchase[],
): UnissuedPurchase {
  const all = [invoice, ...corrections];
  const groups = groupBy(
    all.flatMap(({ parts }) => parts),
    ({ rate, category }) => `${rate} ${category}`,
  );
  const declarations = all.flatMap(({ customs }) => customs ?? []);
  return {
    ...invoice,
    parts: [...groups.values()].flatMap((own) =>
      own[0] ? [{ ...own[0], ...sumTotals(own) }] : [],
    ),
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
