/** All that is stored about one counterparty's returns in one month. */
import type { CalendarDate, CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Citation } from '../documents/base';
import type { DisputeTerms, SelfBillingAgreement } from '../self-billing/agreement';
import type { Calculation, ChargeLine } from './calculation';
import type { ContainerReturn } from './return';

/** The calculation as it was invoiced. Later rates do not change it. */
export interface Billing extends Calculation, DisputeTerms {
  readonly invoice: Citation;
  /** The keys of the returns that it bills, by the month in which they arrived. */
  readonly keys: Readonly<Record<CalendarMonth, readonly string[]>>;
}

/** A calculation as it was put to the seller, where the days to dispute run before the invoice. */
export interface Presentation {
  readonly id: Id;
  /** From 1. A calculation that changes is presented again. */
  readonly ordinal: number;
  readonly date: CalendarDate;
  readonly lines: readonly ChargeLine[];
}

export const VERDICTS = ['disputed', 'withdrawn', 'accepted'] as const;

export interface Review {
  readonly verdict: (typeof VERDICTS)[number];
  readonly date: CalendarDate;
  readonly reason: string;
}

/**
 * Each return, billing and review is a field of its own under a key that follows from its content,
 * so two desks that import one file store it once, and changes merge in any order.
 */
export interface ReturnsMonth {
  readonly id: string;
  readonly counterpartyId: Id;
  readonly month: CalendarMonth;
  /** The operator is the buyer, and the shop the seller. */
  readonly role: SelfBillingAgreement['role'];
  /** Null once removed. */
  readonly [key: `return ${string}`]: ContainerReturn | null;
  readonly [invoice: `billing ${Id}`]: Billing;
  readonly [id: `presentation ${Id}`]: Presentation;
  /** Of an invoice or a presentation, oldest first. */
  readonly [id: `reviews ${Id}`]: readonly Review[];
}

export type MonthEntry =
  | readonly [`return ${string}`, ContainerReturn | null]
  | readonly [`billing ${Id}`, Billing]
  | readonly [`presentation ${Id}`, Presentation]
  | readonly [`reviews ${Id}`, readonly Review[]];

export function monthId(counterpartyId: Id, month: CalendarMonth): string {
  return `${counterpartyId} ${month}`;
}

export interface KeyedReturn extends ContainerReturn {
  readonly key: `return ${string}`;
}

export function keysIn<Kind extends string>(month: object, kind: Kind): `${Kind} ${string}`[] {
  return Object.keys(month).filter((key): key is `${Kind} ${string}` => key.startsWith(`${kind} `));
}

export function returnsIn(month: ReturnsMonth): KeyedReturn[] {
  return keysIn(month, 'return').flatMap((key) => {
    const record = month[key];
    return record ? [{ ...record, key }] : [];
  });
}

export function billingsIn(month: ReturnsMonth): Billing[] {
  return keysIn(month, 'billing')
    .sort()
    .flatMap((key) => month[key] ?? []);
}
