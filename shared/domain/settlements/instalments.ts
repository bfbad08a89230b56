/**
 * An item falls due in parts: one, unless it was split into instalments. Whatever settles the item
 * takes the earliest part first. Three parts of 100,00 zł with 130,00 zł paid have 0,00, 70,00 and
 * 100,00 zł open.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, magnitude, smaller, subtract, ZERO, type Amount } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import type { Allocation, Instalment, OpenItem } from './open-items';

/** New due dates for an item, or the withdrawal of those that the same plan gave it. */
export interface Schedule {
  readonly itemId: string;
  /** The document that agreed them. */
  readonly planId: Id;
  /** The day from which they hold. */
  readonly date: CalendarDate;
  /** They cover the whole item, what was already paid first. None withdraws the plan. */
  readonly parts: readonly Instalment[];
}

export interface PartPayment {
  readonly date: CalendarDate;
  readonly amount: Amount;
  /** The item on the other side: of a payment, a correction, a set-off or a write-off. */
  readonly itemId: string;
}

/** Every amount is in the item's own currency, and none is negative. */
export interface DuePart extends Instalment {
  readonly open: Amount;
  /** The earliest first. */
  readonly payments: readonly PartPayment[];
}

/** Of the schedules, given oldest first, the one that holds now or at the end of a day. */
export function scheduleInForce(
  itemId: string,
  schedules: readonly Schedule[],
  day?: CalendarDate,
): Schedule | undefined {
  const own = schedules.filter((schedule) => schedule.itemId === itemId);
  const withdrawn = own.filter(({ parts }) => parts.length === 0).map(({ planId }) => planId);
  return own.findLast(({ planId, date }) => !withdrawn.includes(planId) && date <= (day ?? date));
}

export function partsOf(
  item: OpenItem,
  schedules: readonly Schedule[] = [],
  day?: CalendarDate,
): readonly Instalment[] {
  return (
    scheduleInForce(item.id, schedules, day)?.parts ??
    item.parts ?? [{ due: item.due, amount: magnitude((item.foreign ?? item).amount) }]
  );
}

/** What each part has open, when the item has this much open in all. */
export function openOfParts(parts: readonly Instalment[], open: Amount): Amount[] {
  let left = open;
  return parts
    .toReversed()
    .map(({ amount }) => {
      const share = smaller(left, amount);
      left = subtract(left, share);
      return share;
    })
    .toReversed();
}

/** The parts with what was paid towards each. The allocations are those that still hold. */
export function duePartsOf(
  item: OpenItem,
  parts: readonly Instalment[],
  allocations: readonly Allocation[],
): DuePart[] {
  const [own, other] =
    (item.foreign ?? item).amount > 0
      ? (['debitItemId', 'creditItemId'] as const)
      : (['creditItemId', 'debitItemId'] as const);
  const waiting = allocations
    .filter((allocation) => allocation[own] === item.id)
    .map((one) => ({ date: one.date, amount: one.foreign ?? one.amount, itemId: one[other] }))
    .sort((left, right) => compareExactly(left.date, right.date));
  return parts.map((part) => {
    const payments: PartPayment[] = [];
    let paid = ZERO;
    for (const payment of waiting) {
      const amount = smaller(payment.amount, subtract(part.amount, paid));
      if (amount <= 0) continue;
      payments.push({ ...payment, amount });
      payment.amount = subtract(payment.amount, amount);
      paid = add(paid, amount);
    }
    return { ...part, open: subtract(part.amount, paid), payments };
  });
}
