/**
 * Picks the changes of a period out of a journal. It looks at every line's time, and parses only
 * those that are wanted. A search by halves would miss what was done with the clock put back.
 */
import { trailEntryOf } from '#shared/books/audit/subjects';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import type { TrailEntry, TrailPart, TrailRequest } from '#shared/domain/audit/trail';
import { journalProblem } from '#shared/formats/journal/problems';
import { companyPath, safeName } from '../data-folder';
import { checkFile } from './reading';
import { NEWLINE } from './record';
import { changeAround, readBlock } from './scanning';

/** The first on a line is the change's own, since nothing before it holds an unescaped quote of a user's. */
const TIME = Buffer.from(',"at":"');
const TIME_LENGTH = '2026-12-20T12:00:00.000Z'.length;
const MOST_ENTRIES = 2000;

export async function readTrail(
  dataFolder: string,
  companyId: Id,
  request: TrailRequest,
): Promise<TrailPart> {
  const { deviceId, end, since, until } = request;
  const path = companyPath(dataFolder, companyId, 'journal', `${safeName(deviceId)}.jsonl`);
  const entries: TrailEntry[] = [];
  let offset = request.start;
  while (offset < end && entries.length < MOST_ENTRIES) {
    const block = await readBlock(path, offset, end);
    if (block.length === 0) throw new Refusal(journalProblem('journal-moved-on'));
    for (let found = block.indexOf(TIME); found >= 0;) {
      const at = block.toString('latin1', found + TIME.length, found + TIME.length + TIME_LENGTH);
      if (at >= since && at < until) {
        const { change } = changeAround(block, found);
        // A trail with a line left out would be worse than none. The full check names the line.
        if (!change) await checkFile({ path, deviceId }, end);
        else entries.push(trailEntryOf(change));
      }
      found = block.indexOf(TIME, block.indexOf(NEWLINE, found));
    }
    offset += block.length;
  }
  return { entries, offset };
}
