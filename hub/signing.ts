/** Hashes and Ed25519 signatures. Keys, hashes and signatures are written in base64url. */
import { createHash, createPublicKey, sign, verify, type KeyObject } from 'node:crypto';

/** Signed with the content, so that a signature made for one purpose passes for no other. */
export type Purpose = 'request' | 'history' | 'stamp';

export interface Signer {
  /** The public key, which is also its holder's name. */
  readonly id: string;
  readonly privateKey: KeyObject;
}

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url');
}

function message(purpose: Purpose, content: string | Uint8Array): Buffer {
  return Buffer.from(`rachuba/1/${purpose}/${digestOf(content)}`);
}

export function signAs(signer: Signer, purpose: Purpose, content: string | Uint8Array): string {
  return sign(null, message(purpose, content), signer.privateKey).toString('base64url');
}

export function isSignedBy(
  id: string,
  signature: string,
  purpose: Purpose,
  content: string | Uint8Array,
): boolean {
  try {
    const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x: id } });
    return verify(null, message(purpose, content), key, Buffer.from(signature, 'base64url'));
  } catch {
    return false;
  }
}
