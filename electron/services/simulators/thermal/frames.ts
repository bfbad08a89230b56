/** `ESC P parameters id text checksum ESC \`. In the text, CR ends a string and `/` an amount. */
import { readFixed } from '../arithmetic';
import { hasControlBytes } from '../code-pages';
import { insist, type Reason } from '../refusal';

export const ESC = '\x1b';
export const BAD_PARAMETER = 4;
const HIGHEST_AMOUNT = 9_999_999_999n;

export function checksumOf(bytes: string): string {
  const value = Buffer.from(bytes, 'latin1').reduce((folded, byte) => folded ^ byte, 0xff);
  return value.toString(16).toUpperCase().padStart(2, '0');
}

export const writeFrame = (body: string): string => `${ESC}P${body}${ESC}\\`;

export interface Frame {
  readonly parameters: readonly number[];
  readonly id: string;
  /** Without the checksum, if that is right. */
  readonly text: string;
  readonly isChecked: boolean;
}

/** What lay between `ESC P` and `ESC \`. Null if no command can be made out. */
export function readFrame(content: string): Frame | null {
  const [, list, id, rest] = /^([\d;]*)([$#][a-zA-Z])(.*)$/s.exec(content) ?? [];
  if (list === undefined || id === undefined || rest === undefined) return null;
  const isChecked = rest.slice(-2).toUpperCase() === checksumOf(content.slice(0, -2));
  const parameters = list === '' ? [] : list.split(';').map(Number);
  return { parameters, id, text: isChecked ? rest.slice(0, -2) : rest, isChecked };
}

/** Reads a command's text from left to right. Each reader names the error of a bad value. */
export class TextReader {
  constructor(
    private rest: string,
    private readonly decode: (bytes: string) => string,
  ) {}

  get isAtEnd(): boolean {
    return this.rest === '';
  }

  string(longest: number, error: Reason | number): string {
    const bytes = this.until('\r', error);
    insist(bytes.length <= longest && !hasControlBytes(bytes), error);
    return this.decode(bytes);
  }

  strings(count: number, longest: number, error: Reason | number): string[] {
    return Array.from({ length: count }, () => this.string(longest, error));
  }

  /** In grosze, or hundredths of a percent. */
  amount(error: Reason | number): number {
    const amount = readFixed(this.until('/', error).trim(), 2);
    insist(amount !== null && amount <= HIGHEST_AMOUNT, error);
    return Number(amount);
  }

  amounts(count: number, error: Reason | number): number[] {
    return Array.from({ length: count }, () => this.amount(error));
  }

  /** Such as `1.500 kg`. Only a dot is a decimal point here. */
  quantity(): { quantity: bigint; unit: string } {
    const text = this.string(16, 'bad-quantity');
    const [, digits = '', unit = ''] = /^ *(\d+(?:\.\d*)?) ?((?![,\d]).{0,4})$/.exec(text) ?? [];
    const quantity = readFixed(digits, 8);
    insist(quantity !== null && digits.replace('.', '').length <= 10, 'bad-quantity');
    return { quantity, unit };
  }

  until(end: string, error: Reason | number): string {
    const index = this.rest.indexOf(end);
    insist(index >= 0, error);
    const bytes = this.rest.slice(0, index);
    this.rest = this.rest.slice(index + 1);
    return bytes;
  }
}
