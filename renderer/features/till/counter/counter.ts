/**
 * The cashier's counter, with no screen. Every key and tap joins one queue and is carried out in
 * its order, so `scan, scan, F12, 50, Enter` means the same however slowly the catalogue answers.
 */
import { attempt, problemsOf } from '#shared/core/result';
import { EMPTY_BASKET } from '#shared/domain/till/basket';
import { actionsOf, type Actions } from './actions';
import type { Backend } from './backend';
import { createPrinting, type Printing } from './printing';
import type { CounterState, Kept } from './state';
import { createStore, type Store } from './store';
import { splitTimes } from './typed';

/** In milliseconds. A scanner never pauses this long, so its codes start no search. */
const SEARCH_DELAY = 140;

export interface Counter {
  readonly get: () => CounterState;
  readonly subscribe: Store['subscribe'];
  /** Carries it out at once if nothing is waiting, and else in its turn. */
  readonly act: (action: (actions: Actions) => void | Promise<void>) => void;
  readonly isBusy: () => boolean;
  readonly settle: Printing['settle'];
}

/** What was being printed when the screen closed is in doubt, and what has been sold is dropped. */
async function reopened(backend: Backend, kept: Kept): Promise<Kept> {
  const sold = await backend.sold([kept.cart, ...kept.parked].map(({ id }) => id));
  return {
    cart: sold.includes(kept.cart.id) ? { id: backend.newId(), basket: EMPTY_BASKET } : kept.cart,
    parked: kept.parked.filter(({ id }) => !sold.includes(id)),
    unknownCodes: kept.unknownCodes,
    outgoing: kept.outgoing.map((print) =>
      print.state === 'refused' ? print : { ...print, state: 'unknown', problems: [] },
    ),
  };
}

export async function openCounter(backend: Backend, kept: Kept | null): Promise<Counter> {
  const store = createStore(backend, kept && (await reopened(backend, kept)));
  const printing = createPrinting(store);
  const waiting: Parameters<Counter['act']>[0][] = [];
  let isBusy = false;
  let searchTimer: ReturnType<typeof setTimeout> | undefined;

  async function search(): Promise<void> {
    const wanted = (): string => splitTimes(store.get().entry).rest;
    const search = wanted();
    if (store.get().prompt !== 'item' || !/\p{L}.|.\p{L}|\d{4}/u.test(search)) return;
    const items = await attempt(() => backend.search(search));
    if (items.ok && wanted() === search) store.update({ found: { search, items: items.value } });
  }

  const actions = actionsOf(store, printing, () => {
    clearTimeout(searchTimer);
    searchTimer = setTimeout(() => void search(), SEARCH_DELAY);
  });

  async function work(): Promise<void> {
    isBusy = true;
    for (let action = waiting.shift(); action; action = waiting.shift()) {
      try {
        const pending = action(actions);
        if (pending) await pending;
      } catch (error) {
        store.complain(problemsOf(error));
      }
    }
    isBusy = false;
  }

  return {
    get: store.get,
    subscribe: store.subscribe,
    act(action) {
      waiting.push(action);
      if (!isBusy) void work();
    },
    isBusy: () => isBusy,
    settle: printing.settle,
  };
}
