/**
 * Reads a CSV file as people save it: in any usual encoding, with any usual separator, with its
 * columns in any order, and with a title above the header. Cells come back as text.
 */
import Papa from 'papaparse';
import { phrase, type Phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Problem, type Result } from '#shared/core/result';
import { cleanText, fold } from '#shared/core/text';
import { decodeText } from './decode';

const MOST_MEGABYTES = 10;
export const MOST_CSV_BYTES = MOST_MEGABYTES * 1024 * 1024;
export const MOST_CSV_ROWS = 50_000;
const SEPARATORS = [';', ',', '\t', '|'];
/** The header is looked for this far down. */
const TITLE_ROWS = 20;

export interface CsvColumn {
  readonly title: Phrase;
  /** Other headings that mean the same. Case, accents and punctuation never matter. */
  readonly aliases?: readonly string[];
  readonly optional?: true;
}

export interface CsvRow<Key extends string> {
  /** As a spreadsheet counts rows, from 1. */
  readonly row: number;
  readonly cells: Readonly<Record<Key, string>>;
}

export const csvProblem = defineProblems({
  'file-too-large': () =>
    phrase(
      `Plik może mieć najwyżej ${MOST_MEGABYTES} MB i ${MOST_CSV_ROWS} wierszy. Podziel go na części.`,
      `A file may have at most ${MOST_MEGABYTES} MB and ${MOST_CSV_ROWS} rows. Split it into parts.`,
    ),
  'not-csv': () =>
    phrase(
      'To nie jest plik CSV. W arkuszu wybierz „Zapisz jako” i format CSV.',
      'This is not a CSV file. In the spreadsheet, choose “Save as” and the CSV format.',
    ),
  'columns-missing': (titles: readonly Phrase[]) =>
    phrase(
      `W nagłówku pliku brakuje kolumn: ${titles.map(({ pl }) => pl).join(', ')}.`,
      `The file’s header lacks these columns: ${titles.map(({ en }) => en).join(', ')}.`,
    ),
  'column-repeated': (title: Phrase) =>
    phrase(
      `Kolumna „${title.pl}” jest w pliku dwa razy.`,
      `The column “${title.en}” is in the file twice.`,
    ),
  'no-rows': () =>
    phrase('Pod nagłówkiem nie ma żadnych wierszy.', 'There are no rows under the header.'),
  'quote-unclosed': () =>
    phrase('Cudzysłów nie jest zamknięty.', 'A quotation mark is not closed.'),
  'too-many-cells': () =>
    phrase(
      'Komórek jest więcej niż kolumn. Tekst z separatorem ujmij w cudzysłów.',
      'There are more cells than columns. Put text that holds the separator in quotation marks.',
    ),
});

/** The problem, opening with its row and, if it has one, its column. */
export function inRow(row: number, problem: Problem, column?: Phrase): Problem {
  const { field: _, message, ...rest } = problem;
  return {
    ...rest,
    message: phrase(
      `Wiersz ${row}${column ? `, ${column.pl}` : ''}: ${message.pl}`,
      `Row ${row}${column ? `, ${column.en}` : ''}: ${message.en}`,
    ),
  };
}

/** A heading or a word as it is compared. */
export function bare(text: string): string {
  return fold(text).replace(/[^a-z0-9]/g, '');
}

function isHeadingOf({ title, aliases = [] }: CsvColumn, cell: string): boolean {
  return [title.pl, title.en, ...aliases].some((name) => bare(name) === bare(cell));
}

/** The separator and the row that give the most of the wanted columns. */
function findHeader(
  text: string,
  columns: readonly CsvColumn[],
): { delimiter: string; index: number; headings: string[] } | undefined {
  const known = (headings: readonly string[]): number =>
    columns.filter((column) => headings.some((cell) => isHeadingOf(column, cell))).length;
  return SEPARATORS.flatMap((delimiter) =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: TITLE_ROWS }).data.map(
      (headings, index) => ({ delimiter, index, headings, known: known(headings) }),
    ),
  ).sort((left, right) => right.known - left.known)[0];
}

export function readTable<Key extends string>(
  bytes: Uint8Array,
  columns: Readonly<Record<Key, CsvColumn>>,
): Result<CsvRow<Key>[]> {
  if (bytes.length > MOST_CSV_BYTES) return refuse(csvProblem('file-too-large'));
  const text = decodeText(bytes).replace(/\r+\n?/g, '\n');
  if (text.includes('\0')) return refuse(csvProblem('not-csv'));
  const wanted = Object.entries<CsvColumn>(columns);
  const header = findHeader(text, Object.values(columns));
  const { delimiter = ';', index: headerIndex = 0, headings = [] } = header ?? {};
  const found = wanted.map(([key, column]) => ({
    key,
    column,
    places: headings.flatMap((cell, place) => (isHeadingOf(column, cell) ? [place] : [])),
  }));
  const missing = found.filter(({ column, places }) => places.length === 0 && !column.optional);
  if (missing.length > 0) {
    const titles = missing.map(({ column }) => column.title);
    return refuse(csvProblem('columns-missing', titles));
  }
  const repeated = found.find(({ places }) => places.length > 1);
  if (repeated) return refuse(csvProblem('column-repeated', repeated.column.title));

  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const broken = errors.find(({ row = 0 }) => row > headerIndex);
  if (broken) return refuse(inRow((broken.row ?? 0) + 1, csvProblem('quote-unclosed')));
  const rows = data
    .map((cells, index) => ({
      row: index + 1,
      cells: cells.map((cell) => cleanText(cell).replace(/\s+/g, ' ')),
    }))
    .filter(({ row, cells }) => row > headerIndex + 1 && cells.some(Boolean));
  if (rows.length === 0) return refuse(csvProblem('no-rows'));
  if (rows.length > MOST_CSV_ROWS) return refuse(csvProblem('file-too-large'));
  const shifted = rows.find(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (shifted) return refuse(inRow(shifted.row, csvProblem('too-many-cells')));
  return accept(
    rows.map(({ row, cells }) => {
      const named = found.map(({ key, places: [place = -1] }) => [key, cells[place] ?? '']);
      return { row, cells: Object.fromEntries(named) as Record<Key, string> };
    }),
  );
}
