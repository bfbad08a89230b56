import { signerOf } from './signatures';
import { bearerOf, fail, hex, inMinutes, reference, sha256, unauthorised, unwrap } from './world';
import type { Reply, Routes, Status, World } from './world';

const GRANTED: Status = { code: 200, description: 'Uwierzytelnianie zakończone sukcesem' };

export function loginRoutes(world: World): Routes {
  const challenges = new Map<string, number>();
  const logins = new Map<string, { nip: string; status: Status; polls: number; used?: true }>();

  function takeChallenge(challenge: string) {
    const time = challenges.get(challenge) ?? fail(21111, 'Nieprawidłowe wyzwanie autoryzacyjne.');
    challenges.delete(challenge);
    return time;
  }

  function start(nip: string, status: Status): Reply {
    const authenticationToken = { token: `login-${hex(32)}`, validUntil: inMinutes(world, 10) };
    logins.set(authenticationToken.token, { nip, status, polls: 0 });
    return [202, { referenceNumber: reference(world, 'AU'), authenticationToken }];
  }

  function grant(nip: string) {
    const accessToken = { token: `access-${hex(32)}`, validUntil: inMinutes(world, 15) };
    world.access.set(accessToken.token, { nip, until: Date.parse(accessToken.validUntil) });
    return accessToken;
  }

  return {
    'GET /security/public-key-certificates': () => [
      200,
      ['KsefTokenEncryption', 'SymmetricKeyEncryption'].map((usage) => ({
        certificate: world.key.certificate.raw.toString('base64'),
        certificateId: sha256(world.key.certificate.raw),
        publicKeyId: world.key.id,
        validFrom: '2020-01-01T00:00:00+00:00',
        validTo: '2046-01-01T00:00:00+00:00',
        usage: [usage],
      })),
    ],
    'POST /auth/challenge'() {
      const [challenge, time] = [reference(world, 'CR'), world.now()];
      challenges.set(challenge, +time);
      const timestamp = time.toISOString();
      return [200, { challenge, timestamp, timestampMs: +time, clientIp: '127.0.0.1' }];
    },
    'POST /auth/ksef-token'({ json }) {
      const plain = unwrap(world, json.publicKeyId, json.encryptedToken).toString();
      const ending = `|${takeChallenge(json.challenge)}`;
      const nip = json.contextIdentifier.value;
      const isGood =
        plain.endsWith(ending) && world.tokens.get(plain.slice(0, -ending.length)) === nip;
      return start(nip, isGood ? GRANTED : { code: 450, description: 'Nieprawidłowy token' });
    },
    'POST /auth/xades-signature'({ body }) {
      const xml = body.toString();
      const signer = signerOf(xml) ?? fail(9105, 'Nieprawidłowy podpis.');
      takeChallenge(/<Challenge>(.*?)</.exec(xml)![1]);
      const nip = /<Nip>(.*?)</.exec(xml)![1];
      // As in the test environment, any certificate that names the NIP is its owner's.
      const isOwner = signer.subject.includes(`VATPL-${nip}`);
      return start(nip, isOwner ? GRANTED : { code: 415, description: 'Brak uprawnień' });
    },
    'POST /auth/token/redeem'(request) {
      const login = logins.get(bearerOf(request)) ?? unauthorised(world);
      if (login.used || login.status.code !== 200) fail(21301, 'Brak autoryzacji.');
      login.used = true;
      const refreshToken = { token: `refresh-${hex(32)}`, validUntil: inMinutes(world, 10_080) };
      world.refresh.set(refreshToken.token, login.nip);
      return [200, { accessToken: grant(login.nip), refreshToken }];
    },
    'POST /auth/token/refresh': (request) => [
      200,
      { accessToken: grant(world.refresh.get(bearerOf(request)) ?? unauthorised(world)) },
    ],
    'GET /auth/{referenceNumber}'(request) {
      const login = logins.get(bearerOf(request)) ?? unauthorised(world);
      const isSlow = login.polls++ < world.habits.slowness;
      return [
        200,
        {
          startDate: world.now().toISOString(),
          authenticationMethod: 'Token',
          authenticationMethodInfo: { category: 'Token', code: 'token.ksef', displayName: 'Token' },
          status: isSlow ? { code: 100, description: 'Uwierzytelnianie w toku' } : login.status,
        },
      ];
    },
  };
}
