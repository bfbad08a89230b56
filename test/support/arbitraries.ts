/** Random terms for documents of every kind, in PLN and in currencies strong and weak. */
import fc from 'fast-check';
import { addDays } from '#shared/core/dates';
import {
  COST_CATEGORIES,
  DEDUCTION_KINDS,
  PURCHASE_PROCEDURES,
} from '#shared/domain/purchases/purchase';
import { isMargin, SALE_PROCEDURES } from '#shared/domain/sales/procedures';
import type { Changes } from './firm';
import type { WideFirm } from './wide-firm';

export const seeded = (numRuns: number) => ({ seed: 2026, numRuns, endOnFailure: true });

export const anyDay = fc.integer({ min: 0, max: 130 }).map((days) => addDays('2026-10-01', days));

const decimal = (most: number, places: number) =>
  fc
    .noBias(fc.integer({ min: 1, max: most * 10 ** places }))
    .map((count) => (count / 10 ** places).toString());

const evenly = <const Value>(...values: Value[]) => fc.noBias(fc.constantFrom(...values));

const anyLine = fc.record({
  name: fc.constant('Towar'),
  kind: evenly('service', 'goods'),
  category: evenly(...COST_CATEGORIES),
  quantity: decimal(20, 3),
  price: decimal(500, 4),
  cost: decimal(400, 2),
  discount: evenly('0', '0', '0', '3.5', '-2', '100'),
  rate: evenly('23', '23', '23', '8', '5', '0', 'zw', 'np', 'deposit'),
});

export const anyTerms = fc.record({
  date: anyDay,
  shift: fc.integer({ min: -40, max: 40 }),
  lines: fc.array(anyLine, { minLength: 1, maxLength: 4 }),
  pricing: evenly('net', 'gross'),
  vatMethod: evenly('total', 'lines'),
  currency: evenly('PLN', 'PLN', 'PLN', 'EUR', 'EUR', 'HUF'),
  drift: fc.tuple(fc.nat(999), fc.nat(999)),
  sale: evenly('domestic', 'domestic', 'domestic', 'domestic', ...SALE_PROCEDURES),
  purchase: evenly('domestic', ...PURCHASE_PROCEDURES),
  deduction: evenly('full', ...DEDUCTION_KINDS),
  amount: decimal(3000, 2),
  target: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  flag: fc.boolean(),
});

export type Terms = typeof anyTerms extends fc.Arbitrary<infer Value> ? Value : never;

export function exchangeOf({ currency, drift }: Pick<Terms, 'currency' | 'drift'>) {
  const rate = (digits: number) => ({ value: `${currency === 'HUF' ? '0.011' : '4.2'}${digits}` });
  return { currency, vatExchangeRate: rate(drift[0]), incomeTaxExchangeRate: rate(drift[1]) };
}

/** A margin can only be taxed at a percentage. */
export function linesFor(sale: Terms['sale'], lines: Terms['lines']) {
  if (!isMargin(sale)) return lines;
  return lines.map((line) => (['zw', 'np'].includes(line.rate) ? { ...line, rate: '23' } : line));
}

export function saleOf({ ids }: WideFirm, terms: Terms) {
  const { sale, date, shift, pricing, vatMethod } = terms;
  const buyers: Partial<Record<typeof sale, string>> = {
    'intra-eu-supply': ids.eu,
    'services-abroad': ids.eu,
    export: ids.foreign,
  };
  return {
    ...exchangeOf(terms),
    procedure: sale,
    counterpartyId: buyers[sale] ?? ids.customer,
    issueDate: date,
    saleDate: addDays(date, shift),
    pricing,
    vatMethod,
    exemptionBasis: 'art. 43',
    lines: linesFor(sale, terms.lines),
  } satisfies Changes<'issueInvoice'>;
}

export function purchaseOf({ ids }: WideFirm, terms: Terms) {
  const { purchase, date, shift, pricing, vatMethod, deduction, lines, flag, other } = terms;
  const isFarmer = purchase === 'farmer';
  const suppliers: Partial<Record<typeof purchase, string>> = {
    'intra-eu-acquisition': ids.eu,
    'services-import': ids.eu,
    'customs-import': ids.foreign,
    farmer: ids.farmer,
  };
  return {
    ...exchangeOf(isFarmer ? { ...terms, currency: 'PLN' } : terms),
    procedure: purchase,
    counterpartyId: suppliers[purchase] ?? ids.supplier,
    employeeId: !isFarmer && other % 7 === 0 ? ids.employee : '',
    issueDate: date,
    saleDate: addDays(date, shift),
    receivedDate: addDays(date, Math.abs(shift)),
    customs: { number: 'MRN-1', duty: terms.amount, inReturn: flag },
    deduction,
    deductionPercent: '37',
    pricing,
    vatMethod,
    lines: isFarmer ? lines.map((line) => ({ ...line, grade: 'klasa I' })) : lines,
  } satisfies Changes<'recordPurchase'>;
}
