import type { Actor } from '#shared/domain/users/rights';
import { actorFor, needsLogin, standingUsers, type Login } from '#shared/domain/users/access';
import type { User } from '#shared/domain/users/user';
import { recordTables } from '../records/records';
import type { Store } from '../store/store';
import type { Reader } from '../store/table';

export async function readUsers(reader: Reader): Promise<User[]> {
  const records = await reader.all(recordTables.user);
  return standingUsers(
    records.flatMap(({ value: { id }, versions }) => versions.map((one) => ({ ...one, id }))),
  );
}

/** Read once, and again only after a user has changed. */
export function keptUsers(store: Store): Promise<User[]> {
  return store.derive('users', recordTables.user, () => readUsers(store));
}

/** A firm that needs no login never asks who is logged in. */
export function identifyBy(
  readLogin: () => Promise<Login | null>,
  systemName: string,
): (store: Store) => Promise<Actor> {
  return async (store) => {
    const users = await keptUsers(store);
    return actorFor(users, needsLogin(users) ? await readLogin() : null, systemName);
  };
}
