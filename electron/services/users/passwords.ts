/** Passwords, PINs and recovery codes are kept only as salted scrypt hashes. */
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import type { Proof } from '#shared/domain/users/rights';
import { SECRET_HASH, type SecretHash } from '#shared/domain/users/user';

export interface Cost {
  readonly logN: number;
  readonly r: number;
  readonly p: number;
}

/** 32 MB, three times over. Each hash names its own cost, so this can be raised. */
export const COST: Cost = { logN: 15, r: 8, p: 3 };
/** Bounds what a hash from another desk, or a backup's header, can make this one spend. */
const MOST_MEMORY = 300 * 1024 * 1024;
const SHORTEST_PASSWORD = 8;

const problem = defineProblems({
  'password-too-short': () =>
    phrase(
      `Hasło musi mieć co najmniej ${SHORTEST_PASSWORD} znaków.`,
      `A password needs at least ${SHORTEST_PASSWORD} characters.`,
    ),
  'invalid-pin': () => phrase('PIN to od 4 do 8 cyfr.', 'A PIN is 4 to 8 digits.'),
});

/** "ż" is one character on some keyboards and two on others. */
export function deriveKey(secret: string, salt: Buffer, { logN, r, p }: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { N: 2 ** logN, r, p, maxmem: MOST_MEMORY };
    scrypt(secret.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** A recovery code is copied from paper, in any case and with any dashes. */
function asTyped(kind: Proof, secret: string): string {
  return kind === 'recovery-code' ? secret.toUpperCase().replace(/[^0-9A-Z]/g, '') : secret;
}

export function checkStrength(kind: Proof, secret: string): void {
  if (kind === 'pin' && !/^\d{4,8}$/.test(secret)) throw new Refusal(problem('invalid-pin'));
  if (kind !== 'pin' && asTyped(kind, secret).length < SHORTEST_PASSWORD)
    throw new Refusal(problem('password-too-short'));
}

export async function hashSecret(kind: Proof, secret: string, cost = COST): Promise<SecretHash> {
  checkStrength(kind, secret);
  const salt = randomBytes(16);
  const key = await deriveKey(asTyped(kind, secret), salt, cost);
  const { logN, r, p } = cost;
  return ['scrypt', logN, r, p, salt.toString('base64'), key.toString('base64')].join('$');
}

export async function isSecret(kind: Proof, secret: string, hash: SecretHash): Promise<boolean> {
  const [, logN, r, p, salt = '', key = ''] = SECRET_HASH.exec(hash) ?? [];
  const cost = { logN: Number(logN), r: Number(r), p: Number(p) };
  const expected = Buffer.from(key, 'base64');
  const actual = await deriveKey(asTyped(kind, secret), Buffer.from(salt, 'base64'), cost).catch(
    () => null,
  );
  return actual?.length === expected.length && timingSafeEqual(actual, expected);
}
