/** A line to KSeF that logs in when it must. Its tokens live in memory only. */
import { z } from 'zod';
import { Refusal } from '#shared/core/result';
import type { Credential } from './certificates';
import { wrap } from './encryption';
import { keepMinistryKeys, type WithKey } from './ministry-keys';
import { ksefProblem } from './problems';
import {
  createWire,
  KsefRefusal,
  parsed,
  poll,
  statusInfo,
  wordsOf,
  IN_PROGRESS,
  SUCCESS,
} from './wire';
import type { Call, Timing, Wire } from './wire';
import { signedLoginRequest } from './xades';

/** In milliseconds. A token this near its end is renewed before use. */
const TOKEN_MARGIN = 30_000;

export interface Login {
  readonly address: string;
  readonly nip: string;
  readonly secret: string | Credential;
}

export interface Client {
  readonly timing: Timing;
  readonly withKey: WithKey;
  readonly follow: Wire['follow'];
  call(call: Call): Promise<Buffer>;
  logIn(): Promise<unknown>;
}

const token = z.object({ token: z.string(), validUntil: z.coerce.date() });
const challengeReply = z.object({ challenge: z.string(), timestampMs: z.int() });
const startedLogin = z.object({ referenceNumber: z.string(), authenticationToken: token });
const loginStatus = z.object({ status: statusInfo });
const refreshed = z.object({ accessToken: token });
const tokenPair = refreshed.extend({ refreshToken: token });

type Token = z.output<typeof token>;

function isDenial(error: unknown): error is KsefRefusal {
  return error instanceof KsefRefusal && error.status >= 400 && error.status < 500;
}

export function createClient({ address, nip, secret }: Login, timing: Timing): Client {
  const wire = createWire(address, timing);
  const withKey = keepMinistryKeys(wire, timing.now);
  const post = (route: string, body?: object | string, bearer?: Token): Promise<Buffer> =>
    wire.call({ method: 'POST', route, ...(body && { body }) }, bearer?.token);
  const askChallenge = async (): Promise<z.output<typeof challengeReply>> =>
    parsed(challengeReply, await post('/auth/challenge'));
  const isFresh = (one: Token | null): one is Token =>
    one !== null && +one.validUntil - TOKEN_MARGIN > +timing.now();

  let access: Token | null = null;
  let refresh: Token | null = null;
  let renewing: Promise<Token> | null = null;

  async function present(): Promise<Buffer> {
    if (typeof secret !== 'string') {
      const { challenge, timestampMs } = await askChallenge();
      // By KSeF's own clock, so that a wrong one here does not spoil the signature.
      const signedAt = new Date(timestampMs).toISOString();
      return post(
        '/auth/xades-signature',
        signedLoginRequest(secret, { challenge, nip, signedAt }),
      );
    }
    return withKey('KsefTokenEncryption', async (key) => {
      const { challenge, timestampMs } = await askChallenge();
      return post('/auth/ksef-token', {
        challenge,
        contextIdentifier: { type: 'Nip', value: nip },
        encryptedToken: wrap(key, Buffer.from(`${secret}|${timestampMs}`)),
        publicKeyId: key.publicKeyId,
      });
    });
  }

  async function logIn(): Promise<Token> {
    const presented = await present().catch((error: unknown) => {
      throw isDenial(error) ? new Refusal(ksefProblem('ksef-login-refused', error.said)) : error;
    });
    const { referenceNumber, authenticationToken } = parsed(startedLogin, presented);
    const question: Call = { method: 'GET', route: '/auth/{}', values: [referenceNumber] };
    const { status } = await poll(
      timing,
      async () => parsed(loginStatus, await wire.call(question, authenticationToken.token)),
      (reply) => reply.status.code !== IN_PROGRESS,
    );
    if (status.code === IN_PROGRESS) throw new Refusal(ksefProblem('ksef-working'));
    if (status.code !== SUCCESS)
      throw new Refusal(ksefProblem('ksef-login-refused', wordsOf(status)));
    const pair = parsed(
      tokenPair,
      await post('/auth/token/redeem', undefined, authenticationToken),
    );
    refresh = pair.refreshToken;
    return (access = pair.accessToken);
  }

  async function renew(): Promise<Token> {
    if (!isFresh(refresh)) return logIn();
    try {
      access = parsed(refreshed, await post('/auth/token/refresh', undefined, refresh)).accessToken;
      return access;
    } catch (error) {
      if (!isDenial(error)) throw error;
      return logIn();
    }
  }

  const renewOnce = (): Promise<Token> => (renewing ??= renew().finally(() => (renewing = null)));

  return {
    timing,
    withKey,
    logIn,
    follow: (link, body) => wire.follow(link, body),
    async call(call) {
      const current = isFresh(access) ? access : await renewOnce();
      try {
        return await wire.call(call, current.token);
      } catch (error) {
        // A request turned away for its token was not carried out.
        if (!(error instanceof KsefRefusal) || error.status !== 401) throw error;
        return wire.call(call, (await renewOnce()).token);
      }
    },
  };
}
