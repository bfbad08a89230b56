/** A story is a document with all that follows from it: corrections, payments, a refund. */
import { addDays, daysBetween, laterOf, type CalendarDate } from '#shared/core/dates';
import { purchase } from './purchases';
import { cycle } from './random';
import { pickLines, sale, type Sale } from './sales';
import type { Scene } from './scene';
import { payment, type Bill, type Step } from './step';
import { SUPPLIES, type Supply } from './supplies';

/** Steps that fall after the end of the period are dropped, which leaves recent bills unpaid. */
export type Story = (scene: Scene, date: CalendarDate) => Step[];

/** Some pay late, but none is left overdue by chance, however large the books. */
export function payDay({ random, period }: Scene, { date, due }: Bill): CalendarDate {
  const late = addDays(due, random.between(1, 12));
  if (random.chance(0.15) && late <= period.to) return late;
  return addDays(due, -random.between(0, Math.floor(daysBetween(date, due) / 2)));
}

export function paidInFull(scene: Scene, bill: Bill): Step[] {
  return bill.flow ? [bill] : [bill, payment(scene, [bill], payDay(scene, bill))];
}

export function firmSale(
  scene: Scene,
  date: CalendarDate,
  customer = scene.random.pickEarly(scene.customers),
): Sale {
  const { random, period } = scene;
  const daysSinceSale = random.chance(0.25) ? random.between(1, 6) : 0;
  return sale(scene, date, customer, {
    lines: pickLines(scene, date, customer),
    saleDate: laterOf(period.from, addDays(date, -daysSinceSale)),
  });
}

export function retailSale(paymentMethod: 'cash' | 'card'): Story {
  return (scene, date) => {
    const consumer = scene.random.pick(scene.consumers);
    const lines = pickLines(scene, date, consumer, 'gross');
    return [sale(scene, date, consumer, { lines, pricing: 'gross', paymentMethod })];
  };
}

export function purchaseOf(scene: Scene, date: CalendarDate, supply: Supply): Bill {
  const sellers = cycle(scene.suppliers, SUPPLIES.indexOf(supply));
  return purchase(scene, date, scene.random.pick(sellers), supply);
}

const ordinarySale: Story = (scene, date) => paidInFull(scene, firmSale(scene, date));

const ordinaryPurchase: Story = (scene, date) =>
  paidInFull(scene, purchaseOf(scene, date, scene.random.pickEarly(SUPPLIES)));

/** Everyday trade, in its proportions. */
export const EVERYDAY_STORIES: readonly Story[] = [
  ordinarySale,
  ordinarySale,
  ordinaryPurchase,
  ordinarySale,
  retailSale('card'),
  ordinarySale,
  ordinaryPurchase,
  ordinarySale,
  retailSale('cash'),
  ordinarySale,
  ordinaryPurchase,
];
