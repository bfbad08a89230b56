/**
 * The login request, with an enveloped XAdES-BES signature. Its shape is fixed, so each signed part
 * is written directly in exclusive canonical form: namespaces declared where first used, attributes
 * in order, no empty-element tags. The tests verify it with an independent XML signature library.
 */
import { sign } from 'node:crypto';
import type { Credential } from './certificates';
import { hashOf } from './encryption';

const SIGNATURE = 'http://www.w3.org/2000/09/xmldsig#';
const CANONICAL = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const DS = ` xmlns:ds="${SIGNATURE}"`;
const XADES = ' xmlns:xades="http://uri.etsi.org/01903/v1.3.2#"';

function element(name: string, attributes: string, ...content: string[]): string {
  return `<${name}${attributes}>${content.join('')}</${name}>`;
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function algorithm(name: string, address: string, namespace = ''): string {
  return element(name, `${namespace} Algorithm="${address}"`);
}

function digest(content: string | Buffer, namespace = ''): string {
  return (
    algorithm('ds:DigestMethod', 'http://www.w3.org/2001/04/xmlenc#sha256', namespace) +
    element('ds:DigestValue', namespace, hashOf(content))
  );
}

function reference(attributes: string, content: string, ...transforms: string[]): string {
  const steps = transforms.map((transform) => algorithm('ds:Transform', transform));
  return element(
    'ds:Reference',
    attributes,
    element('ds:Transforms', '', ...steps),
    digest(content),
  );
}

function signedProperties({ certificate }: Credential, signedAt: string): string {
  // RFC 2253 writes a name's parts from the last to the first.
  const issuer = certificate.issuer.split('\n').reverse().join(', ');
  const issuerSerial = element(
    'xades:IssuerSerial',
    '',
    element('ds:X509IssuerName', DS, escaped(issuer)),
    element('ds:X509SerialNumber', DS, BigInt(`0x${certificate.serialNumber}`).toString()),
  );
  const certificateDigest = element('xades:CertDigest', '', digest(certificate.raw, DS));
  const properties = element(
    'xades:SignedSignatureProperties',
    '',
    element('xades:SigningTime', '', signedAt),
    element(
      'xades:SigningCertificate',
      '',
      element('xades:Cert', '', certificateDigest, issuerSerial),
    ),
  );
  return element('xades:SignedProperties', `${XADES} Id="SignedProperties"`, properties);
}

export function signedLoginRequest(
  credential: Credential,
  { challenge, nip, signedAt }: { challenge: string; nip: string; signedAt: string },
): string {
  const request = (signature: string): string =>
    element(
      'AuthTokenRequest',
      ' xmlns="http://ksef.mf.gov.pl/auth/token/2.1"',
      element('Challenge', '', escaped(challenge)),
      element('ContextIdentifier', '', element('Nip', '', escaped(nip))),
      element('SubjectIdentifierType', '', 'certificateSubject'),
      signature,
    );
  const { key, certificate } = credential;
  const properties = signedProperties(credential, signedAt);
  const method = key.asymmetricKeyType === 'ec' ? 'ecdsa-sha256' : 'rsa-sha256';
  const signedInfo = element(
    'ds:SignedInfo',
    DS,
    algorithm('ds:CanonicalizationMethod', CANONICAL),
    algorithm('ds:SignatureMethod', `http://www.w3.org/2001/04/xmldsig-more#${method}`),
    reference(' URI=""', request(''), `${SIGNATURE}enveloped-signature`, CANONICAL),
    reference(
      ' Type="http://uri.etsi.org/01903#SignedProperties" URI="#SignedProperties"',
      properties,
      CANONICAL,
    ),
  );
  const value = sign('sha256', Buffer.from(signedInfo), { key, dsaEncoding: 'ieee-p1363' });
  const signer = element('ds:X509Certificate', '', certificate.raw.toString('base64'));
  const qualifying = element(
    'xades:QualifyingProperties',
    `${XADES} Target="#Signature"`,
    properties,
  );
  const signature = element(
    'ds:Signature',
    `${DS} Id="Signature"`,
    signedInfo,
    element('ds:SignatureValue', '', value.toString('base64')),
    element('ds:KeyInfo', '', element('ds:X509Data', '', signer)),
    element('ds:Object', '', qualifying),
  );
  return `<?xml version="1.0" encoding="utf-8"?>${request(signature)}`;
}
