/**
 * A Thermal printer reads its input in order, and mostly says nothing: the host asks with ENQ or
 * `#n`. While it waits for paper or for a key, only DLE is answered and all else piles up.
 */
import type { Board, Firmware } from '../firmware';
import type { FiscalUnit } from '../fiscal-unit';
import { errorCodeOf, insist, type Reason } from '../refusal';
import { BAD_PARAMETER, ESC, readFrame, TextReader, writeFrame, type Frame } from './frames';
import { cashStatus, clockStatus, nameStatus, OFFICE_ORDERS } from './office';
import { RECEIPT_ORDERS, type Dialect, type Printer } from './receipt';

const [ENQ, DLE, CAN] = ['\x05', '\x10', '\x18'];
const BAD_CHECKSUM = 2;
const LONGEST_FRAME = 2048;
const NEED_NO_CHECKSUM = new Set(['$d', '#s', '#n', '#c', '#v']);
const QUESTIONS = new Set(['#s', '#n', '#c', '#v', '$g']);
const ORDERS = { ...RECEIPT_ORDERS, ...OFFICE_ORDERS };

const ERROR_CODES: Readonly<Record<Reason, number>> = {
  'already-open': 95,
  'not-open': 21,
  'wrong-step': 82,
  'no-rates': 18,
  'bad-name': 16,
  'name-locked': 18,
  'bad-rate': 18,
  'bad-price': 19,
  'bad-quantity': 17,
  'line-value': 20,
  'zero-value': 20,
  'nothing-left': 20,
  'too-many-lines': 23,
  reversal: 22,
  'no-lines': 23,
  'zero-total': 27,
  'payments-short': 26,
  change: 26,
  overflow: 28,
  'empty-report': 35,
  'bad-date': 7,
  'bad-period': 4,
};

const bits = (...flags: boolean[]): number =>
  flags.reduce((byte, isSet) => byte * 2 + Number(isSet), 0);

export class ThermalFirmware implements Firmware {
  private readonly printer: Printer;
  private readonly errorCodes: typeof ERROR_CODES;
  private readonly waiting: string[] = [];
  private incoming: string | null = null;
  private isAfterEscape = false;
  private errorMode = 0;
  private lastError = 0;
  /** The CMD bit. */
  private wasObeyed = false;
  private awaitsKey = false;
  private heldReport: string | null = null;

  constructor(
    private readonly unit: FiscalUnit,
    private readonly board: Board,
    dialect: Dialect,
  ) {
    this.printer = { unit, dialect, linesNumbered: unit.memory.sale.lines.length };
    this.errorCodes = { ...ERROR_CODES, 'already-open': dialect === 'novitus' ? 1002 : 95 };
  }

  private get isOnline(): boolean {
    return !this.unit.roll.isOut && !this.awaitsKey;
  }

  take(byte: string): void {
    if (byte === DLE) {
      this.board.reply(
        String.fromCharCode(0x70 + bits(this.isOnline, this.unit.roll.isOut, false)),
      );
      return;
    }
    this.waiting.push(byte);
    this.resume();
  }

  resume(): void {
    while (this.isOnline) {
      if (this.heldReport !== null) this.board.reply(this.heldReport);
      this.heldReport = null;
      const byte = this.waiting.shift();
      if (byte === undefined) return;
      this.read(byte);
    }
  }

  pressKey(): void {
    this.awaitsKey = false;
    this.resume();
  }

  private read(byte: string): void {
    const { incoming, isAfterEscape } = this;
    this.isAfterEscape = byte === ESC;
    if (byte === ESC) return;
    if (isAfterEscape || byte === CAN) {
      // Whatever was half sent is dropped, and counts as a command that failed.
      this.incoming = byte === 'P' ? '' : null;
      if (incoming !== null && byte === '\\') this.receive(readFrame(incoming));
      else if (incoming !== null) this.wasObeyed = false;
    } else if (incoming !== null) {
      this.incoming = incoming.length < LONGEST_FRAME ? incoming + byte : null;
    } else if (byte === ENQ) {
      const { isFiscal, isOpen, wasCompleted } = this.unit.memory;
      const status = 0x60 + bits(isFiscal, this.wasObeyed, isOpen, wasCompleted);
      this.board.reply(String.fromCharCode(status));
    }
  }

  private receive(frame: Frame | null): void {
    const id = frame?.id ?? 'frame';
    if (!frame || !(id in ORDERS || QUESTIONS.has(id) || id === '#e')) {
      // An unknown command clears CMD, but leaves no error code.
      this.wasObeyed = false;
      this.lastError = 0;
      this.board.refused(id, 0);
      return;
    }
    let answer: string | null = null;
    this.board.run(id, () => {
      const code = errorCodeOf(() => {
        answer = this.execute(frame);
      }, this.errorCodes);
      if (id !== '#s') this.wasObeyed = code === 0;
      if (id !== '#n') this.lastError = code;
      if (code !== 0) this.board.refused(id, code);
      this.awaitsKey = code !== 0 && this.errorMode % 2 === 0;
      if (answer === null && this.errorMode >= 2) this.heldReport = writeFrame(`${code}#Z${id}`);
    });
    if (answer !== null) this.board.reply(writeFrame(answer));
  }

  /** Gives the body of the reply, for a command that has one. */
  private execute({ id, parameters, text: bytes, isChecked }: Frame): string | null {
    insist(isChecked || (NEED_NO_CHECKSUM.has(id) && bytes === ''), BAD_CHECKSUM);
    insist(Math.max(0, ...parameters) <= 255, BAD_PARAMETER);
    const [first = 0] = parameters;
    const text = new TextReader(bytes, (encoded) => this.board.decode(encoded));
    if (id === '#n') return `1#E${this.lastError}`;
    if (id === '#c') return clockStatus(this.unit);
    if (id === '#v') return '1#RSYMULATOR/1.00';
    if (id === '$g') return nameStatus(this.unit, text);
    if (id === '#s') {
      insist(first === 22 || first === 23, BAD_PARAMETER);
      return cashStatus(this.unit, first, this.lastError);
    }
    if (id === '#e') {
      insist(first <= 3, BAD_PARAMETER);
      this.errorMode = first;
    } else if (id === '$d' && first === 1) this.unit.memory.drawerOpenings += 1;
    else ORDERS[id]?.(this.printer, parameters, text);
    return null;
  }
}
