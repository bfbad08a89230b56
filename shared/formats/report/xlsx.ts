/** One sheet: a frozen header, the rows and their totals. Text is never read as a formula. */
import type { CellObject } from 'write-excel-file/universal';
import { amountToText, hundredths } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { totalCells } from './captions';
import { cellText } from './cell-text';
import { isFigureColumn, type Cell, type Column, type Row, type WholeReport } from './model';
import { writeWorkbook } from './workbook';

const FORMATS = {
  amount: '#,##0.00',
  decimal: '#,##0.00######',
  count: '0',
  date: 'dd\\.mm\\.yyyy',
  text: '@',
} as const;

const STYLES = {
  plain: {},
  heading: { fontWeight: 'bold' },
  void: { textColor: '#808080', textDecoration: { strikethrough: true } },
  header: { fontWeight: 'bold', backgroundColor: '#f1f4f7', bottomBorderStyle: 'thin' },
  total: { fontWeight: 'bold', topBorderStyle: 'thin' },
} as const satisfies Record<string, CellObject>;

const MOST_CHARACTERS = 60;

function textCell(value: string): CellObject {
  return { type: String, value, format: FORMATS.text };
}

function sheetCell(cell: Cell, { type }: Column, language: Language): CellObject {
  if (cell === null || cell === '') return {};
  if (typeof cell === 'object') return textCell(cell[language]);
  if (type === 'text' || type === 'label') return textCell(String(cell));
  if (type === 'date') return { type: Date, value: new Date(cell), format: FORMATS.date };
  const digits = type === 'amount' ? amountToText(hundredths(Number(cell))) : cell;
  return { type: Number, value: Number(digits), format: FORMATS[type] };
}

/** Excel takes 31 characters, without `\ / ? * [ ] :` or an apostrophe at either end. */
function sheetName(title: string): string {
  const allowed = title.replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ');
  return allowed.slice(0, 31).toWellFormed().trim() || 'Rachuba';
}

export function reportXlsx(report: WholeReport, language: Language): Promise<Uint8Array> {
  const { columns, rows } = report;
  const totals = totalCells(report, columns);
  const sheetRow = (cells: Row['cells'], style: CellObject): CellObject[] =>
    columns.map((column) => ({
      ...sheetCell(cells[column.key] ?? null, column, language),
      ...style,
    }));
  const header = columns.map((column): CellObject => ({
    ...textCell(column.title[language]),
    ...STYLES.header,
    align: isFigureColumn(column) || column.type === 'date' ? 'right' : 'left',
  }));
  // A figure that does not fit its column shows as ####.
  const everyRow = [...rows.map(({ cells }) => cells), totals ?? {}];
  const widthOf = (column: Column): number =>
    everyRow.reduce(
      (most, cells) => Math.max(most, cellText(cells[column.key], column, language).length),
      column.title[language].length,
    );
  return writeWorkbook(
    [
      header,
      ...rows.map(({ cells, style }) => sheetRow(cells, STYLES[style ?? 'plain'])),
      ...(totals ? [sheetRow(totals, STYLES.total)] : []),
    ],
    {
      sheet: sheetName(report.title[language]),
      stickyRowsCount: 1,
      columns: columns.map((column) => ({ width: Math.min(MOST_CHARACTERS, widthOf(column)) + 3 })),
    },
  );
}
