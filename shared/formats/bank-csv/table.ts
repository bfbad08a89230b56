/** Finds the table in a CSV file: its separator, its header, and what stands above it. */
import { bare } from '../csv/read-table';
import { guessColumns, isComplete } from './headings';
import { SEPARATORS, splitRows, type Row } from './rows';

export interface Table {
  readonly preamble: readonly Row[];
  /** As written. Empty if the file has no header. */
  readonly header: readonly string[];
  /** The header as it is compared. */
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
  readonly signature: string;
}

/** The header is looked for this far down. mBank's preamble takes about forty lines. */
const SAMPLE_LENGTH = 16_000;
const SAMPLE_ROWS = 80;
const MOST_COLUMNS = 200;

export function looksLikeDate(cell: string): boolean {
  return /^'?(\d{1,4}[-./]\d\d?[-./]\d{1,4}|(19|20)\d\d[01]\d[0-3]\d)(?![\d/-])/.test(cell);
}

/** How well a row would serve as the header, by the names that are known. */
function knownHeadings({ cells }: Row): number {
  if (cells.length > MOST_COLUMNS || cells.some(looksLikeDate)) return 0;
  const columns = guessColumns(cells.map(bare));
  return isComplete(columns) ? Object.keys(columns).length : 0;
}

interface Start {
  readonly separator: string;
  /** Of the header, or else of the first transaction. */
  readonly line: number;
  readonly hasHeader: boolean;
  readonly score: number;
}

function startBy(sample: string, separator: string): Start[] {
  const rows = splitRows(sample, separator, true).slice(0, SAMPLE_ROWS);
  const named = rows
    .map((row) => ({
      separator,
      line: row.line,
      hasHeader: true,
      score: knownHeadings(row) * 1000,
    }))
    .filter(({ score }) => score > 0);
  if (named.length > 0) return named;
  // With no known names, the table starts at the first dated row that is as wide as most are.
  const dated = rows.filter(({ cells }) => cells.length > 1 && cells.some(looksLikeDate));
  const width = dated[Math.floor(dated.length / 2)]?.cells.length ?? 0;
  const first = dated.find(({ cells }) => cells.length >= width - 1);
  if (!first || width > MOST_COLUMNS) return [];
  const above = rows[rows.indexOf(first) - 1];
  const hasHeader =
    above !== undefined &&
    !above.cells.some(looksLikeDate) &&
    above.cells.filter(Boolean).length > width / 2;
  const even = dated.filter(({ cells }) => cells.length === width).length;
  // Decimal commas cut rows into even cells too, so a comma wins only by a clear margin.
  const score = (even + width / 100) * (separator === ',' ? 0.5 : 1);
  return [{ separator, line: hasHeader ? above.line : first.line, hasHeader, score }];
}

function lineOffset(text: string, line: number): number {
  let offset = 0;
  for (let count = 1; count < line; count++) offset = text.indexOf('\n', offset) + 1;
  return offset;
}

export function findTable(text: string): Table | null {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const [start] = SEPARATORS.flatMap((separator) => startBy(sample, separator)).sort(
    (left, right) => right.score - left.score,
  );
  if (!start) return null;
  const { separator, line, hasHeader } = start;
  const offset = lineOffset(text, line);
  const rows = splitRows('\n'.repeat(line - 1) + text.slice(offset), separator);
  const header = hasHeader ? (rows.shift()?.cells ?? []) : [];
  const headings = header.map(bare);
  return {
    preamble: splitRows(text.slice(0, offset), separator, true),
    header,
    headings,
    rows,
    signature: hasHeader
      ? headings.join('|').replace(/\|+$/, '')
      : `${rows[0]?.cells.length ?? 0} columns`,
  };
}
