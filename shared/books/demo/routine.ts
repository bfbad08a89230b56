/** What falls due every month, in amounts that follow from the trade of the month before. */
import { addMonths, formatMonth, monthOf, type CalendarMonth } from '#shared/core/dates';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import type { Purse, Scene } from './scene';
import { transfer, type Step } from './step';

interface Tally {
  sales: number;
  margin: number;
  vat: number;
  cash: number;
}

interface Duty {
  readonly day: string;
  readonly purpose: PaymentPurpose;
  readonly title: string;
  readonly amount: (tally: Tally) => number;
  /** Out of the bank, unless said otherwise. */
  readonly purse?: Purse;
  readonly comesIn?: true;
}

const wholeZloty = (amount: number): number => Math.round(amount / 100) * 100;
const profit = ({ margin, sales }: Tally): number => margin - sales * 0.27;
const takings = ({ cash }: Tally): number => Math.max(1, Math.floor((cash * 0.8) / 50_00)) * 50_00;

// prettier-ignore
const DUTIES: readonly Duty[] = [
  { day: '02', purpose: 'bank-fee', title: 'Prowadzenie rachunku', amount: () => 39_00 },
  { day: '05', purpose: 'own-transfer', title: 'Wpłata utargu', amount: takings, purse: 'cash' },
  { day: '05', purpose: 'own-transfer', title: 'Wpłata utargu', amount: takings, comesIn: true },
  { day: '10', purpose: 'wages', title: 'Wynagrodzenia', amount: ({ sales }) => sales * 0.19 },
  { day: '15', purpose: 'social-insurance', title: 'Składki ZUS', amount: ({ sales }) => sales * 0.08 },
  { day: '20', purpose: 'income-tax', title: 'Zaliczka na podatek', amount: (tally) => wholeZloty(profit(tally) * 0.09) },
  { day: '25', purpose: 'vat', title: 'VAT', amount: ({ vat }) => wholeZloty(vat) },
  { day: '27', purpose: 'owner', title: 'Wypłata zysku', amount: (tally) => wholeZloty(profit(tally) * 0.6) },
];

/** A month with nothing to pay for a duty still yields a document, so their count is known. */
const STAND_IN = { purpose: 'bank-fee', title: 'Opłata za przelewy', amount: -12_00 } as const;

function tallyByMonth(trade: readonly Step[]): (month: CalendarMonth) => Tally {
  const tallies = new Map<CalendarMonth, Tally>();
  function tallyOf(month: CalendarMonth): Tally {
    const tally = tallies.get(month) ?? { sales: 0, margin: 0, vat: 0, cash: 0 };
    tallies.set(month, tally);
    return tally;
  }
  for (const step of trade) {
    if (step.flow?.purse === 'cash') tallyOf(monthOf(step.date)).cash += step.flow.amount;
    if (!step.trade) continue;
    const tally = tallyOf(monthOf(step.trade.date));
    tally.margin += step.trade.net;
    tally.vat += step.trade.vat;
    if ('lines' in step) tally.sales += step.trade.net;
  }
  return tallyOf;
}

export function routineOf(
  scene: Scene,
  months: readonly CalendarMonth[],
  trade: readonly Step[],
): Step[] {
  const tallyOf = tallyByMonth(trade);
  const steps = months.flatMap((month) => {
    const monthName = formatMonth(month, 'pl');
    return DUTIES.map(({ day, purpose, title, purse = 'bank', comesIn, ...duty }) => {
      const date = `${addMonths(month, 1)}-${day}`;
      const amount = Math.round(duty.amount(tallyOf(month)));
      if (amount <= 0) return transfer(scene, { date, ...STAND_IN });
      const terms = { date, purpose, purse, title: `${title} za ${monthName}` };
      return transfer(scene, { ...terms, amount: comesIn ? amount : -amount });
    });
  });
  return steps.filter(({ date }) => date <= scene.period.to);
}
