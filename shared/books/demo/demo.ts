/** A believable firm's year, entered through the same commands as a user's. */
import { addDays, earlierOf, yearOf, type CalendarDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal, unwrap } from '#shared/core/result';
import type { Execute } from '../batch';
import type { Books } from '../books';
import { demoPeriod } from './calendar';
import { containerReturns } from './container-returns';
import { slowPayer } from './debts';
import { eInvoices, type SaveFiles } from './e-invoices';
import { DEFAULT_SEED, demoCompany, type IdentityOptions } from './identity';
import { unfinishedMoney } from './money';
import { planYear } from './plan';
import { createRandom } from './random';
import { setScene } from './scene';
import { statement } from './statement';
import { subscriptions } from './subscriptions';
import { shop } from './till';
import { orderTransfers } from './transfers';

export { demoIdentity } from './identity';

export interface DemoOptions extends IdentityOptions {
  /** How many numbered documents to make. */
  readonly documents?: number | undefined;
  readonly year?: number | undefined;
  /** Switches on the optional modules, or the till alone, and uses them. */
  readonly modules?: 'all' | 'till' | undefined;
  readonly today: CalendarDate;
  /** Without it, the e-invoices have no files to be shown from. */
  readonly saveFiles?: SaveFiles | undefined;
  /** Called with a fraction from 0 to 1. */
  readonly onProgress?: ((done: number) => void) | undefined;
}

const DEFAULT_DOCUMENTS = 600;
const MOST_DOCUMENTS = 1_000_000;
/** The catalogue's VAT rates came into force in 2011. */
const YEARS = { first: 2011, last: 2098 };
const LEAST_FOR_SUBSCRIPTIONS = 200;
const DAYS_IN_OUTBOX = 2;
const STEPS_PER_BATCH = 1500;

const problem = defineProblems({
  'demo-year': () =>
    phrase(
      `Wybierz rok od ${YEARS.first} do ${YEARS.last}.`,
      `Choose a year from ${YEARS.first} to ${YEARS.last}.`,
    ),
  'demo-size': () =>
    phrase(
      `Liczba dokumentów musi być całkowita, od 0 do ${MOST_DOCUMENTS}.`,
      `The number of documents must be a whole number from 0 to ${MOST_DOCUMENTS}.`,
    ),
});

function isWhole(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

/** The books must be empty. The same options always give the same figures. */
export async function createDemo(books: Books, options: DemoOptions): Promise<void> {
  const { today, onProgress, seed = DEFAULT_SEED } = options;
  const { year = yearOf(today), documents = DEFAULT_DOCUMENTS } = options;
  if (!isWhole(year, YEARS.first, YEARS.last)) throw new Refusal(problem('demo-year'));
  if (!isWhole(documents, 0, MOST_DOCUMENTS)) throw new Refusal(problem('demo-size'));

  const period = demoPeriod(year, today);
  onProgress?.(0);
  unwrap(await books.execute('createCompany', demoCompany(options, period.from)));
  // With no account to send through, only its latest invoices are put in the outbox.
  const from = addDays(earlierOf(period.to, today), -DAYS_IN_OUTBOX);
  unwrap(await books.execute('saveKsefRules', { scope: 'all', from }));
  const scene = await setScene(books, documents, period, createRandom(seed));
  // Neither a period nor a return can be entered ahead of its day.
  const hasBegun = period.to <= today;
  const extras = [
    hasBegun && options.modules === 'all' ? containerReturns(scene) : [],
    hasBegun && options.modules ? shop(scene) : [],
    hasBegun && documents >= LEAST_FOR_SUBSCRIPTIONS ? subscriptions(scene) : [],
    documents >= LEAST_FOR_SUBSCRIPTIONS ? unfinishedMoney(scene) : [],
    documents >= LEAST_FOR_SUBSCRIPTIONS ? slowPayer(scene) : [],
    hasBegun && documents >= LEAST_FOR_SUBSCRIPTIONS ? statement(scene) : [],
    documents >= LEAST_FOR_SUBSCRIPTIONS ? await eInvoices(books, scene, options.saveFiles) : [],
  ];
  const steps = planYear(scene, documents, extras);

  for (let start = 0; start < steps.length; start += STEPS_PER_BATCH) {
    await books.batch(async (execute) => {
      const accepting: Execute = (name, input) => execute(name, input, { accepted: 'all' });
      for (const step of steps.slice(start, start + STEPS_PER_BATCH)) {
        step.outcome = unwrap(await step.run(accepting));
      }
    });
    onProgress?.(Math.min(1, (start + STEPS_PER_BATCH) / steps.length));
  }
  // A batch is always made today, so a past year has none.
  if (period.to === today) await orderTransfers(books, scene, today);
}
