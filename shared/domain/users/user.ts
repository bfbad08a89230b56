/** A user is master data like any other, so users and their rights reach every desk by sync. */
import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';
import { RIGHTS, type Right } from './rights';

export const ROLES = ['owner', 'bookkeeper', 'cashier', 'read-only'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Readonly<Record<Role, Phrase>> = {
  owner: phrase('Właściciel', 'Owner'),
  bookkeeper: phrase('Księgowy', 'Bookkeeper'),
  cashier: phrase('Kasjer', 'Cashier'),
  'read-only': phrase('Tylko podgląd', 'Read-only'),
};

/** `scrypt$<log2 N>$<r>$<p>$<salt>$<hash>`, the last two in Base64. */
export type SecretHash = string;
export const SECRET_HASH =
  /^scrypt\$(\d{1,2})\$(\d{1,2})\$(\d{1,2})\$([\w+/=]{24})\$([\w+/=]{44})$/;

export interface User {
  readonly id: Id;
  readonly name: string;
  readonly role: Role;
  /** Only what differs from the role, so that a right added in a later version comes with it. */
  readonly exceptions: Readonly<Partial<Record<Right, boolean>>>;
  readonly discountLimit: DecimalText | null;
  /** One that an owner has set for someone else serves only to choose their own. */
  readonly password: { readonly hash: SecretHash; readonly isTemporary: boolean } | null;
  readonly pin: SecretHash | null;
  readonly recoveryCode: SecretHash | null;
  /** When a reset with neither password nor code was asked for. */
  readonly resetAskedAt: string | null;
  /** Holds only while this owner is the firm's one user. */
  readonly skipsLogin: boolean;
  readonly archived: boolean;
}

/** How long the other owners have to notice a reset and cancel it. */
export const RESET_WAIT_HOURS = 72;

export function resetDueAt(askedAt: string): Date {
  return new Date(Date.parse(askedAt) + RESET_WAIT_HOURS * 3_600_000);
}

/** Whoever manages users could grant themselves the rest, so that right is the owner's alone. */
export const GRANTABLE_RIGHTS = RIGHTS.filter((right) => right !== 'manage-users');

const NOT_FOR_BOOKKEEPERS: readonly Right[] = ['till', 'till-returns', 'till-cash', 'manage-desks'];

export const ROLE_RIGHTS: Readonly<Record<Role, readonly Right[]>> = {
  owner: RIGHTS,
  bookkeeper: GRANTABLE_RIGHTS.filter((right) => !NOT_FOR_BOOKKEEPERS.includes(right)),
  cashier: ['till', 'till-cash', 'till-reports', 'view-records'],
  'read-only': [
    'view-sales',
    'view-purchases',
    'view-money',
    'view-books',
    'view-records',
    'see-purchase-prices',
    'export',
  ],
};

/** Work cannot be done blind, and a purchase cannot be shown without its prices. */
const IMPLIED: Readonly<Partial<Record<Right, readonly Right[]>>> = {
  'view-sales': ['view-records'],
  'view-purchases': ['view-records', 'see-purchase-prices'],
  'view-money': ['view-records'],
  sell: ['view-sales'],
  correct: ['view-sales'],
  purchase: ['view-purchases'],
  pay: ['view-money'],
  ksef: ['view-sales'],
  'edit-records': ['view-records'],
  configure: ['view-records'],
  'view-audit': ['view-sales', 'view-purchases', 'view-money'],
  till: ['view-records'],
  'till-returns': ['till'],
  'till-cash': ['till'],
};

export function withImplied(rights: readonly Right[]): Right[] {
  const all = new Set(rights);
  for (const right of all) for (const implied of IMPLIED[right] ?? []) all.add(implied);
  return RIGHTS.filter((right) => all.has(right));
}

export function rightsOf({ role, exceptions }: Pick<User, 'role' | 'exceptions'>): Right[] {
  if (role === 'owner') return [...RIGHTS];
  return withImplied(
    GRANTABLE_RIGHTS.filter((right) => exceptions[right] ?? ROLE_RIGHTS[role].includes(right)),
  );
}

export function exceptionsFor(role: Role, rights: readonly Right[]): User['exceptions'] {
  if (role === 'owner') return {};
  const held = withImplied(rights);
  const differing = GRANTABLE_RIGHTS.filter(
    (right) => held.includes(right) !== ROLE_RIGHTS[role].includes(right),
  );
  return Object.fromEntries(differing.map((right) => [right, held.includes(right)]));
}

export function isActiveOwner({ role, archived }: Partial<User>): boolean {
  return role === 'owner' && !archived;
}
