/**
 * What a desk and a hub say to each other. A request and its answer are each one message:
 *
 *   length of the head (4 bytes) | head: JSON, with the size of each blob | blobs
 *
 * A request has its signature in front. Blobs are encrypted, and the hub never looks inside.
 */
import { z } from 'zod';
import { ID_PATTERN } from '#shared/core/ids';
import { digestOf, isSignedBy, signAs, type Signer } from './signing';

export const PROTOCOL_VERSION = 1;
export const EXCHANGE_PATH = '/exchange';
const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  requestBytes: 32 * MEGABYTE,
  /** An answer stops at the first record that takes it past this size. */
  pageBytes: MEGABYTE,
  pageRecords: 1000,
  reportBytes: 64 * 1024,
  historyEntries: 1000,
  historyBytes: 8 * MEGABYTE,
  journals: 500,
  requestsPerMinute: 1200,
  addressRequestsPerMinute: 6000,
  /** How far a request's time may be from the hub's. Desks take the time from the hub. */
  freshMilliseconds: 10 * 60_000,
  waitMilliseconds: 25_000,
};
export type Limits = typeof LIMITS;

/** Exactly one spelling of 32 bytes, so that one key cannot go by two names. */
export const digest = z.string().regex(/^[\w-]{42}[AEIMQUYcgkosw048]$/);
export const signature = z.string().regex(/^[\w-]{86}$/);
export const deskId = z.string().regex(ID_PATTERN);
export const count = z.int().nonnegative();
const changeHash = z.string().regex(/^[0-9a-f]{64}$/);

/** A member's word that a journal's change has this hash. The chain extends it to all before. */
export const stamp = z.object({
  sequence: z.int().positive(),
  hash: changeHash,
  signer: digest,
  signature,
});
export type Stamp = z.infer<typeof stamp>;

export function stampedText(firm: string, desk: string, sequence: number, hash: string): string {
  return `${firm}/${desk}/${sequence}/${hash}`;
}

export function isStampSound(firm: string, desk: string, given: Stamp): boolean {
  const text = stampedText(firm, desk, given.sequence, given.hash);
  return isSignedBy(given.signer, given.signature, 'stamp', text);
}

const head = z.object({ sequence: count, hash: changeHash.or(z.literal('')) });
export type Head = z.infer<typeof head>;
export const NO_HEAD: Head = { sequence: 0, hash: '' };

/** A place in the list of files. The digest covers every name before it. */
export const filesMark = z.object({ count, digest: z.string().max(64) });
export type FilesMark = z.infer<typeof filesMark>;
export const NO_FILES: FilesMark = { count: 0, digest: '' };

export function markAfter(mark: FilesMark, name: string): FilesMark {
  return { count: mark.count + 1, digest: digestOf(mark.digest + name) };
}

const overview = z.object({
  /** Changes whenever anything here does, except the times. */
  edition: digest,
  history: digest,
  heads: z.record(deskId, head),
  files: filesMark,
  members: z.record(digest, z.object({ seenAt: count, report: z.string() })),
});
export type Overview = z.infer<typeof overview>;

const nothing: z.ZodType<object> = z.object({});
const page = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(LIMITS.pageRecords);

export const CALLS = {
  /** Hands over the membership history as the desk knows it, and gets the entries that it lacks. */
  history: {
    input: z.object({ entries: z.array(z.string()) }),
    output: z.object({ entries: z.array(z.string()).max(LIMITS.historyEntries) }),
  },
  /** With `unless`, waits a while for another edition. */
  look: {
    input: z.object({ unless: digest.optional(), report: z.string().optional() }),
    output: overview,
  },
  push: { input: z.object({ desk: deskId, after: head, stamp }), output: nothing },
  pull: {
    input: z.object({ desk: deskId, after: count }),
    output: z.object({ stamps: page(stamp) }),
  },
  listFiles: { input: z.object({ after: count }), output: z.object({ names: page(digest) }) },
  getFiles: { input: z.object({ after: count, most: z.int().positive() }), output: nothing },
  putFiles: { input: z.object({ after: filesMark, names: page(digest).min(1) }), output: nothing },
};
export type Call = keyof typeof CALLS;
export type Input<Name extends Call> = z.infer<(typeof CALLS)[Name]['input']>;
export type Output<Name extends Call> = z.infer<(typeof CALLS)[Name]['output']>;

export const REFUSAL_STATUS = {
  malformed: 400,
  'other-version': 400,
  'bad-signature': 401,
  stale: 401,
  replayed: 401,
  'unknown-device': 403,
  revoked: 403,
  'invitation-spent': 403,
  closed: 403,
  'unknown-firm': 404,
  'moved-on': 409,
  'too-large': 413,
  'too-many': 429,
  failed: 500,
} as const;
export type HubRefusalCode = keyof typeof REFUSAL_STATUS;

export class HubRefusal extends Error {
  readonly code: HubRefusalCode;

  constructor(code: HubRefusalCode) {
    super(code);
    this.code = code;
  }
}

export const requestHead = z.object({
  version: count,
  firm: digest,
  signer: digest,
  /** These three make a request good once, on one hub. */
  epoch: z.string().max(64),
  at: count,
  nonce: z.string().regex(/^[\w-]{16,64}$/),
  call: z.string(),
  input: z.unknown(),
});
export type RequestHead = z.infer<typeof requestHead>;

export const answerHead = z.object({
  epoch: z.string().max(64),
  now: count,
  refusal: z.string().max(64).optional(),
  output: z.unknown().optional(),
});

export interface Message {
  readonly head: unknown;
  readonly blobs: readonly Buffer[];
}

export function packMessage({ head: content, blobs }: Message): Buffer {
  const json = Buffer.from(JSON.stringify([content, blobs.map(({ length }) => length)]));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(json.length);
  return Buffer.concat([length, json, ...blobs]);
}

const packedHead = z.tuple([z.unknown(), page(count)]);

/** Null for anything but a whole message. */
export function unpackMessage(bytes: Buffer): Message | null {
  try {
    let end = 4 + bytes.readUInt32BE();
    const [content, sizes] = packedHead.parse(JSON.parse(bytes.toString('utf8', 4, end)));
    const blobs = sizes.map((size) => bytes.subarray(end, (end += size)));
    return end === bytes.length ? { head: content, blobs } : null;
  } catch {
    return null;
  }
}

export const SIGNATURE_LENGTH = 86;

export function packRequest(
  signer: Signer,
  content: RequestHead,
  blobs: readonly Buffer[],
): Buffer {
  const message = packMessage({ head: content, blobs });
  return Buffer.concat([Buffer.from(signAs(signer, 'request', message)), message]);
}
