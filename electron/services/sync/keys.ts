/** Ed25519 to sign, X25519 with HKDF to hand over keys, and AES-256-GCM for everything else. */
import {
  createCipheriv,
  createDecipheriv,
  createPrivateKey,
  createPublicKey,
  diffieHellman,
  generateKeyPairSync,
  hkdfSync,
  randomBytes,
  type KeyObject,
} from 'node:crypto';
import type { Signer } from '../../../hub/signing';

export const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
/** The PKCS #8 wrapping of a raw private key (RFC 8410). */
const WRAPPING = {
  signing: '302e020100300506032b657004220420',
  box: '302e020100300506032b656e04220420',
};

export interface KeyPair extends Signer {
  readonly box: string;
  readonly boxKey: KeyObject;
}

export function derive(secret: Buffer, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, '', `rachuba/1/${purpose}`, KEY_BYTES));
}

const publicOf = (key: KeyObject): string => createPublicKey(key).export({ format: 'jwk' }).x ?? '';

/** A desk's seed is its secret file; an invitation's is in its code. */
export function keyPairOf(seed: Buffer): KeyPair {
  const keyFor = (purpose: keyof typeof WRAPPING): KeyObject =>
    createPrivateKey({
      key: Buffer.concat([Buffer.from(WRAPPING[purpose], 'hex'), derive(seed, purpose)]),
      format: 'der',
      type: 'pkcs8',
    });
  const [privateKey, boxKey] = [keyFor('signing'), keyFor('box')];
  return { id: publicOf(privateKey), privateKey, box: publicOf(boxKey), boxKey };
}

/** The context is not stored. It must be the same again to decrypt. */
export function encrypt(key: Buffer, context: string, plain: Buffer): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(context));
  return Buffer.concat([nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Buffer, context: string, sealed: Buffer): Buffer | null {
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(Buffer.from(context)).setAuthTag(sealed.subarray(-TAG_BYTES));
    const plain = decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
    decipher.final();
    return plain;
  } catch {
    return null;
  }
}

function agree(privateKey: KeyObject, other: string, sender: string, recipient: string): Buffer {
  const publicKey = createPublicKey({
    format: 'jwk',
    key: { kty: 'OKP', crv: 'X25519', x: other },
  });
  return derive(diffieHellman({ privateKey, publicKey }), `box/${sender}/${recipient}`);
}

/** Only the holder of the box's private key can open it. */
export function sealFor(box: string, plain: Buffer): string {
  const { privateKey, publicKey } = generateKeyPairSync('x25519');
  const sender = publicKey.export({ type: 'spki', format: 'der' }).subarray(-KEY_BYTES);
  const key = agree(privateKey, box, sender.toString('base64url'), box);
  return Buffer.concat([sender, encrypt(key, 'box', plain)]).toString('base64url');
}

export function unseal({ box, boxKey }: KeyPair, text: string): Buffer | null {
  const sealed = Buffer.from(text, 'base64url');
  const sender = sealed.subarray(0, KEY_BYTES).toString('base64url');
  try {
    return decrypt(agree(boxKey, sender, sender, box), 'box', sealed.subarray(KEY_BYTES));
  } catch {
    return null;
  }
}
