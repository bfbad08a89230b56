/**
 * An advance is paid gross, so its VAT is taken out of it (VAT Act, art. 106f), and it is shared
 * among the order's rates in proportion to what is still unpaid at each. The final invoice charges
 * the order less the advances, rate by rate, so together they always equal the order.
 * On 6 150,00 zł, advances of 1 000,00 and 3 000,00 leave 1 747,97 + 402,03 of VAT.
 */
import { groupBy } from '#shared/core/collections';
import {
  add,
  apportion,
  negate,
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
  negateTotals,
  sumTotals,
  type RateTotal,
} from '../vat/calculator';
import { DEPOSIT, MARGIN, type RateCode } from '../vat/rates';
import { latestOf, type AdvancePart, type SaleHistory, type TaxedMargin } from './invoice';

export function totalsOfParts(parts: readonly AdvancePart[]): RateTotal[] {
  return parts.flatMap((part) => part.totals);
}

export function grossAt(totals: readonly RateTotal[], rate: RateCode): Amount {
  return sumOf(totals, (total) => (total.rate === rate ? total.gross : hundredths(0)));
}

export function portion(amount: Amount, part: Amount, whole: Amount): Amount {
  if (part === whole || whole === 0) return amount;
  return roundToAmount(toDecimal(amount).times(part).div(whole));
}

/**
 * What advances can still be taken for: the order less its advances and less what its final invoices
 * have billed. Deposits are no payment for the goods, so they wait.
 */
export function leftOfOrder(
  order: readonly RateTotal[],
  advanced: readonly RateTotal[],
  finals: readonly SaleHistory[] = [],
): RateTotal[] {
  const left = differenceByRate(advanced, order).filter(({ rate }) => rate !== DEPOSIT);
  // A final invoice may also bill what was never ordered.
  const billed = mergeByRate(finals.flatMap((final) => latestOf(final).wholeTotals)).flatMap(
    (total) => {
      const room = left.find(({ rate }) => rate === total.rate);
      if (!room || room.gross <= 0 || total.gross <= 0) return [];
      return [total.gross < room.gross ? total : room];
    },
  );
  return differenceByRate(billed, left);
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

function partOfMargin({ paid, taxed }: TaxedMargin, part: Amount, whole: Amount): TaxedMargin {
  return {
    paid: portion(paid, part, whole),
    taxed: taxed.map(({ rate, ...total }) => {
      const [net, vat] = [portion(total.net, part, whole), portion(total.vat, part, whole)];
      return { rate, net, vat, gross: add(net, vat) };
    }),
  };
}

function identityOf({ advance, exchange }: AdvancePart): Pick<AdvancePart, 'advance' | 'exchange'> {
  return { advance, ...(exchange && { exchange }) };
}

/** The part of an advance that the given totals are. */
function partOf(available: AdvancePart, totals: readonly RateTotal[]): AdvancePart {
  const { booked, margin } = available;
  const [taken, all] = [sumTotals(totals), sumTotals(available.totals)];
  return {
    ...identityOf(available),
    totals,
    booked: taken.gross === all.gross ? booked : portion(booked, taken.net, all.net),
    ...(margin && {
      margin: partOfMargin(margin, grossAt(totals, MARGIN), grossAt(available.totals, MARGIN)),
    }),
  };
}

function deductOne(available: AdvancePart, unpaid: readonly RateTotal[]): AdvancePart {
  const totals = available.totals.flatMap((left) => {
    const owed = unpaid.find(({ rate }) => rate === left.rate);
    if (!owed || owed.gross <= 0 || left.gross <= 0) return [];
    return [left.gross <= owed.gross ? left : takeFrom(owed, smaller(left.gross, owed.gross))];
  });
  return partOf(available, totals);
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

/** Takes advances at their own rates, whatever the delivery's are, up to a gross amount. */
export function deductUpTo(gross: Amount, available: readonly AdvancePart[]): AdvancePart[] {
  const deductions: AdvancePart[] = [];
  for (const advance of available) {
    const room = subtract(gross, sumTotals(totalsOfParts(deductions)).gross);
    const taken = smaller(room, sumTotals(advance.totals).gross);
    if (taken > 0) deductions.push(partOf(advance, splitAdvance(taken, advance.totals)));
  }
  return deductions;
}

function sumOfMargins(margins: readonly TaxedMargin[]): Pick<AdvancePart, 'margin'> {
  if (margins.length === 0) return {};
  const paid = sumOf(margins, (margin) => margin.paid);
  return { margin: { paid, taxed: mergeByRate(margins.flatMap(({ taxed }) => taxed)) } };
}

/** One part for each advance. */
export function mergeParts(parts: readonly AdvancePart[]): AdvancePart[] {
  return [...groupBy(parts, ({ advance }) => advance.id).values()].flatMap((own) =>
    own[0]
      ? [
          {
            ...identityOf(own[0]),
            totals: mergeByRate(totalsOfParts(own)),
            booked: sumOf(own, ({ booked }) => booked),
            ...sumOfMargins(own.flatMap(({ margin }) => margin ?? [])),
          },
        ]
      : [],
  );
}

/** What is left of an advance after the given deductions, of which only its own count. */
export function leftOfAdvance(whole: AdvancePart, deductions: readonly AdvancePart[]): AdvancePart {
  const own = deductions.filter(({ advance }) => advance.id === whole.advance.id);
  const takenBack = own.flatMap(({ margin }) =>
    margin ? [{ paid: negate(margin.paid), taxed: margin.taxed.map(negateTotals) }] : [],
  );
  return {
    ...sumOfMargins(whole.margin ? [whole.margin, ...takenBack] : []),
    ...identityOf(whole),
    totals: differenceByRate(totalsOfParts(own), whole.totals),
    booked: subtract(
      whole.booked,
      sumOf(own, ({ booked }) => booked),
    ),
  };
}
