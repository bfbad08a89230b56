/**
 * A conflict is two facts that no single desk would have let stand together. Both stay in the books.
 * It is never stored: every desk works it out from the changes that it holds.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount, Currency } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';
import type { Numbering } from '../numbering/series';

/** One of the facts that clash, and who made it. */
export interface Side {
  readonly link: { readonly to: 'document' | 'counterparty' | 'batch'; readonly id: Id } | null;
  readonly what: Phrase;
  readonly date?: CalendarDate;
  readonly money?: { readonly amount: Amount; readonly currency: Currency };
  readonly desk: Phrase;
  readonly author: string;
  readonly at: string;
}

/** It has its conflict's id. Someone has seen the conflict, and lets both facts stand. */
export interface Acknowledgement {
  readonly id: Id;
  readonly isAcknowledged: boolean;
}

/**
 * A remedy's documents belong to no series, because any desk may write the very same one. Their
 * ids and numbers follow from their content.
 */
export const NO_SERIES: Numbering = { seriesId: '', period: '', counter: 0 };

export function isOutsideSeries({ numbering }: { readonly numbering: Numbering }): boolean {
  return numbering.seriesId === NO_SERIES.seriesId;
}
