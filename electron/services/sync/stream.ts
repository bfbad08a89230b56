/**
 * One journal on its way in from the hub. What the desk already holds is compared byte for byte.
 * Where they differ the journal has forked, and the hub's branch keeps the name.
 */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { maySign, membershipOf } from '../../../hub/membership';
import type { Head, Stamp } from '../../../hub/protocol';
import { deskOfFork } from '../journal/forks';
import { openBatch, rejection, type Incoming } from './batches';
import { syncProblem } from './problems';
import type { Session } from './session';
import { forgetStamps, keepStamp, positionOf, readOwnLines, stampedEnd } from './stamps';

export interface Stream {
  readonly desk: Id;
  readonly head: Head;
  /** Up to here the local journal is known to be the hub's. */
  position: JournalPosition;
  /** Checked, and not yet in the journal. */
  pending: Incoming[];
  /** Why nothing comes after the pending changes. `revoked`: nobody vouches for the rest. */
  stop: 'newer' | 'revoked' | Refusal | null;
}

export async function openStream(session: Session, desk: Id, head: Head): Promise<Stream> {
  const end = (await session.storage.journals.ends())[desk] ?? JOURNAL_START;
  const stamped = await stampedEnd(session, desk, end);
  const stream = { desk, head, position: stamped, pending: [], stop: null };
  if (head.sequence > stamped.sequence) return stream;
  const atHead = await positionOf(session, desk, head.sequence);
  return { ...stream, position: atHead.hash === head.hash ? atHead : JOURNAL_START };
}

export function passOver(session: Session, stream: Stream, changes: readonly Incoming[]): void {
  for (const { sequence, hash, line, stamp } of changes) {
    stream.position = { sequence, hash, offset: stream.position.offset + line.length };
    if (stamp) keepStamp(session, stream.desk, { ...stamp, offset: stream.position.offset });
  }
  stream.pending = stream.pending.slice(changes.length);
}

/** False if the batch does not continue the local journal, which has then forked further back. */
function addBatch(session: Session, stream: Stream, stamp: Stamp, blob: Buffer): boolean {
  const membership = membershipOf(session.history);
  const isSigned = (sequence: number): boolean =>
    maySign(membership, stamp.signer, stream.desk, sequence);
  const isOut = membership.members.get(stamp.signer)?.isActive === false;
  if (!isSigned(stamp.sequence) && !isOut) throw rejection('unsigned');
  const last = stream.pending.at(-1) ?? stream.position;
  const batch = isSigned(last.sequence + 1) ? openBatch(session, stream.desk, stamp, blob) : null;
  if (batch === null || batch === 'newer') {
    stream.stop = batch ?? 'revoked';
    return true;
  }
  const changes = batch.filter(({ sequence }) => sequence > last.sequence && isSigned(sequence));
  if (changes[0]?.sequence !== last.sequence + 1) throw rejection('out-of-chain');
  if (changes[0].previous !== last.hash) return false;
  stream.pending = stream.pending.concat(changes);
  if (!isSigned(stamp.sequence)) stream.stop = 'revoked';
  return true;
}

async function download(session: Session, stream: Stream, mayStartOver: boolean): Promise<void> {
  const { desk, head, position } = stream;
  const after = position.sequence;
  const { stamps, blobs } = await session.client.call(session.self, 'pull', { desk, after });
  try {
    // Later batches may be signed by a member whom this desk has yet to hear of.
    for (const [index, stamp] of stamps.entries()) {
      if (stream.stop || stamp.sequence > head.sequence) break;
      if (addBatch(session, stream, stamp, blobs[index] ?? Buffer.alloc(0))) continue;
      if (!mayStartOver || index > 0 || after === 0) throw rejection('out-of-chain');
      stream.position = JOURNAL_START;
      return await download(session, stream, false);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    stream.stop = error;
  }
  // The hub has lost changes since it named its head.
  if (stream.pending.length === 0) stream.stop ??= new Refusal(syncProblem('hub-busy'));
}

async function giveWay(session: Session, stream: Stream, winner: Incoming): Promise<void> {
  const { journals } = session.storage;
  const { desk, position } = stream;
  const signer = stream.pending.find(({ stamp }) => stamp)?.stamp?.signer ?? '';
  const isByMember = membershipOf(session.history).members.get(signer)?.isActive;
  const isProven = (session.link.stamps[desk]?.sequence ?? 0) > position.sequence;
  const hasLostBefore = deskOfFork(winner.hash) in (await journals.ends());
  // A revoked desk must not rewrite the past, nor a hub bring back a branch that was moved.
  if ((isProven && !isByMember) || hasLostBefore) {
    stream.pending = [];
    stream.stop = rejection('out-of-chain');
    return;
  }
  // A line that is damaged differs too, and is no fork.
  await readOwnLines(session, desk, position, 1024, position.sequence + 1);
  await forgetStamps(session, desk);
  await journals.moveFork({ from: desk, at: position });
}

/** Answers whether it moved a fork out of the way. */
async function compare(session: Session, stream: Stream): Promise<boolean> {
  const { journals } = session.storage;
  const end = (await journals.ends())[stream.desk] ?? JOURNAL_START;
  const shared = stream.pending.filter(({ sequence }) => sequence <= end.sequence);
  if (shared.length === 0) return false;
  const size = shared.reduce((sum, { line }) => sum + line.length, 0);
  const local = await journals.read(stream.desk, stream.position.offset, size);
  let offset = 0;
  const differing = shared.find(
    ({ line }) => !line.equals(local.subarray(offset, (offset += line.length))),
  );
  passOver(session, stream, differing ? shared.slice(0, shared.indexOf(differing)) : shared);
  if (differing) await giveWay(session, stream, differing);
  return differing !== undefined;
}

/** Afterwards the stream has changes that continue the local journal, or has no more to give. */
export async function fill(session: Session, stream: Stream, onFork: () => void): Promise<void> {
  let mayStartOver = true;
  const wantsMore = (): boolean =>
    stream.pending.length === 0 && !stream.stop && stream.position.sequence < stream.head.sequence;
  while (wantsMore()) {
    await download(session, stream, mayStartOver);
    mayStartOver = false;
    if (await compare(session, stream)) onFork();
  }
}
