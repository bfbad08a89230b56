/**
 * A scanner is a keyboard that types a code and Enter. It is told from a person by its pace, and
 * when that is in doubt (a wireless scanner, a busy computer) by the shape of what it typed.
 */
import { isValidEan } from '#shared/domain/items/item';

/** In milliseconds. Nobody keeps this pace up for four keys. */
const SCANNER_PACE = 35;
/** Moving a hand from the keys to the goods takes longer than this. */
const PAUSE = 300;
const SHORTEST_CODE = 3;
const EAN_LENGTH = 13;

export interface Run {
  /** All that was typed since the last pause. */
  readonly text: string;
  readonly isFast: boolean;
}

export interface PaceMeter {
  /** Answers whether the key starts a new run. */
  note(character: string, time: number): boolean;
  /** Ends the run at Enter, Tab or any other key that is no character. */
  end(time: number): Run;
}

export function createPaceMeter(): PaceMeter {
  let text = '';
  let gaps: number[] = [];
  let last = -Infinity;

  function advance(time: number): void {
    if (time - last > PAUSE) [text, gaps] = ['', []];
    if (text !== '') gaps.push(time - last);
    last = time;
  }

  return {
    note(character, time) {
      advance(time);
      text += character;
      return gaps.length === 0;
    },
    end(time) {
      advance(time);
      const quick = gaps.filter((gap) => gap <= SCANNER_PACE).length;
      const run = { text, isFast: text.length >= SHORTEST_CODE && quick > gaps.length / 2 };
      last = -Infinity;
      return run;
    },
  };
}

export interface Scan {
  /** What may have been scanned, the likeliest first. */
  readonly codes: readonly string[];
  /** What the entry held before, such as `3*` or half of an amount. */
  readonly before: string;
}

/** Null if a person typed the entry. */
export function findScan(entry: string, { text, isFast }: Run): Scan | null {
  const split = (...codes: [string, ...string[]]): Scan => ({
    codes,
    before: entry.slice(0, entry.length - codes[0].length),
  });
  const code = text.slice(text.indexOf('*') + 1);
  const digits = /\d*$/.exec(entry)?.[0] ?? '';
  const tail = digits.slice(-EAN_LENGTH);
  const endsInEan = tail.length === EAN_LENGTH && isValidEan(tail);
  const isCode = code.length >= SHORTEST_CODE && !/^\d*[.,]\d{1,3}$/.test(code);
  if (isFast && isCode && entry.endsWith(code)) {
    // A stall in the middle of a code must not leave only its end, which may be another's code.
    if (endsInEan && code.length < EAN_LENGTH) return split(tail);
    return endsInEan && code !== tail ? split(code, tail) : split(code);
  }
  if (endsInEan) return isValidEan(digits) && digits === code ? split(digits, tail) : split(tail);
  return isValidEan(digits) ? split(digits) : null;
}
