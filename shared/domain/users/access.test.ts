import { expect, test } from 'vitest';
import { actorFor, needsLogin, standingUsers, type UserVersion } from './access';
import { exceptionsFor, rightsOf, type User } from './user';

const created = (id: string, clock: number, fields: Partial<User> = {}): UserVersion => ({
  id,
  clock,
  device: 'shop',
  fields: {
    name: id,
    role: 'owner',
    exceptions: {},
    password: null,
    skipsLogin: false,
    archived: false,
    ...fields,
  },
});

const owners = (versions: UserVersion[]) =>
  standingUsers(versions).flatMap(({ id, role, archived }) =>
    role === 'owner' && !archived ? id : [],
  );

test('two desks that each remove the other owner leave one, the same in any order of arrival', () => {
  const versions = [
    created('a', 1),
    created('b', 2),
    { id: 'b', clock: 3, device: 'office', fields: { archived: true } },
    { id: 'a', clock: 3, device: 'shop', fields: { role: 'cashier' } },
  ] satisfies UserVersion[];
  expect(owners(versions)).toEqual(['a']);
  expect(owners(versions.toReversed())).toEqual(['a']);
  expect(owners(versions.slice(0, 3))).toEqual(['a']);
  expect(owners(versions.toSpliced(2, 1))).toEqual(['b']);
});

test('an edit that arrives before its user was created is no user yet', () => {
  expect(standingUsers([{ id: 'a', clock: 5, device: 'office', fields: { name: 'A' } }])).toEqual(
    [],
  );
});

test('logging in stays off only while the owner is alone', () => {
  const alone = [created('a', 1, { skipsLogin: true })];
  expect(actorFor([], null, 'system')).toEqual({ name: 'system', rights: 'all' });
  expect(actorFor(standingUsers(alone), null, 'system')).toEqual({ name: 'a', rights: 'all' });
  expect(needsLogin(standingUsers([...alone, created('b', 2, { role: 'cashier' })]))).toBe(true);
});

test('a right brings what it cannot be used without, and managing users cannot be granted', () => {
  const exceptions = exceptionsFor('cashier', ['purchase', 'manage-users']);
  expect(rightsOf({ role: 'cashier', exceptions })).toEqual([
    'view-purchases',
    'view-records',
    'see-purchase-prices',
    'purchase',
  ]);
  expect(rightsOf({ role: 'cashier', exceptions: { 'manage-users': true } })).not.toContain(
    'manage-users',
  );
});
