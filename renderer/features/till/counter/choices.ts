/** The options that a prompt offers beside the entry line. Arrows move over them, and Enter takes one. */
import { hundredths, type Amount } from '#shared/core/money';
import type { Item } from '#shared/domain/items/item';
import type { Basket, Containers } from '#shared/domain/till/basket';
import { DISCOUNT_KINDS } from './edits';
import type { CounterState } from './state';
import { splitTimes } from './typed';

/** Only suggestions: what plastic bottles and cans, and returnable glass, commonly carry. */
const USUAL_DEPOSITS = [hundredths(50), hundredths(100)];
const BANKNOTES = [1000, 2000, 5000, 10_000, 20_000];

/** One container each. Those taken back come first, since those sold come with their goods. */
export function containerChoices({ lines }: Basket): Containers[] {
  const inBasket = lines.map(({ deposit }) => deposit).filter((deposit) => deposit > 0);
  const deposits = [...new Set([...USUAL_DEPOSITS, ...inBasket])];
  return [-1, 1].flatMap((count) => deposits.map((deposit) => ({ deposit, count })));
}

/** What a customer is likely to hand over: the next whole ten, twenty, fifty and so on. */
export function likelyCash(missing: Amount): Amount[] {
  const rounded = BANKNOTES.map((note) => missing - (missing % note) + note);
  return [...new Set(rounded)]
    .sort((left, right) => left - right)
    .slice(0, 4)
    .map(hundredths);
}

/** Null while the entry is no search, or its answer is on the way. */
export function foundItems({ prompt, entry, found }: CounterState): readonly Item[] | null {
  return prompt === 'item' && found?.search === splitTimes(entry).rest ? found.items : null;
}

export function countChoices(state: CounterState): number {
  const { prompt } = state;
  if (prompt === 'discount' || prompt === 'receipt-discount') return DISCOUNT_KINDS.length;
  if (prompt === 'containers') return containerChoices(state.cart.basket).length;
  if (prompt === 'parked') return state.parked.length;
  return foundItems(state)?.length ?? 0;
}
