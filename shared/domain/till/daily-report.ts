/**
 * A daily report follows the device's figures. The books' own receipts say on which days the sales
 * were made, what was sold and how it was paid. Whatever the device has beyond them falls on the
 * last day, and is taken to have been paid in cash.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { add, apportion, negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { FiscalDay, FiscalMark, GrossByRate } from '../devices/fiscal';
import type { Effects } from '../documents/base';
import type { ItemKind } from '../items/item';
import { mergePostings } from '../ledger/postings';
import { mergeByRate, negateTotals, type RateTotal } from '../vat/calculator';
import { compareRates, type RateCode } from '../vat/rates';
import type { VatRow } from '../vat/register';
import type { Tendered } from './basket';
import type { DailyReport, Receipt } from './documents';
import { amountBy, mergeTenders, postTakings, takingsOf, totalsOfSold } from './takings';
import type { Takings } from './takings';

export interface DeviceFigures {
  readonly gross: GrossByRate;
  /** Where the paper gives them. The rest is as on the receipts, and cash makes up the total. */
  readonly deposits?: Amount | null;
  readonly tenders?: readonly Tendered[];
}

type Booked = Pick<
  DailyReport,
  'issueDate' | 'totals' | 'covers' | 'invoiced' | 'deposits' | 'tenders' | 'effects'
>;

interface Day extends Takings {
  readonly date: CalendarDate;
  readonly invoiced: readonly RateTotal[];
}

function isOfNewDay(before: FiscalMark, mark: FiscalMark): boolean {
  if (before.deviceNumber !== mark.deviceNumber) return true;
  return before.reportNumber === null || mark.reportNumber === null
    ? mark.receiptNumber <= before.receiptNumber
    : before.reportNumber !== mark.reportNumber;
}

export function lastMarkOf(receipts: readonly Receipt[]): FiscalMark | null {
  return receipts.findLast(({ mark }) => mark !== null)?.mark ?? null;
}

/** The printer's marks show where a report that the books never saw came between two receipts. */
export function splitFiscalDays(receipts: readonly Receipt[]): Receipt[][] {
  const days: Receipt[][] = [];
  let before: FiscalMark | null = null;
  for (const receipt of receipts) {
    const { mark } = receipt;
    if (days.length === 0 || (before && mark && isOfNewDay(before, mark))) days.push([]);
    days.at(-1)?.push(receipt);
    before = mark ?? before;
  }
  return days;
}

/** A printer seldom holds less than its receipts say, and often more. */
const WEIGHT_OF_SHORTFALL = 4;

function misfit(receipts: readonly Receipt[], { gross }: Pick<FiscalDay, 'gross'>): number {
  return excessOf(totalsOfGross(gross), totalsOfReceipts(receipts)).reduce(
    (sum, excess) => sum + Math.max(excess.gross, negate(excess.gross) * WEIGHT_OF_SHORTFALL),
    0,
  );
}

/**
 * How many of the fiscal days were closed before this report, on the keypad. A printer that numbers
 * its reports settles that. On one that does not, a counter may also go back because a cashier took
 * a receipt for printed, so the answer is the one that fits the printer's totals best.
 */
export function countClosedBefore(
  days: readonly (readonly Receipt[])[],
  report: Omit<FiscalDay, 'receipts'>,
): number {
  const first =
    1 +
    days.findLastIndex((day) => {
      const { deviceNumber, reportNumber } = lastMarkOf(day) ?? report;
      const isNumbered = reportNumber !== null && report.reportNumber !== null;
      return (
        deviceNumber !== report.deviceNumber || (isNumbered && reportNumber !== report.reportNumber)
      );
    });
  if (report.reportNumber !== null) return first;
  const misfits = [...days, []].map((_, count) =>
    count < first ? Infinity : misfit(days.slice(count).flat(), report),
  );
  return misfits.indexOf(Math.min(...misfits));
}

function totalsOfGross(gross: GrossByRate): RateTotal[] {
  return totalsOfSold(Object.entries(gross).map(([rate, amount]) => ({ rate, gross: amount })));
}

export function totalsOfReceipts(receipts: readonly Receipt[]): RateTotal[] {
  return totalsOfSold(receipts.flatMap(({ totals }) => totals));
}

export function grossByRate(totals: readonly RateTotal[]): GrossByRate {
  return Object.fromEntries(totals.map(({ rate, gross }) => [rate, gross]));
}

export function grossAt(sales: readonly { rate: RateCode; gross: Amount }[], at: RateCode): Amount {
  return sumOf(sales, ({ rate, gross }) => (rate === at ? gross : ZERO));
}

