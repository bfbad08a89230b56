/** The cable between a host and a simulated printer, and what can go wrong on it. */
export type Direction = 'to-printer' | 'to-host';

export interface Listener {
  onBytes(bytes: Uint8Array): void;
  /** The cable was pulled. A socket would notice that, and a serial port would not. */
  onCut?(): void;
}

export interface Connection {
  write(bytes: Uint8Array): void;
  close(): void;
}

export class Cable {
  isPlugged = true;
  /** Bytes that have got through, which tells a test where it can cut. */
  readonly carried: Record<Direction, number> = { 'to-printer': 0, 'to-host': 0 };
  /** Replies arrive in pieces of this many bytes. */
  pieceSize = Infinity;
  /** Comes before every reply. */
  noise: Uint8Array = new Uint8Array();
  /** Called once, as the host's next byte arrives. */
  onNextByte: (() => void) | null = null;

  private listener: Listener | null = null;
  private cutAt: Record<Direction, number> = { 'to-printer': Infinity, 'to-host': Infinity };
  private repliesToLose = 0;
  private nextDelay = 0;
  private inFlight: Promise<void> = Promise.resolve();

  constructor(private readonly take: (byte: string) => void) {}

  /** A printer has one port, so a new host displaces the last. */
  connect(listener: Listener): Connection {
    this.listener = listener;
    return {
      write: (bytes) => {
        for (const byte of bytes) {
          if (!this.isPlugged || this.listener !== listener) return;
          this.onNextByte?.();
          this.onNextByte = null;
          this.carried['to-printer'] += 1;
          this.take(String.fromCharCode(byte));
          if (this.carried['to-printer'] >= this.cutAt['to-printer']) this.pull();
        }
      },
      close: () => {
        if (this.listener === listener) this.listener = null;
      },
    };
  }

  pull(): void {
    this.cutAt = { 'to-printer': Infinity, 'to-host': Infinity };
    this.isPlugged = false;
    this.listener?.onCut?.();
  }

  /** Also calls off a cut that has not happened yet. */
  plugIn(): void {
    this.cutAt = { 'to-printer': Infinity, 'to-host': Infinity };
    this.isPlugged = true;
  }

  /** Pulls the cable once that many more bytes have passed. */
  cutAfter(direction: Direction, bytes: number): void {
    this.cutAt[direction] = this.carried[direction] + bytes;
    if (direction === 'to-printer' && bytes === 0) this.pull();
  }

  loseReplies(count = 1): void {
    this.repliesToLose = count;
  }

  /** Later replies wait behind it, as on a real line. */
  delayNextReply(milliseconds: number): void {
    this.nextDelay = milliseconds;
  }

  /** Never within the host's own `write`. */
  send(reply: string): void {
    if (!this.isPlugged) return;
    if (this.repliesToLose > 0) {
      this.repliesToLose -= 1;
      return;
    }
    const bytes = Buffer.concat([this.noise, Buffer.from(reply, 'latin1')]);
    const delay = this.nextDelay;
    this.nextDelay = 0;
    this.inFlight = this.inFlight.then(async () => {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      for (let start = 0; start < bytes.length; start += this.pieceSize) {
        if (start > 0) await new Promise((resolve) => setImmediate(resolve));
        this.deliver(bytes.subarray(start, start + this.pieceSize));
      }
    });
  }

  private deliver(piece: Uint8Array): void {
    if (!this.isPlugged) return;
    const passing = piece.subarray(0, this.cutAt['to-host'] - this.carried['to-host']);
    this.carried['to-host'] += passing.length;
    if (passing.length > 0) this.listener?.onBytes(passing);
    if (this.carried['to-host'] >= this.cutAt['to-host']) this.pull();
  }
}
