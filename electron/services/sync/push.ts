/** Sends whatever the hub lacks, of any desk. Refilling an empty hub is nothing more than this. */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { JournalPosition } from '#shared/formats/journal/change';
import { maySign, membershipOf } from '../../../hub/membership';
import { LIMITS, NO_HEAD, stampedText, type Head, type Overview } from '../../../hub/protocol';
import { signAs } from '../../../hub/signing';
import { packBatch } from './batches';
import type { PlacedStamp } from './link';
import { syncProblem } from './problems';
import type { Pulled } from './pull';
import { publish, type Session } from './session';
import {
  BATCH_BYTES,
  keepStamp,
  positionOf,
  readOwnLines,
  stampedEnd,
  stampsAfter,
} from './stamps';

/** Room for a request's head beside its blobs. */
export const LARGEST_BLOB = LIMITS.requestBytes - 1024 * 1024;

/**
 * This desk may hold changes that no member's signature covers: the unsent ones of the desk whose
 * folder it continues, or those that a revoked desk sent before the news came. It says so in the
 * history, where every desk can see who answered for them.
 */
export async function vouch(
  session: Session,
  heads: Overview['heads'],
  { unvouched }: Pulled,
): Promise<boolean> {
  const membership = membershipOf(session.history);
  const journals: Record<Id, number> = {};
  for (const [desk, end] of Object.entries(await session.storage.journals.ends())) {
    const stamped = await stampedEnd(session, desk, end);
    const last = session.link.stamps[desk];
    const isVoid = last && !maySign(membership, last.signer, desk, last.sequence);
    const known = Math.max(stamped.sequence, heads[desk]?.sequence ?? 0);
    const isInherited = desk !== session.self.desk && known < end.sequence;
    const isVouched = end.sequence <= (membership.vouched.get(desk) ?? 0);
    if (!isVouched && (isVoid || isInherited || unvouched.has(desk))) journals[desk] = end.sequence;
  }
  if (Object.keys(journals).length === 0) return false;
  await publish(session, { type: 'vouch', journals });
  return true;
}

function stampAt({ self, link }: Session, desk: Id, end: JournalPosition): PlacedStamp {
  const signature = signAs(self, 'stamp', stampedText(link.firm, desk, end.sequence, end.hash));
  return { ...end, signer: self.id, signature };
}

async function pushJournal(
  session: Session,
  key: Buffer,
  desk: Id,
  head: Head,
  end: JournalPosition,
): Promise<number> {
  const { client, self, link } = session;
  const membership = membershipOf(session.history);
  let after = await positionOf(session, desk, head.sequence);
  const kept = (await stampsAfter(session, desk, after)).filter(({ signer, sequence }) =>
    maySign(membership, signer, desk, sequence),
  );
  // Its own journal may have grown since this desk, under another name, vouched for it.
  const signable = desk === self.desk ? end.sequence : (membership.vouched.get(desk) ?? 0);
  const last = Math.min(end.sequence, Math.max(signable, kept.at(-1)?.sequence ?? 0));
  while (after.sequence < last) {
    const next = kept.shift();
    const size = next ? next.offset - after.offset : BATCH_BYTES;
    const lines = await readOwnLines(session, desk, after, size, next?.sequence ?? last);
    if (next && next.hash !== lines.end.hash) throw new Refusal(syncProblem('own-journal-damaged'));
    const { sequence, hash, signer, signature } = next ?? stampAt(session, desk, lines.end);
    const stamp = { sequence, hash, signer, signature };
    const blob = packBatch(key, link.firm, desk, stamp, lines.bytes);
    if (blob.length > LARGEST_BLOB) throw new Refusal(syncProblem('too-large-to-sync'));
    const from = { sequence: after.sequence, hash: after.hash };
    await client.call(self, 'push', { desk, after: from, stamp }, { blobs: [blob] });
    keepStamp(session, desk, { ...stamp, offset: lines.end.offset });
    link.acknowledged[desk] = sequence;
    after = lines.end;
  }
  return after.sequence - head.sequence;
}

export async function push(
  session: Session,
  key: Buffer,
  heads: Overview['heads'],
  { rejected, unvouched }: Pulled,
): Promise<number> {
  let sent = 0;
  const isOwn = (desk: Id): number => Number(desk === session.self.desk);
  const ends = Object.entries(await session.storage.journals.ends());
  // Its own last, since they build on the others.
  for (const [desk, end] of ends.sort(([a], [b]) => isOwn(a) - isOwn(b))) {
    const head = heads[desk] ?? NO_HEAD;
    if (head.sequence >= end.sequence || rejected.has(desk) || unvouched.has(desk)) continue;
    sent += await pushJournal(session, key, desk, head, end);
  }
  return sent;
}
