/**
 * The one calculator behind the form, the books and every print. It rounds at two named steps:
 *
 * 1. A line's value is quantity × price × (1 − discount), rounded once.
 * 2. VAT is worked out from the sum of the values at each rate, and rounded once: added on top of
 *    net values, or taken out of gross ones (VAT Act, art. 106e ust. 1 pkt 14 and ust. 7).
 *
 * With the `lines` method, step 2 is done for each line and then summed (art. 106e ust. 10), so
 * three lines of 0,10 zł at 23% hold 0,06 zł of VAT, where their sum holds 0,07 zł.
 */
import { groupBy } from '#shared/core/collections';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import {
  add,
  apportion,
  negate,
  roundToAmount,
  subtract,
  sumOf,
  toDecimal,
  ZERO,
  type Amount,
} from '#shared/core/money';
import { compareRates, percentOf, type RateCode } from './rates';

export const PRICINGS = ['net', 'gross'] as const;
export const VAT_METHODS = ['total', 'lines'] as const;

export interface PricingRule {
  /** Whether prices and line values are net or gross. */
  readonly pricing: (typeof PRICINGS)[number];
  readonly vatMethod: (typeof VAT_METHODS)[number];
}

export interface PriceTerms {
  readonly quantity: DecimalText;
  readonly price: DecimalText;
  /** A percentage. A negative one is a surcharge. */
  readonly discount: DecimalText;
}

export interface ValuedLine {
  readonly rate: RateCode;
  readonly value: Amount;
}

export interface Totals {
  readonly net: Amount;
  readonly vat: Amount;
  readonly gross: Amount;
}

export interface RateTotal extends Totals {
  readonly rate: RateCode;
}

export function exactLineValue({ quantity, price, discount }: PriceTerms): Decimal {
  return new Decimal(quantity).times(price).times(new Decimal(100).minus(discount)).div(100);
}

export function lineValue(terms: PriceTerms): Amount {
  return roundToAmount(exactLineValue(terms));
}

export function fromNet(net: Amount, rate: RateCode): Totals {
  const vat = roundToAmount(toDecimal(net).times(percentOf(rate)).div(100));
  return { net, vat, gross: add(net, vat) };
}

export function fromGross(gross: Amount, rate: RateCode): Totals {
  const percent = percentOf(rate);
  const vat = roundToAmount(toDecimal(gross).times(percent).div(percent.plus(100)));
  return { net: subtract(gross, vat), vat, gross };
}

function fromValue(value: Amount, rate: RateCode, { pricing }: PricingRule): Totals {
  return pricing === 'net' ? fromNet(value, rate) : fromGross(value, rate);
}

export function sumTotals(parts: readonly Totals[]): Totals {
  return {
    net: sumOf(parts, (part) => part.net),
    vat: sumOf(parts, (part) => part.vat),
    gross: sumOf(parts, (part) => part.gross),
  };
}

function totalOfRate(lines: readonly ValuedLine[], rate: RateCode, rule: PricingRule): Totals {
  if (rule.vatMethod === 'lines') {
    return sumTotals(lines.map((line) => fromValue(line.value, rate, rule)));
  }
  const value = sumOf(lines, (line) => line.value);
  return fromValue(value, rate, rule);
}

export function totalsByRate(lines: readonly ValuedLine[], rule: PricingRule): RateTotal[] {
  return [...groupBy(lines, (line) => line.rate)]
    .map(([rate, group]) => ({ rate, ...totalOfRate(group, rate, rule) }))
    .sort((left, right) => compareRates(left.rate, right.rate));
}

/** Each line's own net, VAT and gross, shared out so that they add up to the totals by rate. */
export function totalsByLine<Line extends ValuedLine>(
  lines: readonly Line[],
  rule: PricingRule,
): (Line & Totals)[] {
  if (rule.vatMethod === 'lines') {
    return lines.map((line) => ({ ...line, ...fromValue(line.value, line.rate, rule) }));
  }
  const shares = new Map<RateCode, Amount[]>();
  for (const [rate, group] of groupBy(lines, (line) => line.rate)) {
    const values = group.map((line) => line.value);
    shares.set(rate, apportion(totalOfRate(group, rate, rule).vat, values));
  }
  return lines.map((line) => {
    const vat = shares.get(line.rate)?.shift() ?? ZERO;
    const net = rule.pricing === 'net' ? line.value : subtract(line.value, vat);
    return { ...line, net, vat, gross: add(net, vat) };
  });
}

export function negateTotals<Total extends Totals>(total: Total): Total {
  return { ...total, net: negate(total.net), vat: negate(total.vat), gross: negate(total.gross) };
}

export function mergeByRate(parts: readonly RateTotal[]): RateTotal[] {
  return [...groupBy(parts, (part) => part.rate)]
    .map(([rate, group]) => ({ rate, ...sumTotals(group) }))
    .sort((left, right) => compareRates(left.rate, right.rate));
}

/** What a correction does to each rate: after − before. Unchanged rates are left out. */
export function differenceByRate(
  before: readonly RateTotal[],
  after: readonly RateTotal[],
): RateTotal[] {
  return mergeByRate([...after, ...before.map(negateTotals)]).filter(
    ({ net, vat }) => net !== 0 || vat !== 0,
  );
}

/** The rate at which a gross amount holds this much VAT, if exactly one of the rates does. */
export function inferRate(gross: Amount, vat: Amount, rates: readonly RateCode[]): RateCode | null {
  const net = subtract(gross, vat);
  const fitting = rates.filter(
    (rate) => fromGross(gross, rate).vat === vat || fromNet(net, rate).vat === vat,
  );
  return fitting.length === 1 ? (fitting[0] ?? null) : null;
}
