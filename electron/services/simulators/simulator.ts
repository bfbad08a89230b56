/**
 * A fiscal printer in software: bytes in, bytes out. It is the training printer, and the judge of
 * the drivers in tests, so it is written from the protocols' manuals and imports nothing of ours.
 *
 *     const printer = new PrinterSimulator('posnet');
 *     const connection = printer.cable.connect({ onBytes });
 *     printer.after('trend', () => printer.cable.pull()); // fiscalised, but the host never hears
 */
import { Cable } from './cable';
import { decodeText, type SimulatedCodePage } from './code-pages';
import type { Board, Firmware } from './firmware';
import { FiscalUnit } from './fiscal-unit';
import { newMemory, storedRates, type Memory, type RateTable } from './memory';
import { PosnetFirmware } from './posnet/firmware';
import { ThermalFirmware } from './thermal/firmware';

/** `thermal` is the dialect of Novitus. */
export type SimulatedProtocol = 'posnet' | 'thermal' | 'thermal-posnet';

export interface SimulatorOptions {
  readonly codePage?: SimulatedCodePage;
  readonly rates?: RateTable;
  readonly deviceNumber?: string;
  /** False marks every printout NIEFISKALNY, as a printer does before it is fiscalised. */
  readonly isFiscal?: boolean;
  readonly header?: readonly string[];
  /** Local time, as `2026-12-20 14:05`. A daily report must name this date. */
  readonly now?: () => string;
  /** Of an earlier simulator, to go on where it stopped. */
  readonly memory?: Memory;
}

function localTime(): string {
  const now = new Date();
  const shifted = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}

export class PrinterSimulator {
  readonly cable = new Cable((byte) => this.firmware.take(byte));
  readonly memory: Memory;
  /** Every command that was run, such as `trline` or `$l`. */
  readonly commands: string[] = [];
  /** Every command or frame that was refused, with the protocol's error code. */
  readonly refusals: { readonly command: string; readonly code: number }[] = [];

  private readonly unit: FiscalUnit;
  private readonly codePage: SimulatedCodePage;
  private readonly faults = new Map<string, () => void>();
  private firmware: Firmware;
  private starts = 0;

  constructor(
    readonly protocol: SimulatedProtocol,
    options: SimulatorOptions = {},
  ) {
    const { rates = [23, 8, 5, 0, 'zw'], deviceNumber = 'SYM0000000001' } = options;
    const { isFiscal = true, header = ['SYMULATOR DRUKARKI'], now = localTime } = options;
    this.codePage = options.codePage ?? (protocol === 'posnet' ? 'windows-1250' : 'mazovia');
    this.memory = options.memory ?? newMemory(deviceNumber, rates, isFiscal);
    this.unit = new FiscalUnit(this.memory, header, now);
    this.firmware = this.start();
  }

  /** An empty line ends each printout. */
  get paper(): readonly string[] {
    return this.unit.roll.lines;
  }

  /** Strikes once, when the command is next about to run. */
  before(command: string, fault: () => void): void {
    this.faults.set(`before ${command}`, fault);
  }

  /** Strikes once, when the command has next run and its reply has not left. */
  after(command: string, fault: () => void): void {
    this.faults.set(`after ${command}`, fault);
  }

  /** The command that is printing takes effect. Its reply and later commands wait for paper. */
  runOutOfPaper(afterLines = 0): void {
    this.unit.roll.load(afterLines);
  }

  loadPaper(): void {
    this.unit.roll.load(Infinity);
    this.firmware.resume();
  }

  pressKey(): void {
    this.firmware.pressKey();
  }

  /** Forgets the queue, remembered replies and the error mode. Models differ on an open receipt. */
  cyclePower(openReceipt: 'cancel' | 'keep' = 'cancel'): void {
    if (this.memory.isOpen && openReceipt === 'cancel') this.unit.cancel();
    this.firmware = this.start();
  }

  setRates(rates: RateTable): void {
    this.memory.rates = storedRates(rates);
  }

  private start(): Firmware {
    this.starts += 1;
    const start = this.starts;
    // Firmware that lost its power in the middle of a command must do and say no more.
    const isPowered = (): boolean => this.starts === start;
    const board: Board = {
      reply: (bytes) => {
        if (isPowered()) this.cable.send(bytes);
      },
      decode: (bytes) => decodeText(bytes, this.codePage),
      run: (command, execute) => {
        this.strike(`before ${command}`);
        if (!isPowered()) return;
        this.commands.push(command);
        execute();
        this.strike(`after ${command}`);
      },
      refused: (command, code) => this.refusals.push({ command, code }),
    };
    return this.protocol === 'posnet'
      ? new PosnetFirmware(this.unit, board)
      : new ThermalFirmware(this.unit, board, this.protocol === 'thermal' ? 'novitus' : 'posnet');
  }

  private strike(moment: string): void {
    const fault = this.faults.get(moment);
    this.faults.delete(moment);
    fault?.();
  }
}