/** What the device has beyond the books' receipts, by rate. */
export function excessOf(
  totals: readonly RateTotal[],
  ofReceipts: readonly RateTotal[],
): RateTotal[] {
  return totalsOfSold([...totals, ...ofReceipts.map(negateTotals)]);
}

function dayOf(date: CalendarDate, receipts: readonly Receipt[]): Day {
  const invoiced = mergeByRate(receipts.flatMap(({ invoice }) => invoice?.totals ?? []));
  return { date, invoiced, ...takingsOf(receipts) };
}

function withExcess(
  last: Day,
  all: Takings,
  figures: DeviceFigures,
  excess: Takings['sales'],
): Day {
  const deposits = subtract(figures.deposits ?? all.deposits, all.deposits);
  const others = (figures.tenders ?? []).map(({ method, amount }) => ({
    method,
    amount: subtract(amount, amountBy(all.tenders, method)),
  }));
  const cash = subtract(
    sumOf([deposits, ...excess.map(({ gross }) => gross)], (amount) => amount),
    sumOf(others, ({ amount }) => amount),
  );
  return {
    ...last,
    sales: [...last.sales, ...excess],
    deposits: add(last.deposits, deposits),
    tenders: mergeTenders([...last.tenders, ...others, { method: 'cash', amount: cash }]),
  };
}

/** The device takes VAT out of the whole report's gross, so each day gets a share of that VAT. */
function effectsOf(days: readonly Day[], totals: readonly RateTotal[], kind: ItemKind): Effects {
  const sold = days.map(({ sales, invoiced }) => [...sales, ...invoiced]);
  const rates = [...new Set(sold.flat().map(({ rate }) => rate))].sort(compareRates);
  const rows = rates.flatMap((rate) => {
    const grosses = sold.map((ofDay) => grossAt(ofDay, rate));
    const shares = apportion(totals.find((one) => one.rate === rate)?.vat ?? ZERO, grosses);
    return days.map(({ date }, index): VatRow => {
      const vat = shares[index] ?? ZERO;
      const net = subtract(grosses[index] ?? ZERO, vat);
      return { register: 'sales', date, rate, net, vat, mark: 'daily-report' };
    });
  });
  const takenOff = days.flatMap(({ date, invoiced }) =>
    invoiced.map(({ rate, net, vat }): VatRow => {
      const amounts = { net: negate(net), vat: negate(vat) };
      return { register: 'sales', date, rate, ...amounts, mark: 'fiscalised' };
    }),
  );
  const vatRows = [...rows, ...takenOff].filter(({ net, vat }) => net !== 0 || vat !== 0);
  // An invoice's VAT may be a grosz from the device's, even at a rate with no other sale.
  const anyRate = rates.map((rate) => ({ rate, kind, gross: ZERO }));
  const postings = days.flatMap((day) =>
    postTakings(
      day.date,
      { ...day, sales: [...day.sales, ...anyRate] },
      vatRows.filter(({ date }) => date === day.date),
    ),
  );
  return { vatRows, postings: mergePostings(postings), openItems: [] };
}

/** `date` is the report's own. One that is run the next morning still belongs to its receipts' day. */
export function bookDay(
  receipts: readonly Receipt[],
  figures: DeviceFigures,
  date: CalendarDate,
  kind: ItemKind,
): Booked {
  const totals = totalsOfGross(figures.gross);
  const ofReceipts = totalsOfReceipts(receipts);
  const sold = [...groupBy(receipts, ({ issueDate }) => issueDate)]
    .map(([day, ofDay]) => dayOf(day, ofDay))
    .sort((left, right) => (left.date < right.date ? -1 : 1));
  const excess = excessOf(totals, ofReceipts).map(({ rate, gross }) => ({ rate, kind, gross }));
  const all = takingsOf(receipts);
  const last = withExcess(sold.at(-1) ?? dayOf(date, []), all, figures, excess);
  const days = [...sold.slice(0, -1), last];
  const [first, final] = [receipts[0], receipts.at(-1)];
  const range = first && final && { from: first.position, to: final.position };
  const own = { since: sold[0]?.date ?? date, count: receipts.length, totals: ofReceipts };
  return {
    issueDate: last.date,
    totals,
    covers: range ? { ...range, ...own, cash: amountBy(all.tenders, 'cash') } : null,
    invoiced: mergeByRate(days.flatMap(({ invoiced }) => invoiced)),
    deposits: sumOf(days, ({ deposits }) => deposits),
    tenders: mergeTenders(days.flatMap(({ tenders }) => tenders)),
    effects: effectsOf(days, totals, kind),
  };
}

/** Empty unless the report could be compared with receipts, and differs from them. */
export function differenceOf({ source, totals, covers }: DailyReport): RateTotal[] {
  return source === 'typed' && !covers ? [] : excessOf(totals, covers?.totals ?? []);
}
