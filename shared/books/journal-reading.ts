import type { Id } from '#shared/core/ids';
import type { Change, JournalPosition } from '#shared/formats/journal/change';
import type { Host, JournalChunk } from '#shared/host';

export interface Stretch {
  readonly changes: readonly Change[];
  readonly position: JournalPosition;
}

/** One desk's changes between two places. Each next stretch is read while the last is being applied. */
export async function* readAhead(
  host: Pick<Host, 'readJournal'>,
  companyId: Id,
  deviceId: Id,
  start: JournalPosition,
  end: JournalPosition,
): AsyncIterable<Stretch> {
  function readAfter(position: JournalPosition): Promise<JournalChunk> | null {
    // By offset, so that lines after the highest sequence number are read and reported too.
    if (position.offset >= end.offset) return null;
    const reading = host.readJournal(companyId, deviceId, position);
    // Its failure is thrown when its turn comes, or never if the replay stops before that.
    reading.catch(() => undefined);
    return reading;
  }
  let next = readAfter(start);
  while (next) {
    const { changes, position } = await next;
    next = readAfter(position);
    yield { changes: JSON.parse(changes) as Change[], position };
  }
}
