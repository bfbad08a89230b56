/**
 * Each desk leaves an encrypted report at the hub: the hash of the last change that it holds of
 * every journal, and the hash of the books that it has made of them.
 */
import type { Id } from '#shared/core/ids';
import type { JournalPosition } from '#shared/formats/journal/change';
import type { Agreement, BooksHash, SyncDesk } from '#shared/hosts/sync';
import type { History } from '../../../hub/history';
import { membershipOf } from '../../../hub/membership';
import type { Overview } from '../../../hub/protocol';
import { lock, unlock } from './keyring';
import { report, type Link, type Report } from './link';
import type { Session } from './session';

export function ownReport(
  computer: string,
  ends: Readonly<Record<Id, JournalPosition>>,
  books: BooksHash | null,
): Report {
  const heads = Object.entries(ends)
    .filter(([, { sequence }]) => sequence > 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([desk, { sequence, hash }]) => [desk, { sequence, hash }] as const);
  const isCurrent = books && heads.every(([desk, { hash }]) => books.heads[desk] === hash);
  return {
    computer,
    heads: Object.fromEntries(heads),
    books: isCurrent ? { schema: books.schema, hash: books.hash } : null,
  };
}

const contextOf = ({ link }: Session, member: string): string => `${link.firm}/report/${member}`;

export function sealReport(session: Session, key: Buffer, own: Report): string {
  const plain = Buffer.from(JSON.stringify(own));
  return lock(key, contextOf(session, session.self.id), plain).toString('base64url');
}

export function openReport(session: Session, member: string, sealed: string): Report | null {
  const blob = Buffer.from(sealed, 'base64url');
  const plain = unlock(session.keyring, contextOf(session, member), blob);
  try {
    return plain instanceof Buffer ? report.parse(JSON.parse(plain.toString())) : null;
  } catch {
    return null;
  }
}

/** A desk that the hub has forgotten keeps its last known visit. */
export function noteVisits(session: Session, { members }: Overview): void {
  const { link, client, surroundings, history } = session;
  const offset = surroundings.now().getTime() - client.hubTime();
  for (const [member, visit] of Object.entries(members)) {
    const seenAt = new Date(visit.seenAt + offset);
    if (!membershipOf(history).members.has(member) || Number.isNaN(seenAt.getTime())) continue;
    link.visits[member] = {
      seenAt: seenAt.toISOString(),
      report: openReport(session, member, visit.report) ?? link.visits[member]?.report ?? null,
    };
  }
}

function agreementOf(own: Report, other: Report | null | undefined): Agreement {
  if (!other) return 'unknown';
  const differs = (a: Report, b: Report, isAhead: boolean): boolean =>
    Object.entries(a.heads).some(([desk, { sequence, hash }]) =>
      isAhead ? sequence > (b.heads[desk]?.sequence ?? 0) : hash !== b.heads[desk]?.hash,
    );
  if (differs(other, own, true)) return 'ahead';
  if (differs(own, other, false)) return 'behind';
  if (!own.books || own.books.schema !== other.books?.schema) return 'same';
  return own.books.hash === other.books.hash ? 'same' : 'different-books';
}

/** A desk that has joined twice has two keys, and one line here. */
export function describeDesks(link: Link, history: History, thisDesk: Id, own: Report): SyncDesk[] {
  const { members } = membershipOf(history);
  const desks = new Map<Id, SyncDesk>();
  for (const { id, desk, isActive, predecessor } of members.values()) {
    if (!isActive && desks.get(desk)?.isRevoked === false) continue;
    const visit = link.visits[id];
    const isThisDesk = desk === thisDesk;
    desks.set(desk, {
      deskId: desk,
      computer: (isThisDesk ? own : visit?.report)?.computer ?? '',
      isThisDesk,
      isRevoked: !isActive,
      copiedFrom: members.get(predecessor ?? '')?.desk ?? null,
      lastSeen: visit?.seenAt ?? null,
      agreement: isThisDesk ? 'same' : agreementOf(own, visit?.report),
    });
  }
  return [...desks.values()];
}
