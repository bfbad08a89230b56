/**
 * A desk keeps the signatures that it has accepted, so that it can refill an empty hub with the
 * changes of desks that are switched off or gone. A stamp proves its whole chain, so only the last
 * is needed, and a milestone now and then to cut the journal into batches by.
 */
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { JOURNAL_START, type JournalPosition } from '#shared/formats/journal/change';
import { readChainLink, splitLines } from '../journal/record';
import { placedStamp, readNote, type PlacedStamp } from './link';
import { syncProblem } from './problems';
import { saveLink, type Session } from './session';

export const BATCH_BYTES = 1024 * 1024;

export const stampsNote = (desk: Id): string => `stamps-${desk}`;

export function keepStamp({ link, newMilestones }: Session, desk: Id, stamp: PlacedStamp): void {
  const last = link.stamps[desk];
  if (last && last.sequence > stamp.sequence) return;
  const isMilestone = stamp.offset - (last?.milestone ?? 0) >= BATCH_BYTES / 2;
  if (isMilestone) newMilestones.set(desk, [...(newMilestones.get(desk) ?? []), stamp]);
  link.stamps[desk] = { ...stamp, milestone: isMilestone ? stamp.offset : (last?.milestone ?? 0) };
}

export async function forgetStamps(session: Session, desk: Id): Promise<void> {
  delete session.link.stamps[desk];
  session.newMilestones.delete(desk);
  await session.storage.notes.forget(stampsNote(desk));
}

async function readMilestones(session: Session, desk: Id): Promise<PlacedStamp[]> {
  const saved = await readNote(session.storage.notes, stampsNote(desk), z.array(placedStamp));
  const added = session.newMilestones.get(desk) ?? [];
  const firstAdded = added[0]?.sequence ?? Infinity;
  return [...(saved ?? []).filter(({ sequence }) => sequence < firstAdded), ...added];
}

export async function saveProgress(session: Session): Promise<void> {
  for (const desk of session.newMilestones.keys()) {
    const milestones = await readMilestones(session, desk);
    await session.storage.notes.save(stampsNote(desk), JSON.stringify(milestones));
    session.newMilestones.delete(desk);
  }
  await saveLink(session);
}

/** The kept stamps after a change, in order. Reads the milestones only for a hub that is far behind. */
export async function stampsAfter(
  session: Session,
  desk: Id,
  after: JournalPosition,
): Promise<PlacedStamp[]> {
  const last = session.link.stamps[desk];
  if (!last || last.sequence <= after.sequence) return [];
  const milestones = last.milestone > after.offset ? await readMilestones(session, desk) : [];
  const isBetween = ({ sequence }: PlacedStamp): boolean =>
    sequence > after.sequence && sequence < last.sequence;
  return [...milestones.filter(isBetween), last];
}

/** The end of the stamped part of a journal. Stamps that a restored journal has outlived are dropped. */
export async function stampedEnd(
  session: Session,
  desk: Id,
  end: JournalPosition,
): Promise<JournalPosition> {
  const last = session.link.stamps[desk];
  if (!last) return JOURNAL_START;
  if (last.hash === end.hash) return end;
  if (last.offset < end.offset) {
    const [line] = splitLines(await session.storage.journals.read(desk, last.offset, 1024));
    if (line && readChainLink(line)?.previous === last.hash) return last;
  }
  await forgetStamps(session, desk);
  return JOURNAL_START;
}

export interface Lines {
  readonly bytes: Buffer;
  readonly end: JournalPosition;
}

/** Local lines, checked, so that damage on one disk never spreads. */
export async function readOwnLines(
  session: Session,
  desk: Id,
  after: JournalPosition,
  size: number,
  lastSequence: number,
): Promise<Lines> {
  const bytes = await session.storage.journals.read(desk, after.offset, size);
  let end = after;
  for (const line of splitLines(bytes)) {
    const read = readChainLink(line);
    if (end.sequence === lastSequence || read?.previous !== end.hash) break;
    end = { sequence: end.sequence + 1, hash: read.hash, offset: end.offset + line.length };
  }
  if (end === after) throw new Refusal(syncProblem('own-journal-damaged'));
  return { bytes: bytes.subarray(0, end.offset - after.offset), end };
}

/** The place after a change that the local journal holds. */
export async function positionOf(
  session: Session,
  desk: Id,
  sequence: number,
): Promise<JournalPosition> {
  const last = session.link.stamps[desk];
  const known = last && last.sequence <= sequence ? [last] : await readMilestones(session, desk);
  const nearest = last && known.findLast((stamp) => stamp.sequence <= sequence);
  let position: JournalPosition = nearest ?? JOURNAL_START;
  while (position.sequence < sequence) {
    position = (await readOwnLines(session, desk, position, BATCH_BYTES, sequence)).end;
  }
  return position;
}
