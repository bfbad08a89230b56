import type { Language } from '#shared/core/phrase';
import { cellText } from '#shared/formats/report/cell-text';
import { isFigureColumn, type Column, type Row, type Summary } from '#shared/formats/report/model';

const CHARACTER_WIDTH = 7.2;
/** Of a bold tabular digit. Separators are narrower, which leaves a little room. */
const DIGIT_WIDTH = 8;
const CELL_PADDING = 20;
/** As the style sheet adds it: before text that follows a figure, and after the last column. */
const EXTRA_PADDING = 8;

/** In pixels. Text may be cut short, but a column widens before it cuts a figure. */
export function columnWidths(
  columns: readonly Column[],
  rows: readonly Row[],
  summary: Summary | undefined,
  language: Language,
): number[] {
  return columns.map((column, index) => {
    const previous = columns[index - 1];
    const isFigure = isFigureColumn(column);
    const cells = isFigure
      ? [summary?.totals[column.key], ...rows.map((row) => row.cells[column.key])]
      : [];
    const longest = Math.max(0, ...cells.map((cell) => cellText(cell, column, language).length));
    const extras =
      Number(!isFigure && previous !== undefined && isFigureColumn(previous)) +
      Number(index === columns.length - 1);
    return (
      Math.max(column.width * CHARACTER_WIDTH, longest * DIGIT_WIDTH) +
      CELL_PADDING +
      extras * EXTRA_PADDING
    );
  });
}
