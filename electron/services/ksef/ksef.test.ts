import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt } from '#shared/core/result';
import {
  COMPANY,
  openKsefDesk,
  OTHER_NIP,
  OWN_NIP,
  submissions,
} from '../../../test/support/ksef-desk';
import { makeCertificate } from '../../../test/support/stand-ins/ksef/certificates';
import { isLinkSignedBy, signerOf } from '../../../test/support/stand-ins/ksef/signatures';

const HASH = 'UtQp9Gpc51y+u3xApZjIjgkpZ01js+J8KflSPW8WzIE=';

async function refusal(call: Promise<unknown>) {
  const result = await attempt(() => call);
  return result.ok ? [] : result.problems.map(({ code, field }) => [field, code].join(' ').trim());
}

test.each(['ec', 'rsa'] as const)(
  'an %s certificate logs in, and signs QR code II',
  async (keyType) => {
    const { host, ksef, asked } = await openKsefDesk();
    await ksef.connect(host, COMPANY, OWN_NIP, { login: 'certificate', environment: 'test' });
    expect(await refusal(host.testKsefAccount(COMPANY))).toEqual(['ksef-no-certificate']);
    expect(await host.signKsefLink(COMPANY, OWN_NIP, HASH)).toBeNull();
    const { files, certificate } = await makeCertificate(OWN_NIP, { keyType, use: 'offline' });
    await host.saveKsefCertificate(COMPANY, 'login', files);
    await host.saveKsefCertificate(COMPANY, 'offline', files);

    await host.testKsefAccount(COMPANY);
    const request = asked('/xades-signature')[0].request.body.toString();
    expect(signerOf(request)?.fingerprint256).toBe(certificate.fingerprint256);
    expect(signerOf(request.replace(`<Nip>${OWN_NIP}`, `<Nip>${OTHER_NIP}`))).toBeNull();

    const link = (await host.signKsefLink(COMPANY, OTHER_NIP, HASH))!;
    expect(link).toMatch(`https://qr-test.ksef.mf.gov.pl/certificate/Nip/${OWN_NIP}/${OTHER_NIP}/`);
    expect(link).toContain('/UtQp9Gpc51y-u3xApZjIjgkpZ01js-J8KflSPW8WzIE/');
    expect(isLinkSignedBy(link, certificate)).toBe(true);
    expect(isLinkSignedBy(link.replace('UtQp', 'UtQq'), certificate)).toBe(false);
  },
);

test('a certificate that cannot work is refused at its field', async () => {
  const { host } = await openKsefDesk();
  const { files } = await makeCertificate(OWN_NIP);
  const other = (await makeCertificate(OWN_NIP, { validTo: '2026-12-19' })).files;
  const weak = (await makeCertificate(OWN_NIP, { keyType: 'rsa', keySize: 1024 })).files;
  const load = (given: typeof files, use: 'login' | 'offline' = 'login') =>
    refusal(host.saveKsefCertificate(COMPANY, use, given));
  expect(await load({ ...files, certificate: files.key })).toEqual([
    'certificate not-a-certificate',
  ]);
  expect(await load({ ...files, certificate: '' })).toEqual(['certificate not-a-certificate']);
  expect(await load({ ...files, password: '' })).toEqual(['password key-does-not-open']);
  expect(await load({ ...files, key: other.key })).toEqual(['key key-of-another']);
  expect(await load(other)).toEqual(['certificate certificate-expired']);
  expect(await load(weak)).toEqual(['key key-unsupported']);
  expect(await load(files, 'offline')).toEqual(['certificate not-an-offline-certificate']);
  expect((await host.readKsefAccount(COMPANY)).loginCertificate).toBeNull();
});

