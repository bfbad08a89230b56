/**
 * Money between the firm's own accounts passes through cash in transit: one payment sends it and
 * another receives it. Legs entered together are linked. Those that came apart, as from two
 * statements, are paired by currency and amount, the nearest days first.
 */
import { groupBy } from '#shared/core/collections';
import { daysBetween, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { toDecimal, type Amount, type Currency } from '#shared/core/money';
import { toHome, type ExchangeRate } from '../currencies/exchange';
import type { Citation, DocumentBase } from '../documents/base';
import type { Valued } from './valued';

/** Its amounts are positive where the money arrived. */
export interface Leg extends Valued {
  readonly id: Id;
  readonly number: string;
  readonly date: CalendarDate;
  readonly accountId: Id;
  readonly currency: Currency;
  readonly title: string;
  readonly otherLegId: Id | null;
}

/** Its amounts are above zero. */
export interface ExchangeLeg extends Valued {
  readonly document: Citation;
  readonly accountId: Id;
  readonly currency: Currency;
}

/**
 * Says that two legs booked apart, each at NBP's rate, are one exchange. It posts nothing: the FIFO
 * differences of the currency's account bring its leg to the rate that was really obtained.
 */
export interface CurrencyExchange extends DocumentBase {
  readonly kind: 'currency-exchange';
  readonly party: null;
  readonly legs: readonly [sent: ExchangeLeg, received: ExchangeLeg];
}

/** For each leg that has one, the other leg. */
export function pairLegs(legs: readonly Leg[]): Map<Id, Leg> {
  const others = new Map<Id, Leg>();
  const pair = (first: Leg, second: Leg): unknown =>
    others.set(first.id, second).set(second.id, first);
  const byId = new Map(legs.map((leg) => [leg.id, leg]));
  for (const leg of legs) {
    const other = byId.get(leg.otherLegId ?? '');
    if (other) pair(leg, other);
  }
  const loose = legs.filter(({ id, otherLegId }) => otherLegId === null && !others.has(id));
  const alike = groupBy(loose, ({ currency, amount }) => `${currency} ${Math.abs(amount)}`);
  for (const group of alike.values()) {
    const candidates = group.flatMap((sent) =>
      group
        .filter((received) => sent.amount < 0 && received.amount > 0)
        .map((received) => {
          const days = daysBetween(sent.date, received.date);
          // Money seldom arrives before it is sent, so a day early counts as further than a day late.
          return { sent, received, distance: days < 0 ? 1 - 3 * days : days };
        }),
    );
    for (const { sent, received } of candidates.sort((a, b) => a.distance - b.distance)) {
      if (!others.has(sent.id) && !others.has(received.id)) pair(sent, received);
    }
  }
  return others;
}

const USUAL_PLACES = 4;

/** The shortest rate at which the amount is worth exactly so much: 1 000,00 EUR for 4 312,50 zł is 4,3125. */
export function actualRate(amount: Amount, home: Amount, date: CalendarDate): ExchangeRate {
  const exact = toDecimal(home).div(toDecimal(amount));
  for (let places = USUAL_PLACES; ; places++) {
    const value = exact.toDecimalPlaces(places).toFixed();
    if (toHome(amount, { value }) === home) return { value, date, table: '' };
  }
}
