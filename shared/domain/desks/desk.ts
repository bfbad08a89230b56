/**
 * A desk is one data folder working on the firm's books. Whatever must have a single writer to stay
 * gapless offline (a series, a till, an account's reports) is held by one desk at a time.
 */
import { markOf } from '#shared/core/digest';
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';

/** It has the id of the desk's journal. A desk that nobody has named has no record yet. */
export interface Desk {
  readonly id: Id;
  readonly name?: string;
  /** The desk that took over all it held. */
  readonly successorId?: Id | null;
  /** Set on a copy, once its user has said whether it replaces the original. */
  readonly isSettled?: boolean;
}

/** How many changes of each desk. */
export type Sequences = Readonly<Record<Id, number>>;

export interface Holding {
  readonly deviceId: Id;
  /** How far its former holders had got. The holder may go on only once it has all of that. */
  readonly awaits?: Sequences;
}

/** It follows from the desk's random id, so desks need not agree on it: one pair in 281,250 shares one. */
export function deskMark(deskId: Id): string {
  return markOf(deskId, 4);
}

/** `FV/{N}/{RRRR}` becomes `FV/K7BX/{N}/{RRRR}`. */
export function markedMask(mask: string, mark: string): string {
  return mask.includes('/') ? mask.replace('/', `/${mark}/`) : `${mark}/${mask}`;
}

export function deskName({ id, name }: Desk, founderId: Id | undefined): Phrase {
  if (name) return phrase(name, name);
  if (id === founderId) return phrase('Pierwsze stanowisko', 'First desk');
  return phrase(`Stanowisko ${deskMark(id)}`, `Desk ${deskMark(id)}`);
}
