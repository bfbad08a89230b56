/**
 * Splits CSV text into rows that know their line. Banks leave a payer's quotation marks unescaped
 * (`"Firma "Alfa"";`), which general parsers take for an unclosed cell, so this one is our own.
 */
import { brokenAt, statementProblem } from '../statement/problems';

export interface Row {
  /** Where the row starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

export const SEPARATORS = [';', ',', '\t', '|'];

/** Where the cell that opens with a quotation mark at `start` closes, or -1. */
function closingQuote(text: string, start: number, separator: string): number {
  const endsCell = (place: number): boolean => {
    let next = place + 1;
    while (text[next] === ' ') next++;
    return next >= text.length || text[next] === separator || text[next] === '\n';
  };
  let isUnescaped = false;
  for (let place = text.indexOf('"', start + 1); place >= 0; place = text.indexOf('"', place + 1)) {
    // A stray mark in a cell of several lines means that an earlier one was never closed.
    if (isUnescaped && text.slice(start, place).includes('\n')) return -1;
    if (!isUnescaped && text[place + 1] === '"') place++;
    else if (endsCell(place)) return place;
    else isUnescaped = true;
  }
  return -1;
}

/** Rows with nothing in them are left out. With `lenient`, an unclosed quotation mark is text. */
export function splitRows(text: string, separator: string, lenient = false): Row[] {
  const rows: Row[] = [];
  let cells: string[] = [];
  let [line, rowLine, place] = [1, 1, 0];
  while (place <= text.length) {
    while (text[place] === ' ') place++;
    const isQuoted = text[place] === '"';
    const closing = isQuoted ? closingQuote(text, place, separator) : -1;
    // `"Alfa" sp. z o.o.` is a cell that merely opens with a quoted word.
    if (isQuoted && closing < 0 && !lenient && !/^"[^"\n]*"/.test(text.slice(place, place + 200))) {
      throw brokenAt(line, statementProblem('quote-unclosed'));
    }
    let end = Math.max(place, closing);
    while (end < text.length && text[end] !== separator && text[end] !== '\n') end++;
    const cell =
      closing < 0 ? text.slice(place, end) : text.slice(place + 1, closing).replaceAll('""', '"');
    if (closing >= 0 && cell.includes('\n')) line += cell.split('\n').length - 1;
    cells.push(cell.trim());
    if (text[end] !== separator) {
      if (cells.some(Boolean)) rows.push({ line: rowLine, cells });
      cells = [];
      rowLine = ++line;
    }
    place = end + 1;
  }
  return rows;
}

/** A spreadsheet that expects another separator takes each line for one cell, and saves it quoted. */
export function outOfOneColumn(text: string): string {
  return text.replace(/^"((?:[^"\n]|"")*)"[;,]*$/gm, (_, line: string) =>
    line.replaceAll('""', '"'),
  );
}
