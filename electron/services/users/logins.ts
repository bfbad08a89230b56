/** Who is logged in to each company. It lasts until they log out or the process ends. */
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { createQueue } from '#shared/core/queue';
import { defineProblems, Refusal } from '#shared/core/result';
import { fold } from '#shared/core/text';
import { actorFor, needsLogin, type Login } from '#shared/domain/users/access';
import { PROOFS, type Proof } from '#shared/domain/users/rights';
import type { SecretHash, User } from '#shared/domain/users/user';
import type { UsersHost } from '#shared/hosts/users';
import { count, id, type ParameterSchemas } from '../call-parameters';
import { createAttempts } from './attempts';
import { hashSecret, isSecret } from './passwords';
import { createRoster } from './roster';

const secret = z.string().max(1000);

export const USER_CALLS: ParameterSchemas<UsersHost> = {
  readAccess: z.tuple([id]),
  logIn: z.tuple([id, z.string().max(200), z.enum(PROOFS), secret]),
  logOut: z.tuple([id]),
  hashSecret: z.tuple([z.enum(PROOFS), secret]),
  readAuditTrail: z.tuple([
    id,
    z.object({ deviceId: id, start: count, end: count, since: z.string(), until: z.string() }),
  ]),
};

/** In milliseconds. */
const FRESH_FOR = 10 * 60_000;

const WRONG = {
  password: phrase('Nieprawidłowe hasło.', 'Wrong password.'),
  pin: phrase('Nieprawidłowy PIN.', 'Wrong PIN.'),
  'recovery-code': phrase('Nieprawidłowy kod odzyskiwania.', 'Wrong recovery code.'),
};

const problem = defineProblems({
  'wrong-secret': (kind: Proof) => WRONG[kind],
  'unknown-user': (name: string) =>
    phrase(`Nie ma użytkownika „${name}”.`, `There is no user “${name}”.`),
  'too-many-tries': (seconds: number) => {
    const wait = seconds > 90 ? `${Math.ceil(seconds / 60)} min` : `${seconds} s`;
    return phrase(
      `Za dużo nieudanych prób. Spróbuj ponownie za ${wait}.`,
      `Too many wrong tries. Try again in ${wait}.`,
    );
  },
});

function hashOf(user: User, kind: Proof): SecretHash | null {
  if (kind === 'password') return user.password?.hash ?? null;
  if (kind === 'pin') return user.pin;
  return user.role === 'owner' ? user.recoveryCode : null;
}

interface Surroundings {
  readonly dataFolder: string;
  readonly now: () => Date;
}

export function createLogins({ dataFolder, now }: Surroundings, mayWrite: boolean): UsersHost {
  const readUsers = createRoster(dataFolder, mayWrite);
  const attempts = createAttempts(dataFolder, now);
  const logins = new Map<Id, { login: Login; at: number }>();
  // One at a time, or many tries at once would all pass before the first was counted.
  const inTurn = createQueue();

  async function prove(companyId: Id, named: User[], by: Proof, typed: string): Promise<Id> {
    const key = `${named[0]?.id} ${by}`;
    const wait = await attempts.waitFor(companyId, key);
    if (wait > 0) throw new Refusal(problem('too-many-tries', wait));
    // Two desks may each have added someone of the same name.
    for (const user of named) {
      const hash = hashOf(user, by);
      if (hash === null || !(await isSecret(by, typed, hash))) continue;
      await attempts.note(companyId, key, true);
      return user.id;
    }
    await attempts.note(companyId, key, false);
    throw new Refusal(problem('wrong-secret', by));
  }

  return {
    async readAccess(companyId) {
      const users = await readUsers(companyId);
      const { login = null, at = 0 } = logins.get(companyId) ?? {};
      const isFresh = Math.abs(now().getTime() - at) < FRESH_FOR;
      return { login, actor: actorFor(users, login, ''), isFresh };
    },
    logIn: (companyId, who, by, typed) =>
      inTurn(async () => {
        const users = await readUsers(companyId);
        const named = users.filter(
          (user) => !user.archived && (user.id === who || fold(user.name) === fold(who)),
        );
        if (needsLogin(users) && named.length === 0)
          throw new Refusal(problem('unknown-user', who));
        const userId = needsLogin(users) ? await prove(companyId, named, by, typed) : who;
        logins.set(companyId, { login: { userId, by }, at: now().getTime() });
      }),
    logOut: (companyId) => inTurn(async () => void logins.delete(companyId)),
    hashSecret: (kind, typed) => hashSecret(kind, typed),
    readAuditTrail: async (companyId, request) =>
      (await import('../journal/trail')).readTrail(dataFolder, companyId, request),
  };
}
