/**
 * Interest is what is overdue × the yearly rate × days / 365, from the day after the due date to
 * the day of payment, split wherever the debt or the rate changes. 10 000,00 zł due on 20 February
 * 2026 and paid on 15 March bears 31,23 zł for 12 days at 9,50% and 27,88 zł for 11 at 9,25%.
 */
import { addDays, daysBetween, earlierOf, laterOf } from '#shared/core/dates';
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { add, negate, roundToAmount, smaller, sumOf, toDecimal, ZERO } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import { workingDayFrom } from '../calendar/working-days';
import { rateChanges, rateOn, type InterestTerms, type RateTable } from './interest-rates';

const DAYS_A_YEAR = 365;

export interface DatedAmount {
  readonly date: CalendarDate;
  readonly amount: Amount;
}

export interface InterestPeriod extends ClosedPeriod {
  /** What was overdue on each of its days. */
  readonly base: Amount;
  readonly rate: DecimalText;
  readonly interest: Amount;
}

export interface DebtHistory {
  /** What fell due, and when. */
  readonly dues: readonly DatedAmount[];
  readonly payments: readonly DatedAmount[];
  /** What earlier notes have charged on it. */
  readonly charged: readonly InterestPeriod[];
}

export function daysOf({ from, to }: ClosedPeriod): number {
  return daysBetween(from, to) + 1;
}

/** A due date on a Saturday or a day of rest moves to the next working day (Civil Code, art. 115). */
export function firstDayOfDelay(due: CalendarDate): CalendarDate {
  return addDays(workingDayFrom(due), 1);
}

/** By how much the amount that still bears interest changes, and from which day. */
function stepsOf({ dues, payments, charged }: DebtHistory): DatedAmount[] {
  return [
    ...dues.map(({ date, amount }) => ({ date: firstDayOfDelay(date), amount })),
    ...payments.map(({ date, amount }) => ({ date: addDays(date, 1), amount: negate(amount) })),
    ...charged.flatMap(({ from, to, base }) => [
      { date: from, amount: negate(base) },
      { date: addDays(to, 1), amount: base },
    ]),
  ];
}

type Stretch = Omit<InterestPeriod, 'interest'>;

/** Neighbours with one amount and one rate are joined first, since each period is rounded. */
function priced(stretches: readonly Stretch[]): InterestPeriod[] {
  const periods: Stretch[] = [];
  for (const { from, to, base, rate } of stretches) {
    const last = periods.at(-1);
    const carriesOn = last?.base === base && last.rate === rate && addDays(last.to, 1) === from;
    if (carriesOn) periods[periods.length - 1] = { ...last, to };
    else periods.push({ from, to, base, rate });
  }
  return periods.map((period) => {
    const yearly = toDecimal(period.base).times(period.rate).div(100);
    return { ...period, interest: roundToAmount(yearly.times(daysOf(period)).div(DAYS_A_YEAR)) };
  });
}

/** The periods up to and including the given day. Days before the rate table bear nothing. */
export function interestPeriods(
  debt: DebtHistory,
  terms: InterestTerms,
  table: RateTable,
  until: CalendarDate,
): InterestPeriod[] {
  const steps = stepsOf(debt).filter(({ date }) => date <= until);
  const stepDays = steps.map(({ date }) => date).sort(compareExactly);
  const changes = rateChanges(table, stepDays[0] ?? until, until);
  const starts = [...new Set([...stepDays, ...changes])].sort(compareExactly);
  const stretches: Stretch[] = [];
  let base = ZERO;
  for (const [index, from] of starts.entries()) {
    base = add(
      base,
      sumOf(steps, ({ date, amount }) => (date === from ? amount : ZERO)),
    );
    const rate = base > 0 ? rateOn(table, terms, from) : null;
    if (rate === null) continue;
    const next = starts[index + 1];
    const to = next ? addDays(next, -1) : until;
    stretches.push({ from, to, base, rate });
  }
  return priced(stretches);
}

/** What a note's periods would come to as the debt and the rates are now known. */
export function repriced(
  debt: Omit<DebtHistory, 'charged'>,
  charged: readonly InterestPeriod[],
  terms: InterestTerms,
  table: RateTable,
): InterestPeriod[] {
  const until = charged.at(-1)?.to;
  const owed = until ? interestPeriods({ ...debt, charged: [] }, terms, table, until) : [];
  const overlaps = charged.flatMap((period) =>
    owed.map(({ from, to, base, rate }) => ({
      from: laterOf(from, period.from),
      to: earlierOf(to, period.to),
      base: smaller(base, period.base),
      rate,
    })),
  );
  return priced(overlaps.filter(({ from, to }) => from <= to));
}

export function interestOf(periods: readonly InterestPeriod[]): Amount {
  return sumOf(periods, ({ interest }) => interest);
}
