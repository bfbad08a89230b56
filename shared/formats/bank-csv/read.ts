/** A CSV export is read by the user's mapping for its header, else by its bank's built-in layout. */
import { pick } from '#shared/core/collections';
import { Refusal } from '#shared/core/result';
import type { Reading } from '../statement/parts';
import { statementProblem } from '../statement/problems';
import { parseMoney } from './cells';
import { guessColumns, isComplete, type Columns } from './headings';
import { isSantanderSummary, knownLayout, SANTANDER, type Layout } from './layouts';
import { COLUMN_ROLES, type ColumnMapping, type CsvOutline } from './mapping';
import { isDirection, readMovements } from './movements';
import { outOfOneColumn } from './rows';
import { gatherStatements } from './statements';
import { readSantanderSummary, readSurroundings, type Surroundings } from './surroundings';
import { findTable, looksLikeDate, type Table } from './table';

export interface CsvOptions {
  readonly mappings?: readonly ColumnMapping[];
  /** Reads an unknown layout by its headings if they are plain, with a warning. */
  readonly guess?: boolean;
}

type CsvReading = Reading & { readonly bank?: string };

const SAMPLE_ROWS = 5;
const ELIXIR_ORDER = /^\s*[12]\d0,\d{8},\d+,\d{8},/;

function tableOf(text: string): Table {
  if (ELIXIR_ORDER.test(text)) throw new Refusal(statementProblem('orders-not-statement'));
  const table = findTable(text) ?? findTable(outOfOneColumn(text));
  if (!table) throw new Refusal(statementProblem('not-a-statement'));
  return table;
}

function datedRows({ rows }: Table): (readonly string[])[] {
  return rows
    .slice(0, 50)
    .map(({ cells }) => cells)
    .filter((cells) => cells.some(looksLikeDate));
}

/** By the headings. A column that only ever says "debit" or "credit" is the side, whatever its name. */
function guessedColumns(table: Table): Columns {
  const rows = datedRows(table);
  const direction = rows[0]?.findIndex((_, place) =>
    rows.every((cells) => isDirection(cells[place] ?? '')),
  );
  return {
    ...(direction !== undefined && direction >= 0 && { direction }),
    ...guessColumns(table.headings),
  };
}

function readBy(table: Table, layout: Layout, summary?: Surroundings): CsvReading {
  const { movements, notes, pending, rounded } = readMovements(table, layout);
  const around = summary ?? readSurroundings(table.preamble, notes);
  const reading = gatherStatements(movements, around, layout.currency);
  if (pending > 0) reading.warnings.push(statementProblem('pending-skipped', pending));
  if (rounded > 0) reading.warnings.push(statementProblem('accounts-rounded', rounded));
  return layout.bank ? { ...reading, bank: layout.bank } : reading;
}

export function readBankCsv(text: string, { mappings, guess }: CsvOptions): CsvReading {
  const table = tableOf(text);
  const mapping = mappings?.find(({ signature }) => signature === table.signature);
  const [first, ...rest] = [...table.preamble.slice(-1).filter(isSantanderSummary), ...table.rows];
  if (first && isSantanderSummary(first)) {
    return readBy({ ...table, rows: rest }, SANTANDER, readSantanderSummary(first));
  }
  if (mapping && !isComplete(mapping.columns))
    throw new Refusal(statementProblem('mapping-incomplete'));
  const layout = mapping ?? knownLayout(table);
  if (layout) return readBy(table, layout);

  const columns = guessedColumns(table);
  if (!guess || !isComplete(columns)) throw new Refusal(statementProblem('columns-unknown'));
  const reading = readBy(table, { columns });
  const used = table.header.filter((_, place) => Object.values(columns).includes(place));
  reading.warnings.unshift(statementProblem('columns-guessed', used.join(', ')));
  return reading;
}

/** Where the headings say nothing: the first dates, the first amounts and the longest texts. */
function columnsByContent(rows: readonly (readonly string[])[]): Columns {
  const columns = (rows[0] ?? []).map((_, place) => rows.map((cells) => cells[place] ?? ''));
  const isAmount = (cell: string): boolean =>
    /[.,]\d\d\b/.test(cell) && typeof parseMoney(cell) !== 'string';
  const letters = columns.map((cells) => cells.join('').replace(/\P{L}/gu, '').length);
  const places = {
    date: columns.findIndex((cells) => cells.every(looksLikeDate)),
    amount: columns.findIndex((cells) => cells.every(isAmount)),
    title: letters.indexOf(Math.max(1, ...letters)),
  };
  return Object.fromEntries(Object.entries(places).filter(([, place]) => place >= 0));
}

export function outlineTable(text: string): CsvOutline {
  const table = tableOf(text);
  const { signature, header } = table;
  const named = knownLayout(table)?.columns ?? guessedColumns(table);
  const columns = isComplete(named) ? named : { ...columnsByContent(datedRows(table)), ...named };
  const rows = table.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells);
  const roles = COLUMN_ROLES.filter((role) => columns[role] !== undefined);
  return { signature, header, rows, guess: { signature, columns: pick(columns, roles) } };
}
