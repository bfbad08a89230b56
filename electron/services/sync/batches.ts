/** A batch is a run of a journal's own lines: compressed, encrypted, and stamped at its last change. */
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { isStampSound, stampedText, type Head, type Stamp } from '../../../hub/protocol';
import { readChainLink, readRecord, splitLines, type JournalRecord } from '../journal/record';
import { lock, unlockOrRefuse } from './keyring';
import { readKnownChange } from './known';
import { syncProblem } from './problems';
import type { Session } from './session';

const LARGEST_INFLATED = 256 * 1024 * 1024;

export interface Incoming {
  readonly line: Buffer;
  readonly sequence: number;
  readonly hash: string;
  readonly previous: string;
  /** What its writer had seen of other desks. Null if this version cannot apply it. */
  readonly seen: Readonly<Record<Id, number>> | null;
  /** On the last of its batch. */
  readonly stamp: Stamp | null;
}

export function rejection(why: 'altered' | 'out-of-chain' | 'unsigned'): Refusal {
  return new Refusal(syncProblem('change-rejected', why));
}

export function packBatch(key: Buffer, firm: string, desk: Id, end: Head, lines: Buffer): Buffer {
  const context = stampedText(firm, desk, end.sequence, end.hash);
  return lock(key, context, deflateRawSync(lines, { level: 3 }));
}

function inflate(compressed: Buffer): Buffer {
  try {
    return inflateRawSync(compressed, { maxOutputLength: LARGEST_INFLATED, chunkSize: 256 * 1024 });
  } catch {
    throw rejection('altered');
  }
}

/** `newer` if a later format keeps even the chain from being checked. */
export function openBatch(
  session: Session,
  desk: Id,
  stamp: Stamp,
  blob: Buffer,
): Incoming[] | 'newer' {
  const { firm } = session.link;
  if (!isStampSound(firm, desk, stamp)) throw rejection('unsigned');
  const context = stampedText(firm, desk, stamp.sequence, stamp.hash);
  const lines = splitLines(inflate(unlockOrRefuse(session, context, blob)));
  const changes: Incoming[] = [];
  let last: JournalRecord | undefined;
  for (const line of lines) {
    const record = readChainLink(line);
    if (!record) {
      if (readRecord(line.subarray(0, -1)) === 'newer') return 'newer';
      throw rejection('altered');
    }
    const { sequence, hash, previous } = record;
    const follows = !last || (previous === last.hash && sequence === last.sequence + 1);
    if (record.device !== desk || !follows) throw rejection('out-of-chain');
    const seen = readKnownChange(record.change)?.seen ?? null;
    changes.push({
      line,
      sequence,
      hash,
      previous,
      seen,
      stamp: hash === stamp.hash ? stamp : null,
    });
    last = record;
  }
  if (last?.hash !== stamp.hash || last.sequence !== stamp.sequence) throw rejection('altered');
  return changes;
}
