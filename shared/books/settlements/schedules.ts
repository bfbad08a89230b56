import type { CalendarDate } from '#shared/core/dates';
import { compareExactly } from '#shared/core/text';
import { duePartsOf, partsOf, type DuePart } from '#shared/domain/settlements/instalments';
import { documentIdOf, itemIdOf } from '#shared/domain/settlements/open-items';
import type { NewChange, ScheduleFact } from '#shared/formats/journal/change';
import { changeStanding, standings, type Standing } from '../documents/standing';
import type { Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import { standingAllocations } from './allocations';

export function applySchedule(
  transaction: Transaction,
  { schedule }: ScheduleFact,
  { clock }: NewChange,
): Promise<void> {
  return changeStanding(transaction, documentIdOf(schedule.itemId), ({ schedules = [] }) => ({
    schedules: [...schedules, { ...schedule, order: clock }].sort(
      (left, right) => left.order - right.order || compareExactly(left.planId, right.planId),
    ),
  }));
}

/** An item's due parts with the dated payments against each: now, or at the end of a day. */
export function duePartsIn(standing: Standing, itemId: string, day?: CalendarDate): DuePart[] {
  const item = standing.items.find(({ id }) => id === itemIdOf(itemId));
  if (!item) return [];
  const allocations = standingAllocations(standing.allocations).filter(
    ({ date }) => date <= (day ?? date),
  );
  return duePartsOf(item, partsOf(item, standing.schedules, day), allocations);
}

export async function readDueParts(
  reader: Reader,
  itemId: string,
  day?: CalendarDate,
): Promise<DuePart[]> {
  const standing = await reader.get(standings, documentIdOf(itemId));
  return standing ? duePartsIn(standing, itemId, day) : [];
}
