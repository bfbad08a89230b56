/**
 * Who belongs to a firm, as a function of its history in any order. Doubt is settled by shutting
 * out: two desks that revoke each other are both out, and so are two that used one invitation.
 */
import type { Id } from '#shared/core/ids';
import { introducedBy, type Entry, type History, type Newcomer } from './history';

export interface Member extends Newcomer {
  readonly isActive: boolean;
  /** The member whose key let it in, if no invitation did. */
  readonly predecessor: string | null;
}

export interface Invited {
  readonly id: string;
  readonly box: string;
  readonly expiresAt: number;
  /** Neither used, nor made by a member who is now out. */
  readonly isOpen: boolean;
}

export interface Membership {
  readonly members: ReadonlyMap<string, Member>;
  readonly invitations: ReadonlyMap<string, Invited>;
  /** How far active members answer for each journal. */
  readonly vouched: ReadonlyMap<Id, number>;
}

/** The keys that were let in by right: by a sponsor whose revocation, if any, knew of it. */
function findAdmitted(entries: readonly Entry[], revocations: readonly Entry[]): Set<string> {
  const origins = new Map(entries.map((entry) => [introducedBy(entry), entry]));
  const admitted = new Set<string>();
  for (const entry of entries) {
    const key = introducedBy(entry);
    if (key === null) continue;
    const origin = origins.get(entry.by);
    const isInvited = origin?.action.type === 'invite';
    const sponsor = isInvited ? origin.by : entry.by;
    const isContested = entries.some(
      (other) =>
        other !== entry && (introducedBy(other) === key || (isInvited && other.by === entry.by)),
    );
    const isBehindBack = revocations.some(
      ({ action, ancestors }) =>
        action.type === 'revoke' && action.members.includes(sponsor) && !ancestors.has(entry.id),
    );
    const isSponsored = admitted.has(entry.by) && !isContested && !isBehindBack;
    if (entry.action.type === 'found' || isSponsored) admitted.add(key);
  }
  return admitted;
}

/** Whether the revocation puts out the entry's author, and was made without knowing the entry. */
function overtakes({ action, ancestors }: Entry, entry: Entry): boolean {
  return action.type === 'revoke' && action.members.includes(entry.by) && !ancestors.has(entry.id);
}

/**
 * A desk that is out cannot put others out, as it might on a wiped hub. Only a revocation that
 * nothing overtakes voids another, or a thief could void the owner's by revoking the owner.
 */
function findRevocations(entries: readonly Entry[]): Entry[] {
  const all = entries.filter(({ action }) => action.type === 'revoke');
  const escapes = (others: readonly Entry[]) => (entry: Entry) =>
    !others.some((other) => overtakes(other, entry));
  return all.filter(escapes(all.filter(escapes(all))));
}

function workOut(history: History): Membership {
  const entries = [...history.values()];
  const revocations = findRevocations(entries);
  const revoked = new Set(
    revocations.flatMap(({ action }) => (action.type === 'revoke' ? action.members : [])),
  );
  const admitted = findAdmitted(entries, revocations);
  const isActive = (id: string): boolean => admitted.has(id) && !revoked.has(id);
  const members = new Map<string, Member>();
  const invitations = new Map<string, Invited>();
  const vouched = new Map<Id, number>();
  for (const { action, by } of entries) {
    if (action.type === 'found' || action.type === 'admit') {
      const { member } = action;
      const predecessor = members.has(by) ? by : null;
      members.set(member.id, { ...member, isActive: isActive(member.id), predecessor });
    } else if (action.type === 'invite') {
      const { id, box, expiresAt } = action;
      const isUsed = entries.some((entry) => entry.by === id);
      invitations.set(id, { id, box, expiresAt, isOpen: isActive(id) && isActive(by) && !isUsed });
    } else if (action.type === 'vouch' && isActive(by)) {
      for (const [desk, sequence] of Object.entries(action.journals)) {
        vouched.set(desk, Math.max(sequence, vouched.get(desk) ?? 0));
      }
    }
  }
  return { members, invitations, vouched };
}

const workedOut = new WeakMap<History, Membership>();

export function membershipOf(history: History): Membership {
  const membership = workedOut.get(history) ?? workOut(history);
  workedOut.set(history, membership);
  return membership;
}

/** An active member signs its own journal. Anything else counts only as far as one vouches for it. */
export function maySign(
  { members, vouched }: Membership,
  signer: string,
  desk: Id,
  sequence: number,
): boolean {
  const member = members.get(signer);
  if (!member) return false;
  return (member.isActive && member.desk === desk) || sequence <= (vouched.get(desk) ?? 0);
}
