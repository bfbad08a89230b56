/** What a protocol adds to the fiscal unit: a parser, a queue and replies. Bytes are characters. */
export interface Firmware {
  take(byte: string): void;
  /** Goes on after paper was loaded. */
  resume(): void;
  /** Somebody acknowledges the message on the printer's own display. */
  pressKey(): void;
}

export interface Board {
  reply(bytes: string): void;
  decode(bytes: string): string;
  /** Runs a command, letting a fault strike just before or just after it. */
  run(command: string, execute: () => void): void;
  refused(command: string, code: number): void;
}
