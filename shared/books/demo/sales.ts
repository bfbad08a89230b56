import { addDays, type CalendarDate } from '#shared/core/dates';
import { convertPrice } from '#shared/domain/items/price';
import { lineValue, sumTotals, totalsByRate } from '#shared/domain/vat/calculator';
import type { PriceTerms, PricingRule, RateTotal, Totals } from '#shared/domain/vat/calculator';
import type { CommandInput } from '../commands';
import { monthNumberOf } from './calendar';
import type { Partner, Scene } from './scene';
import { idOf, type Bill } from './step';

type Pricing = PricingRule['pricing'];
export type Line = CommandInput<'issueInvoice'>['lines'][number] & PriceTerms;
type SaleTerms = Partial<CommandInput<'issueInvoice'>> & { readonly lines: Line[] };

export interface Sale extends Bill {
  readonly lines: readonly Line[];
  readonly pricing: Pricing;
}

export function ratesOf(
  lines: readonly (PriceTerms & { rate: string })[],
  pricing: Pricing = 'net',
): RateTotal[] {
  const valued = lines.map((line) => ({ rate: line.rate, value: lineValue(line) }));
  return totalsByRate(valued, { pricing, vatMethod: 'total' });
}

export function totalOf(...terms: Parameters<typeof ratesOf>): Totals {
  return sumTotals(ratesOf(...terms));
}

/** A few things that are in season. Consumers buy less, and see gross prices. */
export function pickLines(
  { random, items }: Scene,
  date: CalendarDate,
  { discount }: Partner,
  pricing: Pricing = 'net',
): Line[] {
  const month = monthNumberOf(date);
  const inSeason = items.filter(({ months }) => months.includes(month));
  const isRetail = pricing === 'gross';
  const offered = isRetail ? inSeason.filter(({ kind }) => kind === 'goods') : inSeason;
  const count = random.between(isRetail ? 1 : 2, isRetail ? 3 : 4);
  const chosen = new Set(Array.from({ length: count }, () => random.pick(offered)));
  return Array.from(chosen, ({ id, kind, name, unit, price, rate, most }) => {
    const largest = Math.ceil(isRetail ? most / 4 : most);
    return {
      itemId: id,
      kind,
      name,
      unit,
      quantity: String(random.between(Math.ceil(largest / 4), largest)),
      price: convertPrice(price, rate, 'net', pricing),
      discount: kind === 'goods' ? discount : '0',
      rate,
    };
  });
}

export function freeLine(name: string, quantity: string, price: string, rate = '23'): Line {
  return { name, unit: 'usł.', quantity, price, discount: '0', rate };
}

export function goodsLine(...terms: Parameters<typeof freeLine>): Line {
  return { ...freeLine(...terms), kind: 'goods', unit: 'szt.' };
}

export const BENCHES = goodsLine('Ławka parkowa na zamówienie', '6', '940');

export function sale(scene: Scene, date: CalendarDate, partner: Partner, terms: SaleTerms): Sale {
  const { lines, pricing = 'net', paymentMethod = 'transfer', saleDate = date } = terms;
  const { net, vat, gross } = totalOf(lines, pricing);
  const paidNow = paymentMethod !== 'transfer';
  return {
    date,
    documents: paidNow ? 2 : 1,
    flow: paidNow
      ? { purse: paymentMethod === 'cash' ? 'cash' : 'bank', amount: gross }
      : undefined,
    trade: { net, vat, date: saleDate },
    partner,
    purpose: 'customer',
    gross,
    due: addDays(date, partner.paymentDays),
    lines,
    pricing,
    run: (execute) =>
      execute('issueInvoice', {
        counterpartyId: partner.id,
        issueDate: date,
        bankAccountId: paidNow ? '' : scene.purses.bank,
        paidNow,
        ...terms,
      }),
  };
}

type CorrectionTerms = Pick<
  CommandInput<'correctInvoice'>,
  'reason' | 'cause' | 'refreshBuyer' | 'saleDate' | 'advanceAmount'
>;

/** Changes the first line of an invoice or of its latest correction. */
export function correction(
  before: Sale,
  date: CalendarDate,
  change: Partial<Line>,
  terms: CorrectionTerms,
): Sale {
  const { partner, pricing } = before;
  const lines = before.lines.map((line, index) => (index === 0 ? { ...line, ...change } : line));
  const [was, is] = [totalOf(before.lines, pricing), totalOf(lines, pricing)];
  const vatDate =
    terms.cause === 'mistake' && is.vat > was.vat ? (before.trade?.date ?? date) : date;
  return {
    date,
    documents: 1,
    trade: { net: is.net - was.net, vat: is.vat - was.vat, date: vatDate },
    partner,
    purpose: 'customer',
    gross: is.gross - was.gross,
    due: addDays(date, partner.paymentDays),
    lines,
    pricing,
    run: (execute) =>
      execute('correctInvoice', { correctedId: idOf(before), issueDate: date, lines, ...terms }),
  };
}
