/** Where a fact was made, and what was known there. Two facts can clash only if neither knew the other. */
import type { Id } from '#shared/core/ids';
import type { Sequences } from './desk';

export interface Origin {
  readonly device: Id;
  readonly sequence: number;
  readonly seen: Sequences;
}

/** Null on a change that the first desk made before it had met another. Its clock is its sequence. */
export function originOf(change: Origin & { readonly clock: number }): Origin | null {
  const { device, sequence, seen, clock } = change;
  return clock === sequence && Object.keys(seen).length === 0 ? null : { device, sequence, seen };
}

export function knew(later: Origin, earlier: Origin): boolean {
  const known = later.device === earlier.device ? later.sequence : later.seen[earlier.device];
  return (known ?? 0) >= earlier.sequence;
}

export function areUnaware(left: Origin, right: Origin): boolean {
  return !knew(left, right) && !knew(right, left);
}
