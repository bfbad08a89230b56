/**
 * A firm's membership history is a set of signed entries. Each names the entries that its author
 * knew, so two desks may add to it apart and their sets still merge. The firm's id is the hash of
 * its first entry: whoever knows the id can check all the rest, and needs no trust in a hub.
 */
import { z } from 'zod';
import { count, deskId, digest, SIGNATURE_LENGTH } from './protocol';
import { digestOf, isSignedBy, signAs, type Signer } from './signing';

const newcomer = z.object({
  id: digest,
  /** The X25519 key that company keys are sent to. */
  box: digest,
  desk: deskId,
});
export type Newcomer = z.infer<typeof newcomer>;

const action = z.discriminatedUnion('type', [
  /** The company's id is given only as its hash. Files are named by the first company key for ever. */
  z.object({ type: z.literal('found'), company: digest, member: newcomer, namingKey: digest }),
  z.object({ type: z.literal('invite'), id: digest, box: digest, expiresAt: count }),
  /** Signed by an invitation, or by the member whose folder the newcomer continues. */
  z.object({ type: z.literal('admit'), member: newcomer }),
  z.object({ type: z.literal('revoke'), members: z.array(digest) }),
  /** Company keys, by their hashes, sealed for each recipient. */
  z.object({
    type: z.literal('grant'),
    keys: z.array(digest),
    boxes: z.record(digest, z.string()),
  }),
  /** The author answers for these journals up to these changes, whoever wrote them. */
  z.object({ type: z.literal('vouch'), journals: z.record(deskId, count) }),
]);
export type Action = z.infer<typeof action>;

const body = z.object({ by: digest, parents: z.array(digest), action });

export interface Entry extends z.infer<typeof body> {
  readonly id: string;
  /** The signature, then the JSON that it signs. */
  readonly text: string;
  readonly ancestors: ReadonlySet<string>;
}

/** Every entry stands after its parents. */
export type History = ReadonlyMap<string, Entry>;

export const idOfEntry = (text: string): string => digestOf(text.slice(SIGNATURE_LENGTH));

export function writeEntry(history: History, signer: Signer, done: Action): string {
  const cited = new Set([...history.values()].flatMap(({ parents }) => parents));
  const parents = [...history.keys()].filter((id) => !cited.has(id));
  const json = JSON.stringify({ by: signer.id, parents, action: done });
  return signAs(signer, 'history', json) + json;
}

/** The key that an entry brings into the firm. */
export function introducedBy({ action: done }: Pick<Entry, 'action'>): string | null {
  if (done.type === 'invite') return done.id;
  return done.type === 'found' || done.type === 'admit' ? done.member.id : null;
}

/** Judged by what the author knew, so the answer never changes as the history grows. */
function wasAllowed(entry: Entry, firm: string, history: History): boolean {
  if (entry.action.type === 'found') {
    return entry.id === firm && entry.parents.length === 0 && entry.by === entry.action.member.id;
  }
  const known = [...entry.ancestors].flatMap((id) => history.get(id) ?? []);
  const origin = known.find((earlier) => introducedBy(earlier) === entry.by);
  const newKey = introducedBy(entry);
  const isBarred = known.some(
    (earlier) =>
      (earlier.action.type === 'revoke' && earlier.action.members.includes(entry.by)) ||
      (newKey !== null && introducedBy(earlier) === newKey),
  );
  if (!origin || isBarred) return false;
  if (origin.action.type !== 'invite') return true;
  return entry.action.type === 'admit' && known.every(({ by }) => by !== entry.by);
}

function readEntry(text: string, firm: string, history: History): Entry | null {
  const json = text.slice(SIGNATURE_LENGTH);
  let read: z.infer<typeof body>;
  try {
    read = body.parse(JSON.parse(json));
  } catch {
    return null;
  }
  if (!isSignedBy(read.by, text.slice(0, SIGNATURE_LENGTH), 'history', json)) return null;
  const ancestors = new Set(read.parents);
  for (const id of read.parents) {
    const parent = history.get(id);
    if (!parent) return null;
    for (const ancestor of parent.ancestors) ancestors.add(ancestor);
  }
  const entry = { ...read, id: idOfEntry(text), text, ancestors };
  return wasAllowed(entry, firm, history) ? entry : null;
}

/** Null if any of the texts is forged, altered or of another firm. */
export function extendHistory(
  history: History,
  firm: string,
  texts: readonly string[],
): History | null {
  const extended = new Map(history);
  for (const text of texts) {
    if (extended.has(idOfEntry(text))) continue;
    const entry = readEntry(text, firm, extended);
    if (!entry) return null;
    extended.set(entry.id, entry);
  }
  return extended.size === history.size ? history : extended;
}

export function textsOf(history: History): string[] {
  return [...history.values()].map(({ text }) => text);
}

export function digestOfHistory(history: History): string {
  return digestOf([...history.keys()].sort().join());
}
