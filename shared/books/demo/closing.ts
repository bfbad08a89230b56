/** What the bookkeeper has closed so far. The last months stay open, for the user to work in. */
import { addMonths, monthOf, monthPeriod, type CalendarDate } from '#shared/core/dates';
import { monthNumberOf } from './calendar';
import { sampleRate } from './currencies';
import type { Purse, Scene } from './scene';
import type { Step } from './step';

const OPEN_MONTHS = 3;
const LEAST_DOCUMENTS = 500;
/** A report repeats its entries, so a demo made to measure speed closes only its first month. */
const MOST_TO_CLOSE_ALL = 5000;

export function closingOf({ period, purses, regime }: Scene, documents: number): Step[] {
  const due = documents < LEAST_DOCUMENTS ? 0 : Math.max(0, monthNumberOf(period.to) - OPEN_MONTHS);
  const months = Array.from(
    { length: documents > MOST_TO_CLOSE_ALL ? Math.min(due, 1) : due },
    (_, index) => monthPeriod(addMonths(monthOf(period.from), index)),
  );
  const last = months.at(-1);
  if (!last) return [];
  const step = (run: Step['run']): Step => ({ date: period.to, documents: 1, run });
  const close = (purse: Purse, from: CalendarDate, to: CalendarDate): Step =>
    step((execute) => execute('closeCashReport', { moneyAccountId: purses[purse], from, to }));
  const value = (purse: Purse, to: CalendarDate): Step =>
    step((execute) => execute('bookFifoDifferences', { moneyAccountId: purses[purse], to }));
  const [first = last] = months;
  const rates = { EUR: sampleRate('EUR', last.to), USD: sampleRate('USD', last.to) };
  return [
    ...months.flatMap(({ from, to }) => [close('cash', from, to), close('bank', from, to)]),
    close('EUR', first.from, first.to),
    ...(last === first
      ? []
      : (['EUR', 'USD', 'euro-cash'] as const).map((purse) => value(purse, last.to))),
    ...(regime === 'ledger'
      ? [step((execute) => execute('revalueCurrencies', { date: last.to, rates }))]
      : []),
  ];
}
