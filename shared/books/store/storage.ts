/** Rows by table and key: all that the books ask of the place where they are kept. */
export interface Storage {
  getMany(table: string, keys: readonly string[]): Promise<unknown[]>;
  entries(table: string): Promise<[key: string, row: unknown][]>;
  keys(table: string): Promise<string[]>;
  /** All of it or none of it. */
  write(writes: Writes): Promise<void>;
  /** Connects, or connects again after a failure, keeping whatever is there. */
  open(): Promise<void>;
  /** Throws everything away and opens empty. */
  reset(): Promise<void>;
  close(): void;
}

/** By table and key. An undefined row is deleted. */
export type Writes = ReadonlyMap<string, ReadonlyMap<string, unknown>>;

/** The storage broke or vanished. The journal still holds everything, so the cure is a replay. */
export class StorageFailure extends Error {
  constructor(cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
    this.name = 'StorageFailure';
  }
}
