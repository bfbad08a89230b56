/**
 * An advance is paid gross, so its VAT is taken out of it (VAT Act, art. 106f), and it is shared
 * among the order's rates in proportion to what is still unpaid at each. The final invoice charges
 * the order less the advances, rate by rate, so together they always equal the order.
 * On 6 150,00 zł, advances of 1 000,00 and 3 000,00 leave 1 747,97 + 402,03 of VAT.
 */
import { groupBy } from '#shared/core/collections';
import {
  apportion,
  hundredths,
  roundToAmount,
  smaller,
  subtract,
  sumOf,
  toDecimal,
  type Amount,
} from '#shared/core/money';
import {
  differenceByRate,
  fromGross,
  mergeByRate,
  sumTotals,
  type RateTotal,
} from '../vat/calculator';
import { DEPOSIT } from '../vat/rates';
import type { AdvancePart } from './invoice';

export function totalsOfParts(parts: readonly AdvancePart[]): RateTotal[] {
  return parts.flatMap((part) => part.totals);
}

/** What advances can still be taken for. Deposits are no payment for the goods, so they wait. */
export function leftOfOrder(
  order: readonly RateTotal[],
  advanced: readonly RateTotal[],
): RateTotal[] {
  return differenceByRate(advanced, order).filter(({ rate }) => rate !== DEPOSIT);
}

/** Taking all that is left takes its very net and VAT, which is what leaves no stray grosz. */
function takeFrom(left: RateTotal, gross: Amount): RateTotal {
  return gross === left.gross ? left : { rate: left.rate, ...fromGross(gross, left.rate) };
}

export function splitAdvance(gross: Amount, left: readonly RateTotal[]): RateTotal[] {
  const open = left.filter((total) => total.gross > 0);
  const shares = apportion(
    gross,
    open.map((total) => total.gross),
  );
  return open
    .map((total, index) => takeFrom(total, shares[index] ?? hundredths(0)))
    .filter((total) => total.gross !== 0);
}

function deductOne(available: AdvancePart, unpaid: readonly RateTotal[]): AdvancePart {
  const totals = available.totals.flatMap((left) => {
    const owed = unpaid.find(({ rate }) => rate === left.rate);
    if (!owed || owed.gross <= 0 || left.gross <= 0) return [];
    return [left.gross <= owed.gross ? left : takeFrom(owed, smaller(left.gross, owed.gross))];
  });
  const [taken, all] = [sumTotals(totals), sumTotals(available.totals)];
  const isWhole = taken.gross === all.gross || all.net === 0;
  const booked = isWhole
    ? available.booked
    : roundToAmount(toDecimal(available.booked).times(taken.net).div(all.net));
  return { advance: available.advance, totals, booked };
}

/** Takes each advance off in turn, as far as the delivery goes at its rates. The rest stays open. */
export function deductAdvances(
  delivered: readonly RateTotal[],
  available: readonly AdvancePart[],
): AdvancePart[] {
  const deductions: AdvancePart[] = [];
  for (const advance of available) {
    const deduction = deductOne(advance, differenceByRate(totalsOfParts(deductions), delivered));
    if (deduction.totals.length > 0) deductions.push(deduction);
  }
  return deductions;
}

/** One part for each advance. */
export function mergeParts(parts: readonly AdvancePart[]): AdvancePart[] {
  return [...groupBy(parts, ({ advance }) => advance.id).values()].flatMap((own) =>
    own[0]
      ? [
          {
            advance: own[0].advance,
            totals: mergeByRate(totalsOfParts(own)),
            booked: sumOf(own, ({ booked }) => booked),
          },
        ]
      : [],
  );
}

/** What is left of an advance after the given deductions, of which only its own count. */
export function leftOfAdvance(whole: AdvancePart, deductions: readonly AdvancePart[]): AdvancePart {
  const own = deductions.filter(({ advance }) => advance.id === whole.advance.id);
  return {
    advance: whole.advance,
    totals: differenceByRate(totalsOfParts(own), whole.totals),
    booked: subtract(
      whole.booked,
      sumOf(own, ({ booked }) => booked),
    ),
  };
}
