/** The hub's copy of each firm's history, by which it decides whom to serve. */
import { extendHistory, idOfEntry, textsOf, type History } from './history';
import { membershipOf } from './membership';
import { HubRefusal, type Limits } from './protocol';
import { digestOf } from './signing';
import type { HubStore, LogEnd } from './store';

const LOG = 'history';
const MOST_CACHED_FIRMS = 1000;
const EMPTY: History = new Map();

export interface StoredHistory {
  readonly history: History;
  readonly end: LogEnd;
}

export interface Histories {
  load(firm: string, ends: ReadonlyMap<string, LogEnd>): Promise<StoredHistory>;
  /** Stores what is new among the entries, and answers with those that the sender lacks. */
  merge(firm: string, stored: StoredHistory, signer: string, sent: string[]): Promise<string[]>;
}

export function refuseOutsider(history: History, signer: string): void {
  if (history.size === 0) throw new HubRefusal('unknown-firm');
  const member = membershipOf(history).members.get(signer);
  if (!member) throw new HubRefusal('unknown-device');
  if (!member.isActive) throw new HubRefusal('revoked');
}

export function createHistories(store: HubStore, limits: Limits, now: () => number): Histories {
  const cache = new Map<string, StoredHistory>();

  /** An invitation may read the history, which its holder needs in order to join, and no more. */
  function accepted(firm: string, history: History, signer: string, sent: string[]): History {
    const { members, invitations } = membershipOf(history);
    const invitation = invitations.get(signer);
    if (invitation?.isOpen && now() < invitation.expiresAt) return history;
    if (invitation) throw new HubRefusal('invitation-spent');
    // Before the merge, since a revoked desk could bring entries that it has dated back.
    if (members.has(signer)) refuseOutsider(history, signer);
    if (sent.length > limits.historyEntries) throw new HubRefusal('too-large');
    const merged = extendHistory(history, firm, sent);
    if (!merged) throw new HubRefusal('bad-signature');
    if (!members.has(signer)) refuseOutsider(merged, signer);
    const bytes = textsOf(merged).reduce((sum, { length }) => sum + length, 0);
    if (merged.size > limits.historyEntries || bytes > limits.historyBytes) {
      throw new HubRefusal('too-large');
    }
    return merged;
  }

  return {
    async load(firm, ends) {
      const end = ends.get(LOG);
      if (!end) return { history: EMPTY, end: { position: 0, label: '' } };
      const cached = cache.get(firm);
      if (cached?.end.label === end.label) return cached;
      const records = await store.read(firm, LOG, 0, {
        records: end.position,
        bytes: 2 * limits.historyBytes,
      });
      const texts = records.map(({ body }) => body.toString());
      const history = extendHistory(EMPTY, firm, texts);
      if (!history) throw new Error(`The stored history of the firm ${firm} is damaged.`);
      if (records.length < end.position) throw new HubRefusal('moved-on');
      if (cache.size >= MOST_CACHED_FIRMS) cache.clear();
      cache.set(firm, { history, end });
      return { history, end };
    },

    async merge(firm, { history, end: start }, signer, sent) {
      const merged = accepted(firm, history, signer, sent);
      let end = start;
      const records = textsOf(merged)
        .slice(history.size)
        .map((text) => {
          end = { position: end.position + 1, label: digestOf(end.label + text) };
          return { ...end, body: Buffer.from(text) };
        });
      if (records.length > 0) {
        if (!(await store.append(firm, LOG, start.position, records))) {
          throw new HubRefusal('moved-on');
        }
        cache.set(firm, { history: merged, end });
      }
      const known = new Set(sent.map(idOfEntry));
      return [...merged.values()].filter(({ id }) => !known.has(id)).map(({ text }) => text);
    },
  };
}
