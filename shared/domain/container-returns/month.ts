/** All that is stored about one counterparty's returns in one month. */
import type { CalendarDate, CalendarMonth } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Citation } from '../documents/base';
import type { SelfBillingAgreement } from '../self-billing/agreement';
import type { Calculation } from './calculation';
import type { ContainerReturn } from './return';

/** The calculation as it was invoiced. Later rates do not change it. */
export interface Billing extends Calculation {
  readonly invoice: Citation;
  /** The keys of the returns that it bills. */
  readonly keys: readonly string[];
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
  /** Oldest first. */
  readonly [invoice: `reviews ${Id}`]: readonly Review[];
}

export type MonthEntry =
  | readonly [`return ${string}`, ContainerReturn | null]
  | readonly [`billing ${Id}`, Billing]
  | readonly [`reviews ${Id}`, readonly Review[]];

export function monthId(counterpartyId: Id, month: CalendarMonth): string {
  return `${counterpartyId} ${month}`;
}

export interface KeyedReturn extends ContainerReturn {
  readonly key: `return ${string}`;
}

export function returnsIn(month: ReturnsMonth): KeyedReturn[] {
  return Object.keys(month)
    .filter((key): key is KeyedReturn['key'] => key.startsWith('return '))
    .flatMap((key) => {
      const record = month[key];
      return record ? [{ ...record, key }] : [];
    });
}

export function billingsIn(month: ReturnsMonth): Billing[] {
  return Object.keys(month)
    .filter((key): key is `billing ${Id}` => key.startsWith('billing '))
    .sort()
    .flatMap((key) => month[key] ?? []);
}
