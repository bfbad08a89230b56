/** Founding a firm, joining it, and every other change to who belongs. */
import { randomBytes } from 'node:crypto';
import type { Id } from '#shared/core/ids';
import { at, Refusal } from '#shared/core/result';
import type { Invitation } from '#shared/hosts/sync';
import { idOfEntry, textsOf, writeEntry, type History } from '../../../hub/history';
import { membershipOf } from '../../../hub/membership';
import { digestOf } from '../../../hub/signing';
import { createClient, isRefusedAs } from './client';
import { SEED_BYTES, writeCode, type Code } from './code';
import { collectKeys, grant, planKeys, type Keyring } from './keyring';
import { KEY_BYTES, keyPairOf, type KeyPair } from './keys';
import { syncProblem } from './problems';
import type { Surroundings } from './seams';
import {
  adoptHistory,
  asNewcomer,
  mergeHistories,
  newSelf,
  publish,
  saveSelf,
  withReceived,
  withWritten,
  type Self,
  type Session,
} from './session';

const INVITATION_MINUTES = 60;

export function found(companyId: Id, self: Self): { firm: string; history: History } {
  const key = randomBytes(KEY_BYTES);
  const first = writeEntry(new Map(), self, {
    type: 'found',
    company: digestOf(companyId),
    member: asNewcomer(self),
    namingKey: digestOf(key),
  });
  const firm = idOfEntry(first);
  const history = withReceived(new Map(), firm, [first]);
  return { firm, history: withWritten(history, firm, self, grant([key], [self])) };
}

export function admit(
  history: History,
  firm: string,
  sponsor: KeyPair,
  self: Self,
  keyring: Keyring = collectKeys(new Map(), history, sponsor),
): History {
  const admitted = withWritten(history, firm, sponsor, { type: 'admit', member: asNewcomer(self) });
  return withWritten(admitted, firm, self, grant([...keyring.values()], [self]));
}

/** Does not use the code up. */
export async function readInvitingHistory(
  surroundings: Surroundings,
  code: Code,
): Promise<History> {
  const client = createClient(surroundings, code.hub, code.firm);
  const invitation = keyPairOf(code.seed);
  const { entries } = await client
    .call(invitation, 'history', { entries: [] })
    .catch((error: unknown) => {
      const isUnknown = isRefusedAs(error, 'unknown-firm', 'unknown-device', 'closed');
      throw isUnknown ? new Refusal(syncProblem('code-unknown')) : error;
    });
  const history = withReceived(new Map(), code.firm, entries);
  const [first] = history.values();
  if (first?.action.type !== 'found' || first.action.company !== digestOf(code.companyId)) {
    throw new Refusal(at('code', syncProblem('bad-code')));
  }
  if (!membershipOf(history).invitations.get(invitation.id)?.isOpen) {
    throw new Refusal(syncProblem('code-spent'));
  }
  return history;
}

export async function announceSelf({ client, self, history }: Session): Promise<void> {
  await client.call(self, 'history', { entries: textsOf(history) }).catch((error: unknown) => {
    // Another desk was quicker with the same code.
    throw isRefusedAs(error, 'revoked') ? new Refusal(syncProblem('code-spent')) : error;
  });
}

export function isActive(history: History, self: Self | null): boolean {
  return self !== null && membershipOf(history).members.get(self.id)?.isActive === true;
}

export function refuseIfOut({ history, self }: Session): void {
  if (!isActive(history, self)) throw new Refusal(syncProblem('desk-revoked'));
}

/** A folder that has become a new desk lets itself in with the old key, and then forgets that key. */
export async function renewSelf(session: Session): Promise<void> {
  const { storage, link, keyring } = session;
  const desk = await storage.journals.thisDesk();
  if (desk === session.self.desk) return;
  // The company keys made since the folder was copied are sealed for the old key.
  await mergeHistories(session);
  refuseIfOut(session);
  const self = newSelf(desk);
  await adoptHistory(session, admit(session.history, link.firm, session.self, self, keyring));
  await saveSelf(storage, self);
  session.self = self;
  await mergeHistories(session);
}

/** Hands out the keys that others lack, and answers with the one to encrypt with. */
export async function tendKeys(session: Session): Promise<Buffer> {
  for (;;) {
    refuseIfOut(session);
    const { current, grants } = planKeys(
      session.keyring,
      session.history,
      session.client.hubTime(),
    );
    if (grants.length === 0) return current;
    await publish(session, ...grants);
  }
}

export async function invite(session: Session, companyId: Id): Promise<Invitation> {
  const seed = randomBytes(SEED_BYTES);
  const { id, box } = keyPairOf(seed);
  const expiresAt = session.client.hubTime() + INVITATION_MINUTES * 60_000;
  await publish(session, { type: 'invite', id, box, expiresAt });
  await tendKeys(session);
  const { firm, hub } = session.link;
  return { code: writeCode({ seed, firm, companyId, hub }), minutes: INVITATION_MINUTES };
}

/** What this desk holds of the revoked one's changes stays in the books of every desk. */
export async function revoke(session: Session, desk: Id): Promise<void> {
  if (desk === session.self.desk) throw new Refusal(syncProblem('revoking-self'));
  const members = [...membershipOf(session.history).members.values()]
    .filter((member) => member.desk === desk && member.isActive)
    .map(({ id }) => id);
  if (members.length === 0) throw new Refusal(syncProblem('unknown-desk'));
  const ends = Object.entries(await session.storage.journals.ends());
  const journals = Object.fromEntries(ends.map(([id, { sequence }]) => [id, sequence]));
  await publish(session, { type: 'vouch', journals }, { type: 'revoke', members });
  await tendKeys(session);
}
