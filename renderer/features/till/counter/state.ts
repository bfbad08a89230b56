/**
 * All that the cashier's screen shows. There is one entry line, as on a cash register, and the
 * prompt says what is being typed into it.
 */
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Problem } from '#shared/core/result';
import type { FiscalWork } from '#shared/domain/devices/fiscal';
import type { Item } from '#shared/domain/items/item';
import type { Basket } from '#shared/domain/till/basket';

/** A basket keeps one id from its first line to its receipt, so it cannot be sold twice. */
export interface Cart {
  readonly id: Id;
  readonly basket: Basket;
}

export interface Parked extends Cart {
  /** An ISO moment. */
  readonly since: string;
}

/** Paid for, and not yet both on paper and in the books. */
export interface Outgoing {
  readonly id: Id;
  /** Null for a print that was not begun on this screen. */
  readonly basket: Basket | null;
  readonly kind: FiscalWork['kind'];
  /** What to look for on the paper. */
  readonly total: Amount | null;
  readonly state: 'waiting' | 'printing' | 'refused' | 'unknown' | 'ask-cashier';
  readonly problems: readonly Problem[];
}

/** What outlives a reload or a crash. */
export interface Kept {
  readonly cart: Cart;
  readonly parked: readonly Parked[];
  /** Printed in this order. */
  readonly outgoing: readonly Outgoing[];
  /** Scanned and not found. They stay in view, because a cashier looks at the goods. */
  readonly unknownCodes: readonly string[];
}

export type LinePrompt = 'quantity' | 'price' | 'discount';
export type Prompt =
  | LinePrompt
  | 'item'
  | 'receipt-discount'
  | 'nip'
  | 'containers'
  | 'parked'
  | 'abandon'
  | 'payment';

export interface CounterState extends Kept {
  readonly prompt: Prompt;
  readonly entry: string;
  /** The line that the function keys act on, or -1. */
  readonly selected: number;
  /** The highlighted one of the prompt's choices. */
  readonly choice: number;
  readonly found: { readonly search: string; readonly items: readonly Item[] } | null;
  readonly problems: readonly Problem[];
  /** The last basket that was paid for. Its change is counted out while it prints. */
  readonly lastPaid: Cart | null;
}

export function isLinePrompt(prompt: Prompt): prompt is LinePrompt {
  return prompt === 'quantity' || prompt === 'price' || prompt === 'discount';
}

export function isBlank({ lines, containers, payments, buyerNip, discount }: Basket): boolean {
  return lines.length + containers.length + payments.length === 0 && !buyerNip && !discount;
}

/** The print that needs the cashier or the printer before any other can follow. */
export function troubled({ outgoing }: Kept): Outgoing | undefined {
  return (
    outgoing.find(({ state }) => state === 'unknown' || state === 'ask-cashier') ??
    outgoing.find(({ state }) => state === 'refused')
  );
}

/** The index of the line that a problem concerns. */
export function lineOf({ field = '' }: Problem): number | undefined {
  const index = /(?:^|\.)lines\.(\d+)/.exec(field)?.[1];
  return index === undefined ? undefined : Number(index);
}
