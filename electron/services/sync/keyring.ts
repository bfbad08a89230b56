/**
 * The company's keys. The history tells who has been given each, so every desk can see by itself
 * when a key is held by someone who is out, and makes a new one. That single rule covers a
 * revocation, two of them at once, and an invitation that was used or has expired.
 */
import { createHmac, randomBytes } from 'node:crypto';
import { Refusal } from '#shared/core/result';
import type { Action, History } from '../../../hub/history';
import { membershipOf } from '../../../hub/membership';
import { digestOf } from '../../../hub/signing';
import { decrypt, derive, encrypt, KEY_BYTES, sealFor, unseal, type KeyPair } from './keys';
import { syncProblem } from './problems';

/** By each key's hash. */
export type Keyring = Map<string, Buffer>;

interface Recipient {
  readonly id: string;
  readonly box: string;
}

export function collectKeys(keyring: Keyring, history: History, holder: KeyPair): Keyring {
  for (const { action } of history.values()) {
    if (action.type !== 'grant' || action.keys.every((id) => keyring.has(id))) continue;
    const box = action.boxes[holder.id];
    const keys = (box && unseal(holder, box)) || Buffer.alloc(0);
    for (let start = 0; start + KEY_BYTES <= keys.length; start += KEY_BYTES) {
      const key = keys.subarray(start, start + KEY_BYTES);
      keyring.set(digestOf(key), key);
    }
  }
  return keyring;
}

export function grant(keys: readonly Buffer[], recipients: readonly Recipient[]): Action {
  const boxes = recipients.map(({ id, box }) => [id, sealFor(box, Buffer.concat(keys))] as const);
  return { type: 'grant', keys: keys.map(digestOf), boxes: Object.fromEntries(boxes) };
}

function holdersOf(history: History): Map<string, Set<string>> {
  const holders = new Map<string, Set<string>>();
  for (const { action, by } of history.values()) {
    if (action.type !== 'grant') continue;
    for (const id of action.keys) {
      holders.set(id, new Set([...(holders.get(id) ?? []), by, ...Object.keys(action.boxes)]));
    }
  }
  return holders;
}

export interface KeyPlan {
  /** Held by all who belong, and by nobody else, once the grants are in the history. */
  readonly current: Buffer;
  readonly grants: readonly Action[];
}

export function planKeys(keyring: Keyring, history: History, hubTime: number): KeyPlan {
  const { members, invitations } = membershipOf(history);
  const entitled: Recipient[] = [
    ...[...members.values()].filter(({ isActive }) => isActive),
    ...[...invitations.values()].filter(({ isOpen, expiresAt }) => isOpen && hubTime < expiresAt),
  ];
  const holders = holdersOf(history);
  const lacking = entitled.filter(({ id }) =>
    [...keyring.keys()].some((key) => !holders.get(key)?.has(id)),
  );
  const grants = lacking.length > 0 ? [grant([...keyring.values()], lacking)] : [];
  const isEntitled = (holder: string): boolean => entitled.some(({ id }) => id === holder);
  const [, safe] =
    [...keyring].find(([id]) => [...(holders.get(id) ?? [])].every(isEntitled)) ?? [];
  if (safe) return { current: safe, grants };
  const current = randomBytes(KEY_BYTES);
  return { current, grants: [...grants, grant([current], entitled)] };
}

/** The key's hash goes in front, so that the reader knows which to take. */
export function lock(key: Buffer, context: string, plain: Buffer): Buffer {
  const id = Buffer.from(digestOf(key), 'base64url');
  return Buffer.concat([id, encrypt(derive(key, 'content'), context, plain)]);
}

export function unlock(keyring: Keyring, context: string, blob: Buffer): Buffer | 'no-key' | null {
  const key = keyring.get(blob.subarray(0, KEY_BYTES).toString('base64url'));
  return key ? decrypt(derive(key, 'content'), context, blob.subarray(KEY_BYTES)) : 'no-key';
}

export function unlockOrRefuse(
  { keyring, history }: { readonly keyring: Keyring; readonly history: History },
  context: string,
  blob: Buffer,
): Buffer {
  const plain = unlock(keyring, context, blob);
  if (plain instanceof Buffer) return plain;
  const id = blob.subarray(0, KEY_BYTES).toString('base64url');
  const isAwaited = plain === 'no-key' && holdersOf(history).has(id);
  throw new Refusal(
    isAwaited ? syncProblem('key-awaited') : syncProblem('change-rejected', 'altered'),
  );
}

/** With a file's plain hash for its name, a hub could tell whether a firm holds a given file. */
export function fileNamer(keyring: Keyring, history: History): (hash: string) => string {
  const [founding] = history.values();
  const first = founding?.action.type === 'found' && keyring.get(founding.action.namingKey);
  if (!first) throw new Refusal(syncProblem('key-awaited'));
  const key = derive(first, 'names');
  return (hash) => createHmac('sha256', key).update(hash).digest('base64url');
}
