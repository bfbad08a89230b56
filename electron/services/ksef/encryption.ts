/** Invoices travel under AES-256-CBC, whose key is wrapped with one of the Ministry's RSA keys. */
import {
  constants,
  createCipheriv,
  createDecipheriv,
  createHash,
  publicEncrypt,
  randomBytes,
  type KeyObject,
} from 'node:crypto';

export interface MinistryKey {
  readonly publicKeyId: string;
  readonly key: KeyObject;
}

export interface Cipher {
  /** What a request tells KSeF of the key. */
  readonly encryption: Readonly<Record<string, string>>;
  encrypt(plain: Uint8Array): Buffer;
  decrypt(encrypted: Uint8Array): Buffer;
}

/** SHA-256 in Base64, as KSeF writes every hash. */
export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64');
}

export function wrap({ key }: MinistryKey, secret: Buffer): string {
  const options = { key, padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' };
  return publicEncrypt(options, secret).toString('base64');
}

export function createCipher(ministryKey: MinistryKey): Cipher {
  const key = randomBytes(32);
  const vector = randomBytes(16);
  return {
    encryption: {
      encryptedSymmetricKey: wrap(ministryKey, key),
      initializationVector: vector.toString('base64'),
      publicKeyId: ministryKey.publicKeyId,
    },
    encrypt(plain) {
      const cipher = createCipheriv('aes-256-cbc', key, vector);
      return Buffer.concat([cipher.update(plain), cipher.final()]);
    },
    decrypt(encrypted) {
      const decipher = createDecipheriv('aes-256-cbc', key, vector);
      return Buffer.concat([decipher.update(encrypted), decipher.final()]);
    },
  };
}