test('another firm’s token or certificate is refused, and nothing is asked while off', async () => {
  const { host, ksef } = await openKsefDesk();
  await ksef.connect(host, COMPANY, OWN_NIP, { enabled: false });
  expect(await refusal(host.testKsefAccount(COMPANY))).toEqual(['ksef-off']);
  expect(ksef.exchanges).toEqual([]);
  await ksef.connect(host, COMPANY, OTHER_NIP);
  expect(await refusal(host.testKsefAccount(COMPANY))).toEqual(['ksef-login-refused']);
  await ksef.connect(host, COMPANY, OWN_NIP, { login: 'certificate' });
  await host.saveKsefCertificate(COMPANY, 'login', (await makeCertificate(OTHER_NIP)).files);
  expect(await refusal(host.testKsefAccount(COMPANY))).toEqual(['ksef-login-refused']);
});

test('it logs in once, refreshes, and recovers from withdrawn tokens and keys', async () => {
  const { host, ksef, asked, pass } = await openKsefDesk();
  ksef.habits.slowness = 2;
  const queue = submissions(5);
  async function sendNext() {
    const [{ state }] = await host.deliverToKsef(COMPANY, [queue.pop()!]);
    const counts = ['/ksef-token', '/refresh', '/public-key-certificates'].map(
      (route) => asked(route).length,
    );
    return [state.name, ...counts];
  }
  expect(await sendNext()).toEqual(['accepted', 1, 0, 1]);
  expect(await sendNext()).toEqual(['accepted', 1, 0, 1]);
  pass(20);
  expect(await sendNext()).toEqual(['accepted', 1, 1, 1]);
  ksef.revoke('access');
  ksef.revoke('refresh');
  expect(await sendNext()).toEqual(['accepted', 2, 2, 1]);
  await ksef.rotateKey();
  expect(await sendNext()).toEqual(['accepted', 2, 2, 2]);
});

test('secrets lie only in private files, under the key store, for one server', async () => {
  const flip = (content: Buffer) => Buffer.from(content.map((byte) => byte ^ 0x55));
  const keyStore = {
    isAsyncEncryptionAvailable: async () => true,
    encryptStringAsync: async (plain: string) => flip(Buffer.from(plain)),
    decryptStringAsync: async (content: Buffer) => ({ result: flip(content).toString() }),
  };
  const { host, ksef, dataFolder } = await openKsefDesk({ keyStore });
  const token = ksef.tokenFor(OWN_NIP);
  const settings = await host.readKsefAccount(COMPANY);
  const { enabled, environment, address, login } = settings;
  await host.saveKsefAccount(COMPANY, { enabled, environment, address, login }, ` ${token}\n`);
  const answers = [
    await host.deliverToKsef(COMPANY, submissions(1)),
    await host.readKsefAccount(COMPANY),
  ];
  expect(answers).toMatchObject([[{ state: { name: 'accepted' } }], { hasToken: true }]);

  const entries = await readdir(dataFolder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((one) => one.isFile()).map((one) => join(one.parentPath, one.name));
  const everything =
    JSON.stringify(answers) + (await Promise.all(paths.map((path) => readFile(path)))).join();
  for (const secret of [token, btoa(token), 'access-', 'refresh-'])
    expect(everything).not.toContain(secret);
  expect((await stat(paths.find((path) => path.endsWith('token.json'))!)).mode & 0o077).toBe(0);

  for (const change of [{ address: `${address}/other` }, { environment: 'demo' as const }]) {
    await host.saveKsefAccount(COMPANY, { enabled, environment, address, login, ...change }, '');
    expect(await refusal(host.testKsefAccount(COMPANY))).toEqual(['ksef-no-token']);
  }
});

test('bad settings are refused at their fields, and the old ones stay', async () => {
  const { host, ksef } = await openKsefDesk();
  const before = await host.readKsefAccount(COMPANY);
  const typed = { ...before, address: 'adres', receiveFrom: '31.02.2026' };
  expect(await refusal(host.saveKsefAccount(COMPANY, typed, 'dwa słowa'))).toEqual([
    'address invalid-address',
    'receiveFrom ksef-invalid-start',
    'token not-a-ksef-token',
  ]);
  expect(await host.readKsefAccount(COMPANY)).toMatchObject({ address: ksef.address });
});
