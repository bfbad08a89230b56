import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { TrailPart, TrailRequest } from '#shared/domain/audit/trail';
import type { Actor } from '#shared/domain/users/rights';
import type { Store } from './store/store';

/** A query is a function of this context and one argument, and changes nothing. */
export interface QueryContext {
  readonly store: Store;
  readonly today: CalendarDate;
  readonly deviceId: Id;
  readonly actor: Actor;
  /** The one thing that is read from the journal and not from the store. */
  readonly readTrail: (request: TrailRequest) => Promise<TrailPart>;
}
