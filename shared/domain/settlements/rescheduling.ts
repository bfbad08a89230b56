/** New due dates for what an item has open. What was already paid keeps the dates that it had. */
import { addMonths, earlierOf, monthOf, monthPeriod, addDays } from '#shared/core/dates';
import type { CalendarDate } from '#shared/core/dates';
import { formatMoney, hundredths, magnitude, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { currencyOfItem } from './conversion';
import { openOfParts } from './instalments';
import type { Instalment, ItemBalance } from './open-items';

export const MOST_INSTALMENTS = 120;

export const INTERVALS = ['month', 'fortnight', 'week', 'quarter'] as const;
export type Interval = (typeof INTERVALS)[number];

const problem = defineProblems({
  'nothing-to-split': () =>
    phrase(
      'Na tym dokumencie nie ma długu do rozłożenia.',
      'This document has no debt left to split.',
    ),
  'instalments-differ': (sum: Amount, open: Amount, currency: Currency) =>
    phrase(
      `Raty dają ${formatMoney(sum, 'pl', currency)}, a do zapłaty jest ${formatMoney(open, 'pl', currency)}.`,
      `The instalments come to ${formatMoney(sum, 'en', currency)}, and ${formatMoney(open, 'en', currency)} is to be paid.`,
    ),
  'instalment-out-of-order': () =>
    phrase(
      'Termin raty musi być późniejszy niż poprzedniej.',
      'An instalment must fall due after the one before it.',
    ),
  'instalment-before-plan': () =>
    phrase(
      'Termin raty nie może być wcześniejszy niż data harmonogramu.',
      'An instalment cannot fall due before the date of the plan.',
    ),
});

/** The parts of the whole item under a plan agreed on the given day. */
export function reschedule(
  item: ItemBalance,
  current: readonly Instalment[],
  instalments: readonly Instalment[],
  date: CalendarDate,
): Result<Instalment[]> {
  const { amount: whole } = item.foreign ?? item;
  const open = magnitude(item.openForeign);
  if (open === 0 || item.openForeign > 0 !== whole > 0 || open > magnitude(whole))
    return refuse(problem('nothing-to-split'));
  for (const [index, { due }] of instalments.entries()) {
    const field = `instalments.${index}.due`;
    if (due < date) return refuse(problem('instalment-before-plan'), field);
    if (due <= (instalments[index - 1]?.due ?? ''))
      return refuse(problem('instalment-out-of-order'), field);
  }
  const sum = sumOf(instalments, ({ amount }) => amount);
  if (sum !== open) {
    const last = `instalments.${instalments.length - 1}.amount`;
    return refuse(problem('instalments-differ', sum, open, currencyOfItem(item)), last);
  }
  const opens = openOfParts(current, open);
  const paid = current
    .map(({ due, amount }, index) => ({ due, amount: subtract(amount, opens[index] ?? ZERO) }))
    .filter(({ amount }) => amount > 0);
  return accept([...paid, ...instalments]);
}

function dueAfter(first: CalendarDate, interval: Interval, steps: number): CalendarDate {
  if (interval === 'week' || interval === 'fortnight')
    return addDays(first, steps * (interval === 'week' ? 7 : 14));
  const month = addMonths(monthOf(first), steps * (interval === 'month' ? 1 : 3));
  return earlierOf(`${month}${first.slice(7)}`, monthPeriod(month).to);
}

/** 1 000,00 in three is 333,34 and twice 333,33. The 31st falls on the last day of a short month. */
export function equalInstalments(
  total: Amount,
  count: number,
  first: CalendarDate,
  interval: Interval,
): Instalment[] {
  const odd = total % count;
  return Array.from({ length: count }, (_, index) => ({
    due: dueAfter(first, interval, index),
    amount: hundredths((total - odd) / count + (index === 0 ? odd : 0)),
  }));
}
