/** The rows that an item should have among the open items: one, or one for each unpaid instalment. */
import type { CalendarDate } from '#shared/core/dates';
import { apportion, hundredths } from '#shared/core/money';
import type { Instalment, OpenItem } from '#shared/domain/settlements/open-items';
import type { Standing } from '../documents/standing';
import { leftOpen, leftOpenInCurrency } from './standing';

export interface OpenRow {
  readonly id: string;
  readonly date: CalendarDate;
  readonly amount: number;
  readonly open: number;
  readonly foreign?: { readonly open: number } | undefined;
}

function partsInForce(item: OpenItem, { schedules = [] }: Standing): readonly Instalment[] {
  const plans = new Map<string, readonly Instalment[]>();
  for (const { itemId, planId, parts } of schedules) {
    if (itemId !== item.id) continue;
    if (parts.length > 0) plans.set(planId, parts);
    else plans.delete(planId);
  }
  return [...plans.values()].at(-1) ?? item.parts ?? [];
}

export function openRowsOf(item: OpenItem, standing: Standing): OpenRow[] {
  const open = leftOpen(item, standing.allocations);
  const inCurrency = leftOpenInCurrency(item, standing.allocations);
  if (open === 0 && inCurrency === 0) return [];
  const parts = partsInForce(item, standing);
  const size = (item.foreign ?? item).amount;
  const sign = Math.sign(size);
  let paid = sign * (size - inCurrency);
  if (parts.length < 2 || paid < 0 || paid >= sign * size) {
    const date = (parts.length === 1 && parts[0]?.due) || item.due;
    const foreign = item.foreign && { open: inCurrency };
    return [{ id: item.id, date, amount: item.amount, open, foreign }];
  }
  const unpaid = parts.map(({ amount }) => {
    const taken = Math.min(paid, amount);
    paid -= taken;
    return hundredths(amount - taken);
  });
  const amounts = apportion(
    item.amount,
    parts.map(({ amount }) => amount),
  );
  const opens = apportion(hundredths(open), unpaid);
  return parts
    .map(({ due }, index) => ({
      id: `${item.id}#${index + 1}`,
      date: due,
      amount: amounts[index] ?? 0,
      open: opens[index] ?? 0,
      foreign: item.foreign && { open: sign * (unpaid[index] ?? 0) },
    }))
    .filter((_, index) => unpaid[index] !== 0);
}
