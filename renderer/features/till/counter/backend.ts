import type { RecoveredJob, TillOutcome } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import type { Problem } from '#shared/core/result';
import type { Item } from '#shared/domain/items/item';
import type { Basket, BasketLine } from '#shared/domain/till/basket';
import type { Cart, Kept } from './state';

export type PrintOutcome = { readonly state: 'booked' } | Exclude<TillOutcome, { state: 'booked' }>;

export interface SettledJob extends Omit<RecoveredJob, 'result'> {
  readonly result: PrintOutcome;
}

/** Where sales go: to a printer and the books, or in training to a simulator alone. */
export interface Seller {
  /** Why the books would refuse it, asked before any money is taken. */
  rehearse(cart: Cart): Promise<readonly Problem[]>;
  sell(cart: Cart): Promise<PrintOutcome>;
  settle(): Promise<SettledJob[]>;
  decide(id: Id, wasPrinted: boolean): Promise<PrintOutcome>;
  /** Those of the baskets that have been sold. */
  sold(ids: readonly Id[]): Promise<readonly Id[]>;
}

/** The world around the counter. */
export interface Backend extends Seller {
  scan(code: string): Promise<BasketLine | null>;
  search(text: string): Promise<readonly Item[]>;
  check(basket: Basket): readonly Problem[];
  /** Why this cashier may not change a price, if so. */
  priceLock(): Problem | undefined;
  save(kept: Kept): void;
  newId(): Id;
  /** Something needs the cashier's eyes. */
  beep(): void;
}
