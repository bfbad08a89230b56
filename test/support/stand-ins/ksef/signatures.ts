/** Checks of what the client signs, sharing no code with it. */
import { constants, createHash, verify, X509Certificate } from 'node:crypto';
import { DOMParser } from '@xmldom/xmldom';
import { SignedXml } from 'xml-crypto';

const SIGNATURE = 'http://www.w3.org/2000/09/xmldsig#';
const ECDSA = 'http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256';

class Ecdsa {
  getAlgorithmName = () => ECDSA;
  verifySignature = (material: string, key: string, value: string) =>
    verify(
      'sha256',
      Buffer.from(material),
      { key, dsaEncoding: 'ieee-p1363' },
      Buffer.from(value, 'base64'),
    );
}

/** The signer, if the XAdES signature covers the whole request and the signer's certificate. */
export function signerOf(xml: string): X509Certificate | null {
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const first = (name: string) => document.getElementsByTagNameNS(SIGNATURE, name)[0];
  try {
    const certificate = new X509Certificate(
      Buffer.from(first('X509Certificate').textContent!, 'base64'),
    );
    const signed = new SignedXml({ publicCert: certificate.toString() });
    signed.SignatureAlgorithms[ECDSA] = Ecdsa as any;
    signed.loadSignature(first('Signature'));
    if (!signed.checkSignature(xml)) return null;
    const [request, properties] = signed.getSignedReferences();
    const fingerprint = createHash('sha256').update(certificate.raw).digest('base64');
    const isWhole =
      request.startsWith('<AuthTokenRequest') &&
      properties.includes(`>${fingerprint}<`) &&
      properties.includes(`>${BigInt(`0x${certificate.serialNumber}`)}<`);
    return isWhole ? certificate : null;
  } catch {
    return null;
  }
}

/** Whether the address in a QR code II was signed with this certificate. */
export function isLinkSignedBy(link: string, certificate: X509Certificate): boolean {
  const [, path, serialNumber, signature] =
    /^https:\/\/([^/]+\/certificate\/Nip\/\d{10}\/\d{10}\/([\dA-F]+)\/[\w-]{43})\/([\w-]+)$/.exec(
      link,
    ) ?? [];
  if (!path || BigInt(`0x${serialNumber}`) !== BigInt(`0x${certificate.serialNumber}`))
    return false;
  const key = certificate.publicKey;
  const scheme =
    key.asymmetricKeyType === 'ec'
      ? { dsaEncoding: 'ieee-p1363' as const }
      : { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };
  return verify(
    'sha256',
    Buffer.from(path),
    { key, ...scheme },
    Buffer.from(signature, 'base64url'),
  );
}
