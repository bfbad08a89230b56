/**
 * Two copies of one desk have each written their own changes after a shared one. The branch that
 * gives way becomes a journal of its own. Its id and its bytes follow from the branch alone, so
 * every desk that holds the branch makes the same journal, and no change is booked twice.
 */
import type { Id } from '#shared/core/ids';
import { invariant } from '#shared/core/result';
import type { Change } from '#shared/formats/journal/change';
import { readChainLink, splitLines, writeRecord } from './record';

const ID_LENGTH = 18;

export function deskOfFork(firstHash: string): Id {
  return firstHash.slice(0, ID_LENGTH);
}

function rewrite(lines: readonly Buffer[]): { desk: Id; lines: Buffer[] } {
  const records = lines.map(readChainLink);
  const [first] = records;
  invariant(first, 'a fork starts with a sound change');
  const desk = deskOfFork(first.hash);
  const shared = first.sequence > 1 ? { [first.device]: first.sequence - 1 } : {};
  let hash = '';
  const rewritten = records.map((record, index) => {
    invariant(record, 'only sound changes are moved');
    const { previous: _, ...change } = JSON.parse(record.change.toString()) as Change;
    const seen = { ...change.seen, ...shared };
    const formerly = { ...change.formerly, [change.device]: change.sequence };
    const moved = { ...change, device: desk, sequence: index + 1, seen, formerly };
    const written = writeRecord(moved, hash);
    hash = written.hash;
    return Buffer.from(written.line);
  });
  return { desk, lines: rewritten };
}

export interface Rehomed {
  readonly desk: Id;
  /** The whole of that desk's journal from now on. */
  readonly journal: Buffer;
  /** Nobody else has been heard to write under this id. */
  readonly isNew: boolean;
}

export async function rehome(
  branch: Buffer,
  readJournal: (desk: Id) => Promise<Buffer>,
): Promise<Rehomed> {
  const { desk, lines } = rewrite(splitLines(branch));
  const existing = await readJournal(desk);
  const known = splitLines(existing);
  const parting = lines.findIndex((line, index) => known[index]?.equals(line) === false);
  // A third copy shared the start of this branch, and has moved it first.
  if (parting >= 0) return rehome(Buffer.concat(lines.slice(parting)), readJournal);
  const journal = known.length > lines.length ? existing : Buffer.concat(lines);
  return { desk, journal, isNew: known.length === 0 };
}
