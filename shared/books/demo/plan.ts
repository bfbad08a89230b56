/** Lays out a year of exactly so many documents, in date order. */
import { addDays, addMonths, monthOf, type CalendarDate } from '#shared/core/dates';
import { compareExactly } from '#shared/core/text';
import { monthNumberOf } from './calendar';
import { closingOf } from './closing';
import { purchase } from './purchases';
import { cycle } from './random';
import { FIRST_PURCHASES, RARE_STORIES, SPECIAL_STORIES } from './rare-stories';
import { routineOf } from './routine';
import type { Purse, Scene } from './scene';
import { payment, transfer, type Step } from './step';
import { EVERYDAY_STORIES, firmSale, paidInFull, purchaseOf, type Story } from './stories';
import { PLANTS, RENT } from './supplies';

/** The least that each purse ever holds. */
const RESERVES: readonly (readonly [Purse, number])[] = [
  ['bank', 25_000_00],
  ['cash', 800_00],
];
const CURRENCY_RESERVES: typeof RESERVES = [
  ['EUR', 1500_00],
  ['USD', 500_00],
  ['euro-cash', 100_00],
];
/** A smaller demo does not trade abroad. */
const LEAST_FOR_CURRENCIES = 100;
/** A small demo has rent and taxes in its last months only, so that they do not crowd out trade. */
const DOCUMENTS_PER_ROUTINE_MONTH = 35;
const STORIES_PER_RARE_ONE = 60;
/** In less trade than this, the special stories would outnumber the ordinary ones. */
const LEAST_FOR_SPECIAL_STORIES = 200;
const OCCASIONAL_STORIES = [...RARE_STORIES, ...SPECIAL_STORIES];
/** Stepping by the golden ratio spreads each kind of story evenly over the days. */
const STRIDE = 0.618_033_988_75;

function countDocuments(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => sum + step.documents, 0);
}

/** What makes the firm look alive on its last day: a few debts past due, and a fresh invoice. */
function looseEnds(scene: Scene): Step[][] {
  const { period, days } = scene;
  const ago = (count: number): CalendarDate =>
    days.findLast((day) => day <= addDays(period.to, -count)) ?? cycle(days, 0);
  const partlyPaid = firmSale(scene, ago(38));
  return [
    [firmSale(scene, ago(0))],
    [firmSale(scene, ago(33))],
    [firmSale(scene, ago(52))],
    [purchaseOf(scene, ago(1), PLANTS)],
    [purchaseOf(scene, ago(31), PLANTS)],
    [partlyPaid, payment(scene, [partlyPaid], partlyPaid.due, Math.round(partlyPaid.gross / 3))],
  ];
}

function planTrade(
  scene: Scene,
  months: readonly string[],
  documents: number,
  extras: readonly Step[][],
): Step[] {
  const { period, days, random } = scene;
  const steps: Step[] = [];
  let left = documents;
  function add(story: readonly Step[]): boolean {
    const happened = story.filter(({ date }) => date <= period.to);
    if (countDocuments(happened) > left) return false;
    steps.push(...happened);
    left -= countDocuments(happened);
    return true;
  }
  const places = new Map<Story, number>();
  /** `share` keeps a story to the earlier part of the period, where it has time to finish. */
  function tell(story: Story, share = 1): boolean {
    const place = ((places.get(story) ?? random.between(0, 999) / 1000) + STRIDE) % 1;
    places.set(story, place);
    return add(story(scene, cycle(days, place * share * days.length)));
  }

  looseEnds(scene).forEach(add);
  extras.forEach(add);
  for (const story of RARE_STORIES) tell(story, 0.85);
  if (documents >= LEAST_FOR_SPECIAL_STORIES)
    for (const story of SPECIAL_STORIES) tell(story, 0.85);
  for (const month of months) {
    add(paidInFull(scene, purchase(scene, `${month}-08`, scene.landlord, RENT)));
  }
  if (documents > 100) for (const story of FIRST_PURCHASES) tell(story);
  for (let told = 1; left > 0; told++) {
    const isRare = told % STORIES_PER_RARE_ONE === 0;
    const story = isRare ? random.pick(OCCASIONAL_STORIES) : cycle(EVERYDAY_STORIES, told);
    if (!tell(story)) add([firmSale(scene, days.at(-1) ?? period.to)]);
  }
  return steps;
}

function openingBalance(scene: Scene, purse: Purse, reserve: number, year: readonly Step[]): Step {
  let balance = 0;
  let lowest = 0;
  for (const { flow, otherFlow } of year) {
    for (const one of [flow, otherFlow]) if (one?.purse === purse) balance += one.amount;
    lowest = Math.min(lowest, balance);
  }
  const amount = reserve + Math.ceil(-lowest / 100_00) * 100_00;
  const terms = { purpose: 'opening-balance', title: 'Saldo na początek roku' } as const;
  return transfer(scene, { ...terms, date: scene.period.from, purse, amount });
}

/** Each of the `extras` is told whole, or not at all if there is no room for it. */
export function planYear(scene: Scene, documents: number, extras: readonly Step[][]): Step[] {
  const { to } = scene.period;
  const monthCount = Math.min(
    monthNumberOf(to),
    Math.floor(documents / DOCUMENTS_PER_ROUTINE_MONTH),
  );
  const months = Array.from({ length: monthCount }, (_, back) => addMonths(monthOf(to), -back));
  const reserves =
    documents < LEAST_FOR_CURRENCIES
      ? RESERVES.slice(0, documents)
      : [...RESERVES, ...CURRENCY_RESERVES];
  const routineCount = routineOf(scene, months, []).length;
  const closing = closingOf(scene, documents);
  const planned = reserves.length + routineCount + countDocuments(closing);
  const trade = planTrade(scene, months, documents - planned, extras);
  const year = [...trade, ...routineOf(scene, months, trade)].sort((left, right) =>
    compareExactly(left.date, right.date),
  );
  const opening = reserves.map(([purse, reserve]) => openingBalance(scene, purse, reserve, year));
  return [...opening, ...year, ...closing];
}
