/** Where a fact was made, and what was known there. Two facts can clash only if neither knew the other. */
import type { Id } from '#shared/core/ids';
import type { Sequences } from './desk';

export interface Origin {
  readonly device: Id;
  readonly sequence: number;
  readonly seen: Sequences;
}

type Clocked = Origin & { readonly clock: number };

/** Whether the first desk made it before it had met another. Its clock is then its sequence. */
export function isSolitary({ clock, sequence, seen }: Clocked): boolean {
  return clock === sequence && Object.keys(seen).length === 0;
}

/** A solitary change's origin can be told without storing it, so a firm with one desk stores none. */
export function withOrigin(change: Clocked): { readonly origin?: Origin } {
  const { device, sequence, seen } = change;
  return isSolitary(change) ? {} : { origin: { device, sequence, seen } };
}

export function knew(later: Origin, earlier: Origin): boolean {
  const known = later.device === earlier.device ? later.sequence : later.seen[earlier.device];
  return (known ?? 0) >= earlier.sequence;
}

export function areUnaware(left: Origin, right: Origin): boolean {
  return !knew(left, right) && !knew(right, left);
}
