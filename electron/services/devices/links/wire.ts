/** A stream of bytes to a device, whatever carries it. */
import { linkProblem, LinkTrouble } from '../problems';

/** One character for each byte, so that frames can be built and searched as text. */
export type Bytes = string;

export interface Wire {
  isOpen(): boolean;
  send(bytes: Bytes): void;
  /** What has arrived since the last call, as soon as there is any. Empty after the wait. */
  receive(milliseconds: number): Promise<Bytes>;
  /** Answers once the system has taken everything that was sent. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

export interface Carrier {
  write(bytes: Buffer): void;
  drain(): Promise<void>;
  close(): Promise<void>;
}

export interface WireEnd {
  readonly wire: Wire;
  readonly onData: (bytes: Uint8Array) => void;
  readonly onLost: () => void;
}

/** A device that babbles while nobody listens must not fill the memory. */
export const LONGEST_BACKLOG = 16_384;

export function createWire(carrier: Carrier): WireEnd {
  let arrived = '';
  let isOpen = true;
  let wake = (): void => undefined;

  function onLost(): void {
    isOpen = false;
    wake();
  }

  function requireOpen(): void {
    if (!isOpen) throw new LinkTrouble(linkProblem('link-lost'));
  }

  const wire: Wire = {
    isOpen: () => isOpen,
    send(bytes) {
      requireOpen();
      carrier.write(Buffer.from(bytes, 'latin1'));
    },
    async receive(milliseconds) {
      if (arrived === '' && isOpen) {
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => {
          wake = resolve;
          // After a stall, timers fire before waiting bytes are read. Let those bytes in first.
          timer = setTimeout(() => setImmediate(resolve), milliseconds);
        });
        clearTimeout(timer);
      }
      if (arrived === '') requireOpen();
      const bytes = arrived;
      arrived = '';
      return bytes;
    },
    drain: () => carrier.drain().then(requireOpen),
    close() {
      onLost();
      return carrier.close();
    },
  };

  return {
    wire,
    onLost,
    onData(bytes) {
      arrived = (arrived + Buffer.from(bytes).toString('latin1')).slice(-LONGEST_BACKLOG);
      wake();
    },
  };
}

/** Hands what arrives to `absorb` until `find` has something. Undefined once the time is up. */
export async function listen<Found>(
  wire: Wire,
  milliseconds: number,
  absorb: (bytes: Bytes) => void,
  find: () => Found | undefined,
): Promise<Found | undefined> {
  const deadline = performance.now() + milliseconds;
  for (let left = milliseconds; ; left = deadline - performance.now()) {
    const found = find();
    if (found !== undefined || left <= 0) return found;
    absorb(await wire.receive(left));
  }
}
