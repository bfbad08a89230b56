/** From the users on record and a login, to what may be done. The books and the main process share it. */
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import { PIN_RIGHTS, type Actor, type Proof } from './rights';
import { isActiveOwner, rightsOf, type User } from './user';

export interface UserVersion {
  readonly id: Id;
  readonly clock: number;
  readonly device: Id;
  readonly fields: Partial<User>;
}

/** One desk's edit may arrive ahead of the other desk's change that created the user. */
function isWhole(user: Partial<User>): user is User {
  return ['name', 'role', 'exceptions', 'password', 'skipsLogin'].every((field) => field in user);
}

/**
 * Two desks can each remove a different owner, and so between them the last. Whoever stopped
 * being an owner last then stays one, on every desk alike.
 */
export function standingUsers(versions: readonly UserVersion[]): User[] {
  const ordered = versions.toSorted(
    (a, b) => a.clock - b.clock || compareExactly(a.device, b.device) || compareExactly(a.id, b.id),
  );
  const merged = new Map<Id, Partial<User>>();
  let lastOwnerId: Id | undefined;
  for (const { id, fields } of ordered) {
    const before = merged.get(id) ?? { id };
    merged.set(id, { ...before, ...fields });
    if (isActiveOwner(before) && !isActiveOwner({ ...before, ...fields })) lastOwnerId = id;
  }
  const users = [...merged.values()].filter(isWhole);
  if (users.some(isActiveOwner)) return users;
  return users.map((user) =>
    user.id === lastOwnerId ? { ...user, role: 'owner', archived: false } : user,
  );
}

export function needsLogin(users: readonly User[]): boolean {
  const [first, second] = users.filter(({ archived }) => !archived);
  return first !== undefined && (second !== undefined || !first.skipsLogin);
}

export interface Login {
  readonly userId: Id;
  readonly by: Proof;
}

const NOBODY: Actor = { name: '', rights: [] };

export function mustChoosePassword({ password }: User, by: Proof | undefined): boolean {
  return by === 'recovery-code' || (by === 'password' && password?.isTemporary === true);
}

function rightsBy(user: User, by: Proof): Actor['rights'] {
  if (mustChoosePassword(user, by)) return [];
  if (by === 'pin') return rightsOf(user).filter((right) => PIN_RIGHTS.includes(right));
  return user.role === 'owner' ? 'all' : rightsOf(user);
}

/** `systemName` is the author in a firm that has no users. */
export function actorFor(users: readonly User[], login: Login | null, systemName: string): Actor {
  const active = users.filter(({ archived }) => !archived);
  if (!needsLogin(users)) return { name: active[0]?.name ?? systemName, rights: 'all' };
  const user = active.find(({ id }) => id === login?.userId);
  if (!login || !user) return NOBODY;
  return {
    name: user.name,
    userId: user.id,
    provedBy: login.by,
    rights: rightsBy(user, login.by),
    discountLimit: user.role === 'owner' ? null : user.discountLimit,
  };
}
