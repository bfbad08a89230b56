/** Cuts an MT940 or MT942 file into its tagged fields, each with the lines that it wraps over. */

export interface Field {
  readonly tag: string;
  readonly lines: string[];
  /** Of the file, from 1. */
  readonly line: number;
}

/** Only known tags, because a wrapped title may well start a line with `:30:`. */
const TAG = /^[ \t]*:(2[015]|25P|28C?|6[02][FM]?|6[145]|86|34F|13D?|90[CD]|NS):/;
/** What ends a message or opens the next: a dash, or the blocks of a SWIFT envelope. */
const ENVELOPE = /^\s*(-\s*$|-?\}|\{[1-5S]:)/;

export function isMt940(text: string): boolean {
  const start = text.slice(0, 20_000);
  return (
    /^[\s\p{Cc}]{0,20}:(2[05]|28C?|60[FM]):/mu.test(start) && /^ *:(25|6[01]|34F)/m.test(start)
  );
}

/** Spaces that end every line are padding. Others are part of a wrapped text. */
function withoutPadding(lines: readonly string[]): readonly string[] {
  let padding = Infinity;
  for (const line of lines.slice(0, -1)) {
    const { length } = line.trimEnd();
    if (length > 1) padding = Math.min(padding, line.length - length);
    if (padding === 0) return lines;
  }
  return lines.map((line) => line.slice(0, Math.max(line.trimEnd().length, line.length - padding)));
}

/** A time of day that a title wraps at, such as `:20:15`, looks like a tag but leads to no header. */
function isWrappedText(
  field: Field,
  previous: Field | undefined,
  next: Field | undefined,
): boolean {
  return (
    previous?.tag === '86' && /^2[015]$/.test(field.tag) && /^(61|62|90)/.test(next?.tag ?? '61')
  );
}

export function readFields(text: string): Field[] {
  // Some banks wrap each statement in the control characters of a telex.
  const bare = text.replace(/[^\P{Cc}\n\t]/gu, '').replaceAll('{4::', '{4:\n:');
  const found: Field[] = [];
  withoutPadding(bare.split('\n')).forEach((content, index) => {
    const tagged = TAG.exec(content);
    if (tagged) {
      const [opening, tag = ''] = tagged;
      found.push({ tag, lines: [content.slice(opening.length)], line: index + 1 });
    } else if (content.trim() !== '' && !ENVELOPE.test(content)) found.at(-1)?.lines.push(content);
  });
  const fields: Field[] = [];
  found.forEach((field, index) => {
    const previous = fields.at(-1);
    if (!isWrappedText(field, previous, found[index + 1])) fields.push(field);
    else previous?.lines.push(`:${field.tag}:${field.lines.join('')}`);
  });
  return fields;
}
