/**
 * Paid baskets on their way to paper. The counter is free for the next customer meanwhile, so a
 * basket whose print fails never jumps back under the scanner: it waits until the cashier takes it.
 */
import type { Id } from '#shared/core/ids';
import { magnitude, subtract, sumOf, type Amount } from '#shared/core/money';
import { createQueue } from '#shared/core/queue';
import { attempt, type Problem } from '#shared/core/result';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import { calculateBasket, EMPTY_BASKET, type Basket } from '#shared/domain/till/basket';
import type { PrintOutcome, SettledJob } from './backend';
import { counterProblem } from './problems';
import { troubled, type Outgoing } from './state';
import { READY, type Store } from './store';

export interface Printing {
  /** Takes the basket off the counter, and prints it in its turn. */
  readonly send: (basket: Basket) => void;
  /** Asks the printer about every print that is in doubt. */
  readonly settle: () => Promise<void>;
  readonly retry: () => void;
  readonly decide: (wasPrinted: boolean) => void;
}

function totalOf(work: FiscalWork): Amount | null {
  if (work.kind === 'daily-report') return null;
  if (work.kind === 'cash') return magnitude(work.amount);
  const { payments, change } = work.receipt;
  return subtract(
    sumOf(payments, ({ amount }) => amount),
    change,
  );
}

export function createPrinting(store: Store): Printing {
  const { backend, get, update } = store;
  const inTurn = createQueue();

  function mark(id: Id, state: Outgoing['state'] | 'booked', problems: readonly Problem[]): void {
    const outgoing = get().outgoing.flatMap((print) => {
      if (print.id !== id) return [print];
      // Whoever began a print elsewhere can begin it again there.
      const isOver = state === 'booked' || (state === 'refused' && !print.basket);
      return isOver ? [] : [{ ...print, state, problems }];
    });
    // After a reload, this is how the cashier learns that the receipt went through.
    const basket = get().outgoing.find((print) => print.id === id)?.basket;
    const sold = state === 'booked' && basket ? { id, basket } : null;
    update({ outgoing, lastPaid: get().lastPaid ?? sold });
  }

  function note(id: Id, outcome: PrintOutcome): void {
    mark(id, outcome.state, outcome.state === 'booked' ? [] : outcome.problems);
  }

  async function run(id: Id, work: () => Promise<PrintOutcome>): Promise<void> {
    const outcome = await attempt(work);
    // A failure on the way says nothing of what the printer did.
    note(id, outcome.ok ? outcome.value : { state: 'unknown', problems: outcome.problems });
    if (troubled(get())) backend.beep();
  }

  async function printWaiting(): Promise<void> {
    const next = get().outgoing.find(({ state }) => state === 'waiting');
    if (!next?.basket || troubled(get())) return;
    const { id, basket } = next;
    mark(id, 'printing', []);
    await run(id, () => backend.sell({ id, basket }));
    await printWaiting();
  }

  function adopt({ id, work }: SettledJob): void {
    const { cart, parked, outgoing } = get();
    // A crash can come after the printer has heard of a basket, and before it was kept as paid.
    const stale = [cart, ...parked].find((one) => one.id === id)?.basket;
    const count = work.kind === 'receipt' ? work.receipt.lines.length : 0;
    const basket = stale ? { ...stale, lines: stale.lines.slice(0, count) } : null;
    const since = { ...EMPTY_BASKET, lines: cart.basket.lines.slice(count) };
    const print = { id, basket, kind: work.kind, total: totalOf(work), problems: [] };
    update({
      ...(cart.id === id && {
        ...READY,
        cart: { id: backend.newId(), basket: since },
        selected: since.lines.length - 1,
      }),
      parked: parked.filter((one) => one.id !== id),
      outgoing: [{ ...print, state: 'unknown' }, ...outgoing],
    });
  }

  async function settle(): Promise<void> {
    const doubtful = get().outgoing.filter(({ state }) => state !== 'waiting');
    const asked = await attempt(async () => {
      const jobs = await backend.settle();
      const ids = doubtful.map(({ id }) => id);
      return { jobs, sold: ids.length > 0 ? await backend.sold(ids) : [] };
    });
    for (const { id, state } of doubtful) {
      if (!asked.ok) {
        if (state !== 'refused') mark(id, 'unknown', asked.problems);
      } else if (asked.value.sold.includes(id)) mark(id, 'booked', []);
      else if (state !== 'refused' && !asked.value.jobs.some((job) => job.id === id))
        mark(id, 'refused', [counterProblem('never-printed')]);
    }
    for (const job of asked.ok ? asked.value.jobs : []) {
      const isKnown = get().outgoing.some(({ id }) => id === job.id);
      if (!isKnown && job.result.state === 'refused') continue;
      if (!isKnown) adopt(job);
      note(job.id, job.result);
    }
  }

  const thenPrint = (work: () => Promise<void>): Promise<void> =>
    inTurn(() => work().then(printWaiting));

  return {
    send(basket) {
      const { cart, outgoing } = get();
      const { id } = cart;
      const total = calculateBasket(basket).due;
      // Asked for first, so that the books check the sale while the screen is drawn.
      void inTurn(printWaiting);
      update({
        ...READY,
        cart: store.newCart(),
        selected: -1,
        unknownCodes: [],
        lastPaid: { id, basket },
        outgoing: [
          ...outgoing,
          { id, basket, kind: 'receipt', total, state: 'waiting', problems: [] },
        ],
      });
    },
    settle: () => thenPrint(settle),
    retry() {
      const print = troubled(get());
      if (print?.state !== 'refused') return;
      mark(print.id, 'waiting', []);
      void inTurn(printWaiting);
    },
    decide(wasPrinted) {
      const print = troubled(get());
      if (!print || print.state === 'refused') return;
      const isOpen = (): boolean =>
        get().outgoing.some(({ id, state }) => id === print.id && state !== 'refused');
      // The printer may have answered for itself while this waited its turn.
      void thenPrint(async () => {
        if (isOpen()) await run(print.id, () => backend.decide(print.id, wasPrinted));
      });
    },
  };
}
