/**
 * A table maps keys to values. An IndexedDB row costs about the same whatever its size, so a
 * packed table keeps in one row all the values whose keys differ only in the last character,
 * which is up to 32 ids made one after another.
 */
export interface Table<Value> {
  readonly name: string;
  readonly packed: boolean;
  /** How many of its rows the store keeps in memory. */
  readonly cachedRows: number;
  /** Never set: it only carries the type. */
  readonly value?: Value;
}

export function defineTable<Value>(name: string, cachedRows: number): Table<Value> {
  return { name, packed: false, cachedRows };
}

export function definePackedTable<Value>(name: string, cachedRows: number): Table<Value> {
  return { name, packed: true, cachedRows };
}

/** Values are shared with the cache, so they are never changed in place. */
export interface Reader {
  get<Value>(table: Table<Value>, key: string): Promise<Value | undefined>;
  getMany<Value>(table: Table<Value>, keys: readonly string[]): Promise<(Value | undefined)[]>;
  /** The whole table, in no set order. */
  all<Value>(table: Table<Value>): Promise<readonly Value[]>;
  /** Whether a transaction holds changes to the table that are not yet committed. */
  hasChanged?(table: Table<unknown>): boolean;
}

type Pack<Value> = Readonly<Record<string, Value>> | undefined;

export function rowKeyOf(table: Table<unknown>, key: string): string {
  return table.packed ? key.slice(0, -1) : key;
}

export function valueIn<Value>(table: Table<Value>, row: unknown, key: string): Value | undefined {
  return table.packed ? (row as Pack<Value>)?.[key.slice(-1)] : (row as Value | undefined);
}

export function valuesIn<Value>(table: Table<Value>, row: unknown): Value[] {
  if (row === undefined) return [];
  return table.packed ? Object.values((row as Pack<Value>) ?? {}) : [row as Value];
}

export function copyPack(row: unknown): Record<string, unknown> {
  return { ...(row as Pack<unknown>) };
}

/** Sets one value in place, or removes it if undefined. An empty row is undefined. */
export function setInPack(pack: Record<string, unknown>, key: string, value: unknown): unknown {
  if (value !== undefined) {
    pack[key.slice(-1)] = value;
    return pack;
  }
  delete pack[key.slice(-1)];
  return Object.keys(pack).length > 0 ? pack : undefined;
}
