/** `STX command TAB {field TAB} # CRC ETX`, where a field is two letters and a value. */
import { readFixed } from '../arithmetic';
import { hasControlBytes } from '../code-pages';
import { insist } from '../refusal';

export const STX = '\x02';
export const ETX = '\x03';

/** CRC-16/XMODEM, worked out as the long division that defines it. */
export function crcOf(bytes: string): string {
  let remainder = 0;
  for (const byte of Buffer.from(`${bytes}\0\0`, 'latin1')) {
    for (let bit = 7; bit >= 0; bit -= 1) {
      remainder = (remainder << 1) | ((byte >> bit) & 1);
      if (remainder > 0xffff) remainder ^= 0x11021;
    }
  }
  return remainder.toString(16).toUpperCase().padStart(4, '0');
}

export function writeFrame(parts: readonly string[]): string {
  const body = parts.map((part) => `${part}\t`).join('');
  return `${STX}${body}#${crcOf(body)}${ETX}`;
}

export interface Frame {
  readonly command: string;
  readonly isImmediate: boolean;
  /** With its `@`. */
  readonly token: string | undefined;
  readonly fields: ReadonlyMap<string, string>;
}

/** What lay between STX and ETX. A number is the error code of a bad frame. */
export function readFrame(content: string): Frame | number {
  const [, body, crc] = /^(.*\t)#([\da-fA-F]{4})$/s.exec(content) ?? [];
  if (body === undefined || crc === undefined) return 15;
  if (crc.toUpperCase() !== crcOf(body)) return 5;
  const [head = '', ...parts] = body.slice(0, -1).split('\t');
  const token = parts.find((part) => part.startsWith('@'));
  if (token !== undefined && !/^@\d{4}$/.test(token)) return 4;
  const named = parts.filter((part) => part !== token);
  if (named.some((part) => !/^[a-z]{2}/.test(part))) return 6;
  const fields = new Map(named.map((part) => [part.slice(0, 2), part.slice(2)]));
  return { command: head.replace(/^!/, ''), isImmediate: head.startsWith('!'), token, fields };
}

const [MISSING, BAD_VALUE, BAD_LENGTH] = [2, 3, 10];

/** Each reader refuses a missing field unless it is given a value to use instead. */
export class Fields {
  constructor(
    private readonly fields: ReadonlyMap<string, string>,
    private readonly decode: (bytes: string) => string,
  ) {}

  has(name: string): boolean {
    return this.fields.has(name);
  }

  text(name: string, longest: number, usual?: string): string {
    const bytes = this.raw(name, usual);
    insist(!hasControlBytes(bytes), BAD_VALUE);
    insist(bytes.length <= longest, BAD_LENGTH);
    return this.decode(bytes);
  }

  whole(name: string, usual?: number): number {
    const digits = this.raw(name, usual?.toString());
    insist(/^\d{1,12}$/.test(digits), BAD_VALUE);
    return Number(digits);
  }

  quantity(name: string): bigint {
    const quantity = readFixed(this.raw(name, '1'), 8);
    insist(quantity !== null, BAD_VALUE);
    return quantity;
  }

  flag(name: string, usual?: '0' | '1'): boolean {
    const letter = this.raw(name, usual);
    insist(/^[01TtYyNn]$/.test(letter), BAD_VALUE);
    return /[1TtYy]/.test(letter);
  }

  date(name: string): string {
    const date = this.raw(name, undefined);
    insist(/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.test(date), BAD_VALUE);
    return date;
  }

  private raw(name: string, usual: string | undefined): string {
    const value = this.fields.get(name) ?? usual;
    insist(value !== undefined, MISSING);
    return value;
  }
}
