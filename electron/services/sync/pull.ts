/**
 * Takes in what the hub has. A change goes in after those that its writer had seen, so that
 * whatever builds on a change from a newer version stays on the hub together with it.
 */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { Overview } from '../../../hub/protocol';
import type { Incoming } from './batches';
import type { Session } from './session';
import { saveProgress } from './stamps';
import { fill, openStream, passOver, type Stream } from './stream';

export interface Listener {
  /** The journals have changed under the books. */
  readonly onJournal: () => void;
  readonly onProgress: (done: number) => void;
}

export interface Pulled {
  readonly received: number;
  readonly held: number;
  /** Journals that go on, at the hub, with changes that only a revoked desk has signed. */
  readonly unvouched: ReadonlySet<Id>;
  readonly rejected: ReadonlyMap<Id, Refusal>;
}

const remaining = ({ head, position }: Stream): number => head.sequence - position.sequence;

/** How many of each stream's pending changes may go in now. */
function plan(streams: readonly Stream[]): Map<Stream, number> {
  const taken = new Map(streams.map((stream) => [stream, 0]));
  const takenOf = (stream: Stream): number => taken.get(stream) ?? 0;
  const awaits = ({ seen }: Incoming, other: Stream): boolean => {
    const needed = Math.min(seen?.[other.desk] ?? 0, other.head.sequence);
    const isOver = takenOf(other) === other.pending.length && other.stop && other.stop !== 'newer';
    return other.position.sequence + takenOf(other) < needed && !isOver;
  };
  const advance = (stream: Stream): boolean => {
    const change = stream.pending[takenOf(stream)];
    if (!change?.seen || streams.some((other) => awaits(change, other))) return false;
    taken.set(stream, takenOf(stream) + 1);
    return true;
  };
  while (streams.some(advance));
  if (streams.some((stream) => takenOf(stream) > 0)) return taken;

  const held = new Set(
    streams.filter(({ pending: [next], stop }) => (next ? !next.seen : stop === 'newer')),
  );
  for (const blocker of held) {
    for (const stream of streams) {
      if (stream.pending[0] && awaits(stream.pending[0], blocker)) held.add(stream);
    }
  }
  // After a fork has been moved, changes can seem to wait for each other. Any order is sound.
  const circling = streams.find((stream) => stream.pending.length > 0 && !held.has(stream));
  return circling ? taken.set(circling, 1) : taken;
}

async function write(session: Session, stream: Stream, count: number): Promise<void> {
  const { journals } = session.storage;
  const { desk, position } = stream;
  const changes = stream.pending.slice(0, count);
  const last = changes.at(-1);
  if (!last) return;
  // Changes under this desk's name that it does not have: it was rolled back, or has a twin.
  if (desk === (await journals.thisDesk())) await journals.becomeNewDesk();
  const lines = Buffer.concat(changes.map(({ line }) => line));
  const end = { sequence: last.sequence, hash: last.hash, offset: position.offset + lines.length };
  await journals.receive(desk, position, lines, end);
  passOver(session, stream, changes);
}

export async function pull(
  session: Session,
  heads: Overview['heads'],
  { onJournal, onProgress }: Listener,
): Promise<Pulled> {
  const streams: Stream[] = [];
  for (const [desk, head] of Object.entries(heads)) {
    streams.push(await openStream(session, desk, head));
  }
  const left = (among: readonly Stream[]): number =>
    among.reduce((sum, stream) => sum + remaining(stream), 0);
  const total = left(streams);
  let received = 0;
  for (;;) {
    for (const stream of streams) await fill(session, stream, onJournal);
    const planned = [...plan(streams)].filter(([, count]) => count > 0);
    if (planned.length === 0) break;
    for (const [stream, count] of planned) {
      await write(session, stream, count);
      received += count;
      onJournal();
    }
    if (left(streams) === 0) break;
    await saveProgress(session);
    onProgress(Math.max(0, 1 - left(streams) / total));
  }
  return {
    received,
    held: left(streams.filter(({ pending, stop }) => pending.length > 0 || stop === 'newer')),
    unvouched: new Set(streams.filter(({ stop }) => stop === 'revoked').map(({ desk }) => desk)),
    rejected: new Map(
      streams.flatMap(({ desk, stop }) => (stop instanceof Refusal ? [[desk, stop] as const] : [])),
    ),
  };
}
