/**
 * 20 000 containers by machine at 0,025 and 500 by hand at 0,01, with a deposit of 0,10, make three
 * invoice lines: 2 050,00, 500,00 and 5,00. Each line is rounded once and then shared out among the
 * rows of the breakdown, so the breakdown always adds up to the invoice.
 */
import { groupBy } from '#shared/core/collections';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { apportion, hundredths, roundToAmount, ZERO, type Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import { compareExactly, compareText } from '#shared/core/text';
import { missingRate, rateFor, type ContainerRate } from './rates';
import { CHANNELS, type Channel, type ContainerReturn } from './return';

export interface ChargeLine {
  /** The deposit, or the handling fee of one channel. */
  readonly charge: 'deposit' | Channel;
  readonly count: number;
  readonly price: DecimalText;
  readonly value: Amount;
}

interface Group extends Pick<
  ContainerReturn,
  'site' | 'channel' | 'source' | 'material' | 'count'
> {
  readonly depositRate: DecimalText;
  readonly feeRate: DecimalText;
}

export interface BreakdownRow extends Group {
  readonly deposit: Amount;
  readonly fee: Amount;
}

export interface Calculation {
  readonly lines: readonly ChargeLine[];
  readonly rows: readonly BreakdownRow[];
}

export function countOf(parts: readonly { readonly count: number }[]): number {
  return parts.reduce((sum, { count }) => sum + count, 0);
}

function groupsOf(records: readonly ContainerReturn[], rates: readonly ContainerRate[]): Group[] {
  const rated = records.flatMap((record): Group[] => {
    const { site, channel, source, material, count } = record;
    const rate = rateFor(rates, record);
    return rate
      ? [{ site, channel, source, material, count, depositRate: rate.deposit, feeRate: rate.fee }]
      : [];
  });
  const keyOf = ({ site, channel, source, material, depositRate, feeRate }: Group): string =>
    [site, channel, source, material, depositRate, feeRate].join('\n');
  return [...groupBy(rated, keyOf)]
    .sort(([left], [right]) => compareText(left, right) || compareExactly(left, right))
    .flatMap(([, same]) => (same[0] ? [{ ...same[0], count: countOf(same) }] : []));
}

/** A line for each price, with each group's share of it. */
function linesOf(
  charge: ChargeLine['charge'],
  groups: readonly Group[],
): { line: ChargeLine; shares: [Group, Amount][] }[] {
  const byPrice = groupBy(groups, (group) =>
    charge === 'deposit' ? group.depositRate : group.feeRate,
  );
  return [...byPrice]
    .filter(([price]) => price !== '0')
    .sort(([left], [right]) => new Decimal(left).comparedTo(right))
    .map(([price, own]) => {
      const count = countOf(own);
      const value = roundToAmount(new Decimal(price).times(count));
      const shares = apportion(
        value,
        own.map((group) => hundredths(group.count)),
      );
      return {
        line: { charge, count, price, value },
        shares: own.map((group, index) => [group, shares[index] ?? ZERO]),
      };
    });
}

/** Returns that have no rate are left out, and named in `problems`. */
export function calculate(
  records: readonly ContainerReturn[],
  rates: readonly ContainerRate[],
): Calculation & { readonly problems: readonly Problem[] } {
  const accepted = records.filter(({ rejected }) => !rejected);
  const groups = groupsOf(accepted, rates);
  const deposits = linesOf('deposit', groups);
  const fees = CHANNELS.flatMap((channel) =>
    linesOf(
      channel,
      groups.filter((group) => group.channel === channel),
    ),
  );
  const depositOf = new Map(deposits.flatMap(({ shares }) => shares));
  const feeOf = new Map(fees.flatMap(({ shares }) => shares));
  const unrated = accepted
    .filter((record) => !rateFor(rates, record))
    .sort((left, right) => compareExactly(left.arrivedAt, right.arrivedAt));
  return {
    lines: [...deposits, ...fees].map(({ line }) => line),
    rows: groups.map((group) => ({
      ...group,
      deposit: depositOf.get(group) ?? ZERO,
      fee: feeOf.get(group) ?? ZERO,
    })),
    problems: [...groupBy(unrated, ({ material, channel }) => material + channel).values()].flatMap(
      ([first]) => (first ? [missingRate(first)] : []),
    ),
  };
}
