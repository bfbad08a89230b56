/** One sheet: a frozen header, the rows and their totals. Text is never read as a formula. */
import { daysBetween } from '#shared/core/dates';
import { amountToText, hundredths } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { totalCells } from './captions';
import { cellText } from './cell-text';
import type { Cell, Column, Row, WholeReport } from './model';
import { writeWorkbook, type Sheet, type SheetCell } from './workbook';
import type { Emphasis, NumberFormat } from './workbook-styles';

/** Excel's dates are days since this one. */
const DAY_ZERO = '1899-12-30';
const MOST_CHARACTERS = 60;

function formatOf({ type }: Column): NumberFormat {
  return type === 'label' ? 'text' : type;
}

function sheetCell(cell: Cell, column: Column, language: Language): SheetCell {
  const format = formatOf(column);
  if (cell === null || cell === '') return { format, value: '' };
  if (typeof cell === 'object') return { format: 'text', value: cell[language] };
  if (typeof cell === 'number') {
    return { format, value: format === 'amount' ? amountToText(hundredths(cell)) : String(cell) };
  }
  return { format, value: format === 'date' ? String(daysBetween(DAY_ZERO, cell)) : cell };
}

export function reportXlsx(report: WholeReport, language: Language): Uint8Array {
  const { columns, rows } = report;
  const totals = totalCells(report, columns);
  const sheetRow = (cells: Row['cells'], emphasis: Emphasis = 'plain'): Sheet['rows'][number] => ({
    emphasis,
    cells: columns.map((column) => sheetCell(cells[column.key] ?? null, column, language)),
  });
  const titles = columns.map((column) => ({
    format: formatOf(column),
    value: column.title[language],
  }));
  // A figure that does not fit its column shows as ####.
  const everyRow = [...rows.map(({ cells }) => cells), totals ?? {}];
  const longest = (column: Column): number =>
    everyRow.reduce(
      (most, cells) => Math.max(most, cellText(cells[column.key], column, language).length),
      column.title[language].length,
    );
  return writeWorkbook({
    name: report.title[language],
    widths: columns.map((column) => Math.min(MOST_CHARACTERS, longest(column)) + 3),
    rows: [
      { emphasis: 'header', cells: titles },
      ...rows.map(({ cells, style }) => sheetRow(cells, style)),
      ...(totals ? [sheetRow(totals, 'total')] : []),
    ],
  });
}
