/** `STX command TAB {field TAB} # CRC ETX`, where a field is two letters and then its value. */
import type { Bytes } from '../links/wire';

const STX = '\x02';
const ETX = '\x03';

/** A field that is undefined is left out. */
export type Fields = Readonly<Record<string, string | number | undefined>>;

export interface Reply {
  /** `ERR` if the printer could not read the frame. */
  readonly command: string;
  readonly token: number | null;
  readonly error: number | null;
  readonly fields: ReadonlyMap<string, string>;
}

/** CRC-16/XMODEM. */
export function crc(bytes: Bytes): string {
  let sum = 0;
  for (let index = 0; index < bytes.length; index++) {
    sum ^= bytes.charCodeAt(index) << 8;
    for (let bit = 0; bit < 8; bit++) sum = ((sum << 1) ^ (sum & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return sum.toString(16).toUpperCase().padStart(4, '0');
}

export function frame(command: string, fields: Fields = {}, token: number | null = null): Bytes {
  const parts = [
    command,
    ...(token === null ? [] : [`@${String(token).padStart(4, '0')}`]),
    ...Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : name + value)),
  ];
  const body = `${parts.join('\t')}\t`;
  return `${STX}${body}#${crc(body)}${ETX}`;
}

function readReply(content: Bytes): Reply | null {
  const body = content.slice(0, -4).replace(/#$/, '');
  if (body === '' || crc(body) !== content.slice(-4).toUpperCase()) return null;
  const [command = '', ...parts] = body.split('\t');
  const numberAfter = (prefix: RegExp): number | null => {
    const digits = parts.map((part) => prefix.exec(part)?.[1]).find(Boolean);
    return digits === undefined ? null : Number(digits);
  };
  return {
    command: command.replace(/^!/, ''),
    token: numberAfter(/^@(\d+)$/),
    // The manufacturer's specification writes an error both ways.
    error: numberAfter(/^(?:\?|er)(\d+)$/),
    fields: new Map(parts.map((part) => [part.slice(0, 2), part.slice(2)])),
  };
}

/** The sound replies in a stream, and its unfinished end. Noise and damaged frames are dropped. */
export function splitReplies(stream: Bytes): { replies: Reply[]; rest: Bytes } {
  const pieces = stream.split(ETX);
  const rest = pieces.pop() ?? '';
  const replies = pieces.flatMap(
    (piece) => readReply(piece.slice(piece.lastIndexOf(STX) + 1)) ?? [],
  );
  return { replies, rest };
}

export function isTrue(value: string | undefined): boolean {
  return /^[1ty]$/i.test(value ?? '');
}
