/** The company's KSeF certificates: checking one as it is loaded, and signing with it. */
import { constants, createPrivateKey, sign, X509Certificate, type KeyObject } from 'node:crypto';
import { at, Refusal, type Problem } from '#shared/core/result';
import type { CertificateLabel } from '#shared/domain/ksef/exchange';
import type { CertificateFiles, CertificateUse } from '#shared/hosts/ksef';
import { ksefProblem } from './problems';

export interface Credential {
  readonly certificate: X509Certificate;
  readonly key: KeyObject;
}

/** The key usage extension in DER, up to its byte of flags. Node does not expose it. */
const KEY_USAGE = /0603551d0f(?:0101ff)?040[45]030[23]0[0-7]([0-9a-f]{2})/;
const NON_REPUDIATION = 0x40;

function refuseAt(field: keyof CertificateFiles, problem: Problem): never {
  throw new Refusal(at(field, problem));
}

function openCertificate(content: Buffer): X509Certificate {
  try {
    return new X509Certificate(content);
  } catch {
    return refuseAt('certificate', ksefProblem('not-a-certificate'));
  }
}

function openKey(key: Buffer, passphrase: string): KeyObject {
  try {
    const format = key.includes('-----BEGIN') ? 'pem' : 'der';
    return createPrivateKey({ key, passphrase, format, type: 'pkcs8' });
  } catch {
    return refuseAt('password', ksefProblem('key-does-not-open'));
  }
}

function isSupported({ asymmetricKeyType, asymmetricKeyDetails: details }: KeyObject): boolean {
  if (asymmetricKeyType === 'ec') return details?.namedCurve === 'prime256v1';
  return asymmetricKeyType === 'rsa' && (details?.modulusLength ?? 0) >= 2048;
}

function signsInvoices({ raw }: X509Certificate): boolean {
  const flags = KEY_USAGE.exec(raw.toString('hex'))?.[1];
  return flags === undefined || (Number.parseInt(flags, 16) & NON_REPUDIATION) !== 0;
}

export function labelOf({ certificate }: Credential): CertificateLabel {
  return {
    subject: /^CN=(.*)$/m.exec(certificate.subject)?.[1]?.replace(/\\(.)/g, '$1') ?? '',
    serialNumber: certificate.serialNumber.padStart(16, '0'),
    validFrom: new Date(certificate.validFrom).toISOString(),
    validTo: new Date(certificate.validTo).toISOString(),
  };
}

export function expiryOf(credential: Credential, now: Date): Problem | null {
  const { validTo } = labelOf(credential);
  return new Date(validTo) < now ? ksefProblem('certificate-expired', validTo.slice(0, 10)) : null;
}

export function readCredential(
  files: CertificateFiles,
  use: CertificateUse,
  now: Date,
): Credential {
  const certificate = openCertificate(Buffer.from(files.certificate, 'base64'));
  const key = openKey(Buffer.from(files.key, 'base64'), files.password);
  if (!isSupported(key)) refuseAt('key', ksefProblem('key-unsupported'));
  if (!certificate.checkPrivateKey(key)) refuseAt('key', ksefProblem('key-of-another'));
  const expiry = expiryOf({ certificate, key }, now);
  if (expiry) refuseAt('certificate', expiry);
  if (use === 'offline' && !signsInvoices(certificate))
    refuseAt('certificate', ksefProblem('not-an-offline-certificate'));
  return { certificate, key };
}

export function credentialToPem({ certificate, key }: Credential): string {
  return certificate.toString() + key.export({ type: 'pkcs8', format: 'pem' }).toString();
}

export function credentialFromPem(pem: string): Credential {
  return { certificate: new X509Certificate(pem), key: createPrivateKey(pem) };
}

/** The address in QR code II. The signature covers it from the host to the hash. */
export function signLink(
  credential: Credential,
  link: { host: string; contextNip: string; sellerNip: string; hash: string },
): string {
  const { serialNumber } = labelOf(credential);
  const hash = Buffer.from(link.hash, 'base64').toString('base64url');
  const path = `${link.host}/certificate/Nip/${link.contextNip}/${link.sellerNip}/${serialNumber}/${hash}`;
  const signature = sign('sha256', Buffer.from(path), {
    key: credential.key,
    ...(credential.key.asymmetricKeyType === 'ec'
      ? { dsaEncoding: 'ieee-p1363' }
      : { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 }),
  });
  return `https://${path}/${signature.toString('base64url')}`;
}
