/**
 * A journal is a file of lines, each one a JSON object:
 *
 *   {"hash":"<64 hex>","change":{"format":1,"device":"…","sequence":7,"previous":"<64 hex>",…}}
 *
 * The hash is the SHA-256 of the exact bytes of the change. The four fields that chain the changes
 * come first and in this order, so a line can be checked without parsing the rest.
 */
import { createHash } from 'node:crypto';
import { FORMAT_VERSION, type NewChange } from '#shared/formats/journal/change';

export const NEWLINE = 0x0a;

const CHANGE_START = '{"hash":"","change":'.length + 64;
const FORMAT = /^\{"hash":"[^"]*","change":\{"format":(\d+)/;
const HEAD =
  /^\{"hash":"([0-9a-f]{64})","change":\{"format":\d+,"device":"([^"]+)","sequence":(\d+),"previous":"([0-9a-f]*)",/;
const LONGEST_HEAD = 400;

export interface JournalRecord {
  readonly hash: string;
  readonly device: string;
  readonly sequence: number;
  readonly previous: string;
  /** The change's JSON. */
  readonly change: Buffer;
}

function sha256(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

export function writeRecord(change: NewChange, previous: string): { line: string; hash: string } {
  const { format, device, sequence, ...rest } = change;
  const json = JSON.stringify({ format, device, sequence, previous, ...rest });
  const hash = sha256(json);
  return { line: `{"hash":"${hash}","change":${json}}\n`, hash };
}

function readHashed(line: Buffer): JournalRecord | null {
  const head = line.toString('latin1', 0, LONGEST_HEAD);
  const [, hash, device = '', sequence, previous = ''] = HEAD.exec(head) ?? [];
  const change = line.subarray(CHANGE_START, -1);
  const isClosed = line.toString('latin1', line.length - 1) === '}';
  if (hash === undefined || !isClosed || sha256(change) !== hash) return null;
  return { hash, device, sequence: Number(sequence), previous, change };
}

/** Reads one line, given without its line end. */
export function readRecord(line: Buffer): JournalRecord | 'damaged' | 'newer' {
  // Before the hash, because a later format is free to compute that another way.
  const format = Number(FORMAT.exec(line.toString('latin1', 0, LONGEST_HEAD))?.[1]);
  return format > FORMAT_VERSION ? 'newer' : (readHashed(line) ?? 'damaged');
}

/** Each with its line end. */
export function splitLines(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** Reads a line with its line end, of any format that still chains as this one does. */
export function readChainLink(line: Buffer): JournalRecord | null {
  return line.at(-1) === NEWLINE ? readHashed(line.subarray(0, -1)) : null;
}
