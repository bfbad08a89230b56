import { invariant } from '#shared/core/result';

export interface Random {
  /** A whole number; both ends are included. */
  between(least: number, most: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  /** Favours the start of the list, as a few regulars bring most of a firm's trade. */
  pickEarly<Item>(items: readonly Item[]): Item;
}

/** Goes round the list as often as the position needs. */
export function cycle<Item>(items: readonly Item[], position: number): Item {
  const item = items[Math.floor(position) % items.length];
  invariant(item !== undefined, 'there is something to pick from');
  return item;
}

/** A counter put through an integer hash, so that a seed gives the same run on every machine. */
export function createRandom(seed: number): Random {
  let state = seed | 0;
  function fraction(): number {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  return {
    between: (least, most) => least + Math.floor(fraction() * (most - least + 1)),
    chance: (probability) => fraction() < probability,
    pick: (items) => cycle(items, fraction() * items.length),
    pickEarly: (items) => cycle(items, fraction() * (0.4 + 0.6 * fraction()) * items.length),
  };
}
