/**
 * What a hub keeps: for each firm, a few logs that only ever grow, and a note of each member's last
 * visit. A store understands none of it.
 */

export interface LogEnd {
  /** Grows along a log, not always by one. An empty log ends at 0. */
  readonly position: number;
  readonly label: string;
}

export interface LogRecord extends LogEnd {
  readonly body: Buffer;
}

export interface Visit {
  readonly seenAt: number;
  readonly report: string;
}

export interface PageSize {
  readonly records: number;
  /** The record that passes this size is the last. */
  readonly bytes: number;
}

export interface HubStore {
  /** Changes whenever the store has forgotten which nonces were used. */
  readonly epoch: string;
  /** False if the nonce has been used. It must be remembered `until` that time. */
  spendNonce(nonce: string, now: number, until: number): Promise<boolean>;
  /** By the log's name. Empty for a firm that the store does not know. */
  ends(firm: string): Promise<Map<string, LogEnd>>;
  /** Durable once it answers true. False, with nothing written, unless the log ends at `after`. */
  append(firm: string, log: string, after: number, records: readonly LogRecord[]): Promise<boolean>;
  read(firm: string, log: string, after: number, size: PageSize): Promise<LogRecord[]>;
  labels(firm: string, log: string, after: number, most: number): Promise<string[]>;
  visits(firm: string): Promise<Map<string, Visit>>;
  /** Without a report, the last one stays. */
  noteVisit(firm: string, member: string, seenAt: number, report?: string): Promise<void>;
  close(): Promise<void>;
}

/** The leading items that fit a page. */
export function fitPage<Item>(
  items: readonly Item[],
  { records, bytes }: PageSize,
  sizeOf: (item: Item) => number,
): Item[] {
  let total = 0;
  return items.slice(0, records).filter((item) => {
    const fits = total < bytes;
    total += sizeOf(item);
    return fits;
  });
}

/** Nonces for a store that has one process, and a new epoch at each start. */
export function createNonces(): HubStore['spendNonce'] {
  const spent = new Map<string, number>();
  return async (nonce, now, until) => {
    for (const [oldest, expiry] of spent) {
      if (expiry >= now) break;
      spent.delete(oldest);
    }
    if (spent.has(nonce)) return false;
    spent.set(nonce, until);
    return true;
  };
}
