/** What the stand-in remembers, and the small tools of its routes. */
import { constants, createHash, privateDecrypt, randomBytes } from 'node:crypto';
import { makeCertificate } from './certificates';

export interface Request {
  method: string;
  url: URL;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
  /** The parts of the path that its route leaves open. */
  values: string[];
  json: any;
  /** The context of the access token, on routes that need one. */
  nip: string;
}

/** A buffer goes as it is, text as XML, and anything else as JSON. */
export type Reply = [status: number, body?: unknown, headers?: Record<string, string>];
export type Routes = Record<string, (request: Request) => Reply>;

export interface Status {
  code: number;
  description: string;
  details?: string[];
  extensions?: Record<string, string>;
}

export interface StoredInvoice {
  ksefNumber: string;
  bytes: Buffer;
  hash: string;
  number: string;
  kind: string;
  issued: string;
  sellerNip: string;
  buyerNip: string;
  storedAt: string;
  session: string;
  offline: boolean;
  replacesHash?: string;
}

export interface Options {
  now?: () => Date;
  /** Gives a status to a file that is to be rejected, as a schema check would. */
  judge?: (xml: string) => Status | null;
}

const madeKeys: ReturnType<typeof makeCertificate>[] = [];

/** RSA keys are slow to make, so every stand-in of a process takes from one list. */
export async function ministryKey(index: number) {
  madeKeys[index] ??= makeCertificate('0000000000', { keyType: 'rsa' });
  const { certificate, key } = await madeKeys[index];
  return {
    key,
    certificate,
    id: sha256(certificate.publicKey.export({ type: 'spki', format: 'der' })),
  };
}

export async function createWorld({ now = () => new Date(), judge = () => null }: Options) {
  return {
    now,
    judge,
    origin: '',
    key: await ministryKey(0),
    /** KSeF tokens that may log in, with the NIP of each. */
    tokens: new Map<string, string>(),
    access: new Map<string, { nip: string; until: number }>(),
    refresh: new Map<string, string>(),
    invoices: [] as StoredInvoice[],
    /** The hash of every file that was decrypted, whatever became of it. */
    received: [] as string[],
    /** Statuses for the next files, in place of their own. */
    verdicts: [] as Status[],
    files: new Map<string, Buffer>(),
    habits: {
      /** How many times a login, session or export is first reported as still in progress. */
      slowness: 0,
      pageSize: 1000,
      /** Records in one search or export. */
      truncateAt: 10_000,
      /** In milliseconds: how far the high-water mark trails the clock. */
      markLag: 0,
      /** Lists every invoice twice. */
      repeats: false,
      linksUpo: true,
      exports: true,
    },
  };
}

export type World = Awaited<ReturnType<typeof createWorld>>;

export const sha256 = (content: string | Uint8Array) =>
  createHash('sha256').update(content).digest('base64');

export const hex = (length: number) =>
  randomBytes(length / 2)
    .toString('hex')
    .toUpperCase();

export const today = (world: World) => world.now().toISOString().slice(0, 10).replaceAll('-', '');

export const reference = (world: World, type: string) =>
  `${today(world)}-${type}-${hex(10)}-${hex(10)}-${hex(2)}`;

export const inMinutes = (world: World, minutes: number) =>
  new Date(+world.now() + minutes * 60_000).toISOString();

/** Thrown by a route to answer with an error. */
export class Failure extends Error {
  constructor(readonly reply: Reply) {
    super('KSeF refuses');
  }
}

export function fail(exceptionCode: number, exceptionDescription: string): never {
  const exceptionDetailList = [{ exceptionCode, exceptionDescription }];
  throw new Failure([400, { exception: { exceptionDetailList } }]);
}

export function unauthorised(world: World): never {
  const body = { title: 'Unauthorized', status: 401, detail: 'Wymagane uwierzytelnienie.' };
  const headers = { 'content-type': 'application/problem+json' };
  throw new Failure([401, { ...body, timestamp: world.now().toISOString() }, headers]);
}

export const bearerOf = ({ headers }: Request) =>
  String(headers['authorization']).replace('Bearer ', '');

export function unwrap(world: World, keyId: string, wrapped: string): Buffer {
  if (keyId !== world.key.id) fail(21470, 'Nieznany lub wycofany klucz.');
  return privateDecrypt(
    { key: world.key.key, padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256' },
    Buffer.from(wrapped, 'base64'),
  );
}

export function cipherOf(world: World, encryption: any): ['aes-256-cbc', Buffer, Buffer] {
  const key = unwrap(world, encryption.publicKeyId, encryption.encryptedSymmetricKey);
  return ['aes-256-cbc', key, Buffer.from(encryption.initializationVector, 'base64')];
}

/** An address that needs no token, as KSeF's storage gives. */
export function publish(world: World, content: Buffer): string {
  const name = hex(32);
  world.files.set(name, content);
  return `${world.origin}/storage/${name}`;
}
