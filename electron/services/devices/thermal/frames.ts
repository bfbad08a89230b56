/** `ESC P parameters id text checksum ESC \`. Status bytes travel outside any frame. */
import type { Bytes } from '../links/wire';

const START = '\x1BP';
const END = '\x1B\\';

export const ENQ = '\x05';
export const DLE = '\x10';
export const CAN = '\x18';

export function checksum(body: Bytes): string {
  let sum = 0xff;
  for (let index = 0; index < body.length; index++) sum ^= body.charCodeAt(index);
  return sum.toString(16).toUpperCase().padStart(2, '0');
}

/** For the few commands that need no checksum. */
export function bareFrame(body: Bytes): Bytes {
  return START + body + END;
}

export function frame(body: Bytes): Bytes {
  return bareFrame(body + checksum(body));
}

/** The bodies of the whole frames in a stream, and what follows the last of them. */
export function splitFrames(stream: Bytes): { bodies: Bytes[]; rest: Bytes } {
  const pieces = stream.split(END);
  const rest = pieces.pop() ?? '';
  const bodies = pieces
    .filter((piece) => piece.includes(START))
    .map((piece) => piece.slice(piece.lastIndexOf(START) + START.length));
  return { bodies, rest };
}
