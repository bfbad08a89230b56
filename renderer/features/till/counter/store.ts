import type { Problem } from '#shared/core/result';
import { EMPTY_BASKET, type Basket } from '#shared/domain/till/basket';
import { observable, type Observable } from '../../../app/observable';
import type { Backend } from './backend';
import type { Cart, CounterState, Kept } from './state';

export interface Store extends Omit<Observable<CounterState>, 'set'> {
  readonly backend: Backend;
  readonly update: (changes: Partial<CounterState>) => void;
  /** Also forgets the problems of the basket as it was. */
  readonly setBasket: (basket: Basket, changes?: Partial<CounterState>) => void;
  readonly complain: (problems: readonly Problem[]) => void;
  readonly newCart: () => Cart;
}

/** Back to scanning, with nothing typed. */
export const READY = {
  prompt: 'item',
  entry: '',
  choice: 0,
  found: null,
  problems: [],
} as const satisfies Partial<CounterState>;

const KEPT = ['cart', 'parked', 'outgoing', 'unknownCodes'] as const satisfies (keyof Kept)[];

export function createStore(backend: Backend, kept: Kept | null): Store {
  const newCart = (): Cart => ({ id: backend.newId(), basket: EMPTY_BASKET });
  const start = kept ?? { cart: newCart(), parked: [], outgoing: [], unknownCodes: [] };
  const selected = start.cart.basket.lines.length - 1;
  const state = observable<CounterState>({ ...start, ...READY, selected, lastPaid: null });

  function update(changes: Partial<CounterState>): void {
    const [before, after] = [state.get(), { ...state.get(), ...changes }];
    state.set(after);
    if (KEPT.every((key) => before[key] === after[key])) return;
    const { cart, parked, outgoing, unknownCodes } = after;
    backend.save({ cart, parked, outgoing, unknownCodes });
  }

  return {
    get: state.get,
    subscribe: state.subscribe,
    backend,
    update,
    newCart,
    setBasket: (basket, changes) =>
      update({ cart: { id: state.get().cart.id, basket }, problems: [], ...changes }),
    complain(problems) {
      update({ problems });
      backend.beep();
    },
  };
}
