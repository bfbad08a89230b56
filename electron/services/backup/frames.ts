/**
 * The outside of an archive: a header, then frames. Each frame is sealed together with the header
 * and its own position, so none can be changed, moved or taken from another archive.
 * docs/backups.md gives the layout byte by byte.
 */
import { createCipheriv, createDecipheriv, createHash, createHmac, randomBytes } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { z } from 'zod';
import { Refusal } from '#shared/core/result';
import { readBytes } from '../journal/reading';
import { deriveKey, type Cost } from '../users/passwords';
import { backupProblem } from './problems';

export const SIGNATURE = Buffer.from('RACHUBA-BACKUP\r\n');
const VERSION = 1;
/** 128 MB: an archive can be taken away and tried at leisure. */
const COST: Cost = { logN: 17, r: 8, p: 1 };
const LONGEST_HEADER = 4096;
const LONGEST_FRAME = 4 * 1024 * 1024;
const DIGEST_SIZE = 32;
const TAG_SIZE = 16;

const header = z.object({
  version: z.literal(VERSION),
  salt: z.base64(),
  scrypt: z
    .object({
      logN: z.int().min(10).max(18),
      r: z.int().min(1).max(8),
      p: z.int().min(1).max(8),
      check: z.string(),
    })
    .nullable(),
});

export const damaged = (): Refusal => new Refusal(backupProblem('backup-damaged'));

export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString()) as unknown;
  } catch {
    throw damaged();
  }
}

function sha256(...parts: Buffer[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

const subkey = (key: Buffer, use: string): Buffer => createHmac('sha256', key).update(use).digest();

function bigEndian(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUInt32BE(value, size - 4);
  return bytes;
}

const withLength = (bytes: Buffer): Buffer => Buffer.concat([bigEndian(bytes.length, 4), bytes]);

/** The salt is new for each archive, and so is the key, so a frame's position can be its nonce. */
function seal(key: Buffer | null, headerHash: Buffer, index: number, plain: Buffer): Buffer {
  const position = bigEndian(index, 12);
  if (!key) return Buffer.concat([plain, sha256(headerHash, position, plain)]);
  const cipher = createCipheriv('aes-256-gcm', key, position).setAAD(headerHash);
  return Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

function unseal(key: Buffer | null, headerHash: Buffer, index: number, sealed: Buffer): Buffer {
  const position = bigEndian(index, 12);
  const body = sealed.subarray(0, -(key ? TAG_SIZE : DIGEST_SIZE));
  const proof = sealed.subarray(body.length);
  if (!key) {
    if (sha256(headerHash, position, body).equals(proof)) return body;
    throw damaged();
  }
  try {
    const decipher = createDecipheriv('aes-256-gcm', key, position, { authTagLength: TAG_SIZE });
    decipher.setAAD(headerHash).setAuthTag(proof);
    return Buffer.concat([decipher.update(body), decipher.final()]);
  } catch {
    throw damaged();
  }
}

/** An empty passphrase means no encryption. */
export async function* sealFrames(
  frames: AsyncIterable<Buffer> | Iterable<Buffer>,
  passphrase: string,
): AsyncGenerator<Buffer> {
  const salt = randomBytes(16);
  const master = passphrase === '' ? null : await deriveKey(passphrase, salt, COST);
  const scrypt = master && { ...COST, check: subkey(master, 'check').toString('base64') };
  const json = JSON.stringify({ version: VERSION, salt: salt.toString('base64'), scrypt });
  const headerHash = sha256(Buffer.from(json));
  yield Buffer.concat([SIGNATURE, withLength(Buffer.from(json)), headerHash]);
  const key = master && subkey(master, 'frames');
  let index = 0;
  for await (const frame of frames) yield withLength(seal(key, headerHash, index++, frame));
}

async function keyFor(
  { salt, scrypt }: z.output<typeof header>,
  passphrase: string,
): Promise<Buffer | null> {
  if (!scrypt) return null;
  if (passphrase === '') throw new Refusal(backupProblem('passphrase-needed'));
  const master = await deriveKey(passphrase, Buffer.from(salt, 'base64'), scrypt);
  if (subkey(master, 'check').toString('base64') === scrypt.check) return subkey(master, 'frames');
  throw new Refusal(backupProblem('wrong-passphrase'));
}

export interface Frames {
  readonly isEncrypted: boolean;
  next(): Promise<Buffer>;
  /** The share of the file that has been read, from 0 to 1. */
  done(): number;
}

export async function openFrames(handle: FileHandle, passphrase: string): Promise<Frames> {
  const { size } = await handle.stat();
  let offset = SIGNATURE.length;
  if (!SIGNATURE.equals(await readBytes(handle, 0, offset)))
    throw new Refusal(backupProblem('not-a-backup'));

  async function take(length: number): Promise<Buffer> {
    const bytes = await readBytes(handle, offset, (offset += length));
    if (bytes.length < length) throw new Refusal(backupProblem('backup-cut-off'));
    return bytes;
  }
  async function takeCounted(most: number): Promise<Buffer> {
    const length = (await take(4)).readUInt32BE();
    if (length > most) throw damaged();
    return take(length);
  }

  const json = await takeCounted(LONGEST_HEADER);
  const headerHash = await take(DIGEST_SIZE);
  // First, so that a damaged header never passes for a wrong passphrase or a newer version.
  if (!headerHash.equals(sha256(json))) throw damaged();
  const fields = parseJson(json);
  if (z.object({ version: z.int().gt(VERSION) }).safeParse(fields).success)
    throw new Refusal(backupProblem('backup-newer'));
  const known = header.safeParse(fields).data;
  if (!known) throw damaged();
  const key = await keyFor(known, passphrase);
  let index = 0;
  return {
    isEncrypted: key !== null,
    next: async () => unseal(key, headerHash, index++, await takeCounted(LONGEST_FRAME)),
    done: () => offset / size,
  };
}
