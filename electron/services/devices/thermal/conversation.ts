/**
 * The printer does not answer commands, so each is followed by a question for its error code.
 * Noise can pass for a one-byte status, so nothing is concluded from one unless it repeats, and
 * the receipt's flags are read from the status frame, which has a checksum.
 */
import { Refusal, type Problem } from '#shared/core/result';
import type { Patience } from '../driver';
import { listen, LONGEST_BACKLOG, type Bytes, type Wire } from '../links/wire';
import { linkProblem, LinkTrouble, mechanismProblem, PrinterRefusal } from '../problems';
import type { LineOnPaper } from '../refusals';
import { failureOf } from './errors';
import { bareFrame, CAN, DLE, ENQ, frame, splitFrames } from './frames';

export interface Order {
  readonly body: Bytes;
  readonly line?: LineOnPaper;
  /** For a command that older printers pass over with no error code. */
  readonly ifUnknown?: Problem;
  /** In milliseconds: how long it may take while the printer shows signs of life. */
  readonly longest?: number;
}

export interface Conversation {
  /** Abandons a half-sent command, and keeps errors from halting the printer. */
  greet(): Promise<void>;
  ask<Answer>(question: Bytes, read: (body: Bytes) => Answer | undefined): Promise<Answer>;
  order(order: Order): Promise<void>;
}

const STATUS_BYTES = { [ENQ]: /[\x60-\x6F]/g, [DLE]: /[\x70-\x77]/g };
const RECOGNISED = 0b100;
const ON_LINE = 0b100;
const PAPER_OUT = 0b010;
const FAULT = 0b001;
const REPEATS = 3;

const silence = (): LinkTrouble => new LinkTrouble(linkProblem('printer-silent'));
const isRunning = (status: number): boolean => (status & 0b111) === ON_LINE;

function errorCode(body: Bytes): number | undefined {
  const digits = /^\d*#E(\d+)$/.exec(body)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function converse(wire: Wire, patience: Patience): Conversation {
  const inbox: Bytes[] = [];
  let unfinished = '';

  function absorb(bytes: Bytes): void {
    const { bodies, rest } = splitFrames(unfinished + bytes);
    unfinished = rest.slice(-LONGEST_BACKLOG);
    inbox.push(...bodies);
  }

  function next<Answer>(
    wait: number,
    read: (body: Bytes) => Answer | undefined,
  ): Promise<Answer | undefined> {
    return listen(wire, wait, absorb, () =>
      inbox
        .splice(0)
        .map(read)
        .findLast((answer) => answer !== undefined),
    );
  }

  /** The status byte, if it is sound at once or else stays the same. Undefined if none comes. */
  async function status(
    request: keyof typeof STATUS_BYTES,
    isSound: (status: number) => boolean,
  ): Promise<number | undefined> {
    const seen = new Set<number | undefined>();
    for (let tries = 0; tries < REPEATS; tries++) {
      let heard = '';
      const hear = (bytes: Bytes): void => {
        heard += bytes;
        absorb(bytes);
      };
      const last = (): number | undefined =>
        heard.match(STATUS_BYTES[request])?.at(-1)?.charCodeAt(0);
      wire.send(request);
      const first = await listen(wire, patience.glance, hear, last);
      if (first === undefined || isSound(first)) return first;
      await listen(wire, patience.glance / 8, hear, () => undefined);
      seen.add(last());
    }
    return seen.size === 1 ? [...seen][0] : undefined;
  }

  /** Answers whether the printer gave a sign of life. Throws if it has stopped. */
  async function checkMechanism(): Promise<boolean> {
    const byte = await status(DLE, isRunning);
    if (byte === undefined || isRunning(byte)) return byte !== undefined;
    if (byte & PAPER_OUT) throw new Refusal(mechanismProblem('no-paper'));
    throw new Refusal(mechanismProblem(byte & FAULT ? 'mechanism-fault' : 'printer-waiting'));
  }

  async function awaitErrorCode(longest: number): Promise<number> {
    const limit = performance.now() + longest;
    let deadline = performance.now() + patience.printing;
    while (performance.now() < Math.min(deadline, limit)) {
      const code = await next(patience.glance * 2, errorCode);
      if (code !== undefined) return code;
      if (await checkMechanism()) deadline = performance.now() + patience.printing;
    }
    throw silence();
  }

  return {
    async greet() {
      wire.send(CAN);
      await checkMechanism();
      // Switching the printer off and on restores the mode that halts, and no link shows that.
      wire.send(frame('1#e'));
    },
    async ask(question, read) {
      inbox.length = 0;
      for (let tries = 0; tries < 2; tries++) {
        wire.send(bareFrame(question));
        const answer = await next(patience.reply / 2, read);
        if (answer !== undefined) return answer;
      }
      throw silence();
    },
    async order({ body, line, ifUnknown, longest = patience.printing }) {
      inbox.length = 0;
      wire.send(frame(body));
      const flags = ifUnknown && (await status(ENQ, (byte) => (byte & RECOGNISED) !== 0));
      wire.send(bareFrame('#n'));
      const code = await awaitErrorCode(longest);
      if (code !== 0) throw failureOf(code, line);
      if (flags && !(flags & RECOGNISED)) throw new PrinterRefusal(ifUnknown);
    },
  };
}
