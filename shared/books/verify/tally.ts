/** Plain integer sums, kept apart from the store's own so that one fault cannot hide in both. */
export type Tally = Map<string, number>;

export function addTo(tally: Tally, key: string, amount: number): void {
  const sum = (tally.get(key) ?? 0) + amount;
  if (sum === 0) tally.delete(key);
  else tally.set(key, sum);
}

export function total<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

/** The keys under which the signed amounts do not cancel out. */
export function leftOver(amounts: Iterable<readonly [key: string, amount: number]>): string[] {
  const tally: Tally = new Map();
  for (const [key, amount] of amounts) addTo(tally, key, amount);
  return [...tally.keys()];
}

/** A 32-bit hash. Those of a day's entries are added up, so that the entries need not be kept. */
export function fingerprint(parts: readonly (string | number | boolean | null)[]): number {
  const text = parts.join('|');
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
