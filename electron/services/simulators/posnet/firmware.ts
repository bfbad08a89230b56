/** A POSNET printer queues its commands, and answers each once it has been carried out. */
import type { Board, Firmware } from '../firmware';
import type { FiscalUnit } from '../fiscal-unit';
import { errorCodeOf, insist } from '../refusal';
import { ERROR_CODES, ORDERS, QUESTIONS, SETTINGS, yesNo, type Printer } from './commands';
import { ETX, Fields, readFrame, STX, writeFrame, type Frame } from './frames';

const LONGEST_FRAME = 2048;
const LONGEST_QUEUE = 600;
const REMEMBERED = { replies: 32, bytes: 1024 };
/** Codes up to this one are faults of the frame, and are answered with `ERR`. */
const LAST_FRAME_ERROR = 15;

export class PosnetFirmware implements Firmware {
  private readonly printer: Printer;
  private incoming: string | null = null;
  private readonly queue: Frame[] = [];
  /** Of a command that took effect, but ran out of paper. */
  private heldReply: string | null = null;
  private remembered: { token: string; reply: string }[] = [];

  constructor(
    private readonly unit: FiscalUnit,
    private readonly board: Board,
  ) {
    const documentKind = unit.memory.isOpen || unit.memory.sale.lines.length > 0 ? 16 : 0;
    this.printer = { unit, isFooterOpen: false, documentKind };
  }

  take(byte: string): void {
    const content = this.incoming;
    if (byte === STX) this.incoming = '';
    else if (content === null) return;
    else if (byte !== ETX && content.length < LONGEST_FRAME) this.incoming = content + byte;
    else {
      this.incoming = null;
      this.receive(byte === ETX ? readFrame(content) : 11);
    }
  }

  resume(): void {
    if (this.heldReply !== null) {
      if (this.unit.roll.isOut) return;
      this.board.reply(this.heldReply);
      this.heldReply = null;
    }
    const [frame] = this.queue;
    if (!frame) return;
    const prints = Object.hasOwn(ORDERS, frame.command);
    if (prints && this.unit.roll.isOut) return;
    this.queue.shift();
    const reply = this.answer(frame);
    if (prints) this.heldReply = reply;
    else this.board.reply(reply);
    this.resume();
  }

  pressKey(): void {
    this.resume();
  }

  private receive(frame: Frame | number): void {
    if (typeof frame === 'number') {
      this.board.refused('frame', frame);
      this.board.reply(writeFrame(['ERR', `?${frame}`]));
    } else if (frame.isImmediate) {
      this.board.reply(this.answer(frame));
    } else if (this.queue.length >= LONGEST_QUEUE) {
      this.board.reply(this.refusal(frame, 14));
    } else {
      this.queue.push(frame);
      this.resume();
    }
  }

  private answer(frame: Frame): string {
    const { command, token } = frame;
    let reply = '';
    this.board.run(command, () => {
      const code = errorCodeOf(() => {
        reply = this.execute(frame);
      }, ERROR_CODES);
      if (code !== 0) reply = this.refusal(frame, code);
      if (token !== undefined && command !== 'rpt') this.remember(token, reply);
    });
    return reply;
  }

  private execute(frame: Frame): string {
    const { command, token, isImmediate } = frame;
    const success = (fields: readonly string[]): string =>
      writeFrame([command, ...(token === undefined ? [] : [token]), ...fields]);
    const isWaiting = this.queue.length > 0 || this.heldReply !== null;
    const { isOut } = this.unit.roll;
    if (command === 'sprn') return success([`pr${isOut ? 5 : 0}`]);
    if (command === 'sdev') {
      return success([`ds${isOut && isWaiting ? 3 : 0}`, `qe${yesNo(!isWaiting)}`, 'peN']);
    }
    insist(!isImmediate, 12);
    if (command === 'rpt') {
      const earlier = this.remembered.findLast((entry) => entry.token === token);
      insist(earlier !== undefined, 13);
      return earlier.reply;
    }
    const table = [QUESTIONS, SETTINGS, ORDERS].find((known) => Object.hasOwn(known, command));
    insist(table !== undefined, 1);
    insist(!this.printer.isFooterOpen || table !== ORDERS || command === 'trftrend', 'wrong-step');
    const fields = new Fields(frame.fields, (bytes) => this.board.decode(bytes));
    return success(table[command]?.(this.printer, fields) ?? []);
  }

  private refusal({ command, token }: Frame, code: number): string {
    this.board.refused(command, code);
    const echo = token === undefined ? [] : [token];
    return code <= LAST_FRAME_ERROR
      ? writeFrame(['ERR', ...echo, `?${code}`, `cm${command}`])
      : writeFrame([command, ...echo, `?${code}`]);
  }

  private remember(token: string, reply: string): void {
    let bytes = 0;
    this.remembered = [...this.remembered, { token, reply }]
      .slice(-REMEMBERED.replies)
      .toReversed()
      .filter((entry) => (bytes += entry.reply.length) <= REMEMBERED.bytes)
      .toReversed();
  }
}
