/** A desk's standing in its firm: its keys, the history as it knows it, and its hub. */
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import {
  extendHistory,
  textsOf,
  writeEntry,
  type Action,
  type History,
  type Newcomer,
} from '../../../hub/history';
import { createClient, type Client } from './client';
import { collectKeys, type Keyring } from './keyring';
import { KEY_BYTES, keyPairOf, type KeyPair } from './keys';
import { readNote, type Link, type PlacedStamp } from './link';
import { syncProblem } from './problems';
import { LINK_NOTE, type DeskStorage, type Surroundings } from './seams';

export const HISTORY_NOTE = 'history';

export interface Self extends KeyPair {
  readonly seed: Buffer;
  readonly desk: Id;
}

export interface Session {
  readonly storage: DeskStorage;
  readonly surroundings: Surroundings;
  readonly link: Link;
  readonly keyring: Keyring;
  /** Milestones that are not yet in their notes. */
  readonly newMilestones: Map<Id, PlacedStamp[]>;
  client: Client;
  history: History;
  self: Self;
}

export function newSelf(desk: Id, seed: Buffer = randomBytes(KEY_BYTES)): Self {
  return { ...keyPairOf(seed), seed, desk };
}

export const asNewcomer = ({ id, box, desk }: Self): Newcomer => ({ id, box, desk });

export async function readSelf({ secret }: DeskStorage): Promise<Self | null> {
  const [desk, seed] = (await secret.read())?.split(' ') ?? [];
  return desk && seed ? newSelf(desk, Buffer.from(seed, 'base64url')) : null;
}

export function saveSelf({ secret }: DeskStorage, { desk, seed }: Self): Promise<void> {
  return secret.save(`${desk} ${seed.toString('base64url')}`);
}

/** Empty if the note is lost or damaged: the hub then supplies it again. */
export async function readHistory({ notes }: DeskStorage, firm: string): Promise<History> {
  const texts = await readNote(notes, HISTORY_NOTE, z.array(z.string()));
  return extendHistory(new Map(), firm, texts ?? []) ?? new Map();
}

export function saveHistory({ notes }: DeskStorage, history: History): Promise<void> {
  return notes.save(HISTORY_NOTE, JSON.stringify(textsOf(history)));
}

export function saveLink({ storage, link }: Pick<Session, 'storage' | 'link'>): Promise<void> {
  return storage.notes.save(LINK_NOTE, JSON.stringify(link));
}

export function startSession(
  parts: Pick<Session, 'storage' | 'surroundings' | 'link' | 'history' | 'self'>,
): Session {
  const { surroundings, link, history, self } = parts;
  return {
    ...parts,
    keyring: collectKeys(new Map(), history, self),
    newMilestones: new Map(),
    client: createClient(surroundings, link.hub, link.firm),
  };
}

export function withReceived(history: History, firm: string, texts: readonly string[]): History {
  const extended = extendHistory(history, firm, texts);
  if (!extended) throw new Refusal(syncProblem('history-forged'));
  return extended;
}

export function withWritten(
  history: History,
  firm: string,
  signer: KeyPair,
  ...actions: readonly Action[]
): History {
  return actions.reduce((before, action) => {
    const after = extendHistory(before, firm, [writeEntry(before, signer, action)]);
    if (!after) throw new Refusal(syncProblem('desk-revoked'));
    return after;
  }, history);
}

/** On the disk first: a key must never be used and then forgotten. */
export async function adoptHistory(session: Session, history: History): Promise<void> {
  if (history === session.history) return;
  await saveHistory(session.storage, history);
  session.history = history;
  collectKeys(session.keyring, history, session.self);
}

export async function mergeHistories(session: Session): Promise<void> {
  const { client, self, history, link } = session;
  const { entries } = await client.call(self, 'history', { entries: textsOf(history) });
  await adoptHistory(session, withReceived(history, link.firm, entries));
}

export async function publish(session: Session, ...actions: readonly Action[]): Promise<void> {
  if (actions.length === 0) return;
  const { history, link, self } = session;
  await adoptHistory(session, withWritten(history, link.firm, self, ...actions));
  await mergeHistories(session);
}
