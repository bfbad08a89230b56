/**
 * Passwords are kept outside the companies' folders, so a copy of the books holds none. They are
 * encrypted by the system's key store where there is one, and the file is private in any case.
 */
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { safeName } from './data-folder';
import { readJsonIfSound, replaceFile } from './files';

/** The part of Electron's `safeStorage` that is used. */
export interface KeyStore {
  isAsyncEncryptionAvailable(): Promise<boolean>;
  encryptStringAsync(plain: string): Promise<Buffer>;
  decryptStringAsync(encrypted: Buffer): Promise<{ result: string }>;
}

export interface Secrets {
  /** Null if there is none, or if this shell cannot decrypt it. */
  read(name: string): Promise<string | null>;
  save(name: string, secret: string): Promise<void>;
  forget(name: string): Promise<void>;
}

const secretFile = z.object({ encrypted: z.boolean(), content: z.string() });

export function createSecrets(folder: string, keyStore: KeyStore | undefined): Secrets {
  const pathOf = (name: string): string => join(folder, `${safeName(name)}.json`);
  return {
    async read(name) {
      const file = secretFile.safeParse(await readJsonIfSound(pathOf(name))).data;
      if (!file) return null;
      const content = Buffer.from(file.content, 'base64');
      if (!file.encrypted) return content.toString();
      try {
        return (await keyStore?.decryptStringAsync(content))?.result ?? null;
      } catch {
        return null;
      }
    },
    async save(name, secret) {
      const encrypted = (await keyStore?.isAsyncEncryptionAvailable()) ?? false;
      const content =
        keyStore && encrypted ? await keyStore.encryptStringAsync(secret) : Buffer.from(secret);
      await replaceFile(
        pathOf(name),
        JSON.stringify({ encrypted, content: content.toString('base64') }),
      );
    },
    forget: (name) => rm(pathOf(name), { force: true }),
  };
}
