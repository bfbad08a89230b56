/** Random runs of commands, sensible or not. A refusal is as welcome as an acceptance. */
import fc from 'fast-check';
import { addDays } from '#shared/core/dates';
import { COST_CATEGORIES } from '#shared/domain/purchases/purchase';
import type { Execute } from '#shared/books/batch';
import type { Books } from '#shared/books/books';
import { itemOf, type TradingFirm } from './firm';

export const anyDay = fc.integer({ min: 0, max: 130 }).map((days) => addDays('2026-10-01', days));

const decimal = (most: number, places: number) =>
  fc
    .integer({ min: 1, max: most * 10 ** places })
    .map((count) => (count / 10 ** places).toString());

const anyLine = fc.record({
  name: fc.constant('Towar'),
  kind: fc.constantFrom('service' as const, 'goods' as const),
  category: fc.constantFrom(...COST_CATEGORIES),
  quantity: decimal(20, 3),
  price: decimal(500, 4),
  discount: fc.constantFrom('0', '0', '3.5', '-2', '100'),
  rate: fc.constantFrom('23', '23', '8', '5', '0', 'zw', 'np'),
});

export const anyTerms = fc.record({
  date: anyDay,
  shift: fc.integer({ min: -40, max: 40 }),
  lines: fc.array(anyLine, { minLength: 1, maxLength: 4 }),
  pricing: fc.constantFrom('net' as const, 'gross' as const),
  vatMethod: fc.constantFrom('total' as const, 'lines' as const),
  amount: decimal(3000, 2),
  target: fc.nat(),
  other: fc.nat(),
  flag: fc.boolean(),
});

const KINDS = ['sell', 'correct', 'buy', 'rebate', 'pay', 'settle', 'void', 'rename'] as const;

export const anyActions = fc.array(fc.tuple(fc.constantFrom(...KINDS), anyTerms), {
  minLength: 15,
  maxLength: 45,
  size: 'max',
});

type Actions = typeof anyActions extends fc.Arbitrary<infer Value> ? Value : never;

/** Answers with the names of the commands that were accepted. */
export async function simulate(firm: TradingFirm, books: Books, actions: Actions) {
  const { inputs, customerId } = firm;
  const made = { sales: [] as string[], purchases: [] as string[], payments: [] as string[] };
  const accepted: string[] = [];
  const pick = (ids: string[], position: number) => ids[position % ids.length] ?? 'nothing';

  async function attempt(into: string[], ...[name, input]: Parameters<Execute>) {
    const result = await books.execute(name, input, { accepted: 'all' });
    if (result.ok) {
      into.push(result.value.id);
      accepted.push(name);
    } else if (result.problems.some(({ code }) => code === 'unexpected')) {
      throw new Error(result.problems[0]?.message.en);
    }
  }

  for (const [kind, { date, shift, amount, target, other, flag, lines, ...rule }] of actions) {
    const shifted = addDays(date, shift);
    const later = addDays(date, Math.abs(shift));
    const exemptionBasis = 'art. 43';
    const terms = { ...rule, lines, issueDate: date, saleDate: shifted, paidNow: other % 4 === 0 };
    const bills = flag ? made.sales : made.purchases;
    if (kind === 'sell') {
      await attempt(made.sales, 'issueInvoice', inputs.invoice({ ...terms, exemptionBasis }));
    } else if (kind === 'correct') {
      const history = await books.query('saleHistory', { id: pick(made.sales, target) });
      const latest = history?.corrections.at(-1) ?? history?.invoice;
      if (!latest) continue;
      const restated = latest.lines.map((line, index) => lines[index] ?? line);
      const correction = inputs.correction(latest.id, {
        issueDate: addDays(latest.issueDate, Math.abs(shift)),
        cause: flag ? 'mistake' : 'later-event',
        lines: restated.map((line) => ({ ...line, itemId: '' })),
        exemptionBasis,
      });
      await attempt(made.sales, 'correctInvoice', correction);
    } else if (kind === 'buy') {
      const purchase = inputs.purchase({ ...terms, receivedDate: later });
      await attempt(made.purchases, 'recordPurchase', purchase);
    } else if (kind === 'rebate') {
      const parts = [{ rate: '23', net: flag ? amount : `-${amount}` }];
      const correctedId = pick(made.purchases, target);
      const rebate = inputs.purchase({ correctedId, issueDate: later, parts });
      await attempt(made.purchases, 'recordPurchase', rebate);
    } else if (kind === 'pay') {
      const payment = inputs.payment({
        purpose: flag ? 'customer' : 'supplier',
        ...(other % 5 === 0 && { direction: flag ? 'out' : 'in' }),
        date,
        amount,
        settles: other % 3 === 0 ? [] : [{ itemId: itemOf({ id: pick(bills, target) }) }],
      });
      await attempt(made.payments, 'recordPayment', payment);
    } else if (kind === 'settle') {
      const itemId = itemOf({ id: pick(bills, target) });
      const otherItemId = itemOf({ id: pick(made.payments, other) });
      await attempt([], 'settleItems', { itemId, otherItemId });
    } else if (kind === 'void') {
      const documentId = pick(flag ? made.payments : made.purchases, target);
      await attempt([], 'voidDocument', { documentId, reason: 'Pomyłka' });
    } else {
      const renamed = { id: customerId, name: `Odbiorca ${amount}`, city: flag ? 'Łódź' : 'Ełk' };
      await attempt([], 'saveCounterparty', { ...renamed, taxId: '2222222222' });
    }
  }
  return accepted;
}
