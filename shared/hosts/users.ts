import type { Id } from '../core/ids';
import type { TrailPart, TrailRequest } from '../domain/audit/trail';
import type { Login } from '../domain/users/access';
import type { Actor, Proof } from '../domain/users/rights';
import type { SecretHash } from '../domain/users/user';

export interface Access {
  readonly login: Login | null;
  readonly actor: Actor;
  /** The secret was typed within the last few minutes, so it may be changed. */
  readonly isFresh: boolean;
}

/** The main process reads the users from the journal itself, and takes no page's word for them. */
export interface UsersHost {
  readAccess(companyId: Id): Promise<Access>;
  /**
   * `user` is an id or a name. Wrong tries slow the next ones. While a firm needs no login, any
   * passes, so that the owner who sets users up is not locked out by doing so.
   */
  logIn(companyId: Id, user: string, by: Proof, secret: string): Promise<void>;
  logOut(companyId: Id): Promise<void>;
  /** Refuses a secret that is too weak. Only the hash ever enters a command. */
  hashSecret(kind: Proof, secret: string): Promise<SecretHash>;
  /** The next few thousand changes of a period. */
  readAuditTrail(companyId: Id, request: TrailRequest): Promise<TrailPart>;
}
