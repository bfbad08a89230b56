/**
 * A header and the rows, as Excel in the given language opens them with a double click. There is
 * no row of totals, which a program adding up a column would count twice.
 */
import Papa from 'papaparse';
import { amountToText, hundredths } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Cell, Column, WholeReport } from './model';

const DIALECTS = {
  pl: { delimiter: ';', decimal: ',' },
  en: { delimiter: ',', decimal: '.' },
} as const;

/** Without it Excel reads the file in a local code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** An apostrophe keeps a spreadsheet from running text such as `=1+1` as a formula. */
function inert(text: string): string {
  return /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
}

function csvValue(cell: Cell, { type }: Column, language: Language): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return inert(cell[language]);
  const { decimal } = DIALECTS[language];
  if (typeof cell === 'string')
    return type === 'decimal' ? cell.replace('.', decimal) : inert(cell);
  return type === 'amount' ? amountToText(hundredths(cell)).replace('.', decimal) : String(cell);
}

export function reportCsv({ columns, rows }: WholeReport, language: Language): string {
  const lines = [
    columns.map(({ title }) => inert(title[language])),
    ...rows.map(({ cells }) =>
      columns.map((column) => csvValue(cells[column.key] ?? null, column, language)),
    ),
  ];
  const { delimiter } = DIALECTS[language];
  return `${BYTE_ORDER_MARK}${Papa.unparse(lines, { delimiter, newline: '\r\n' })}\r\n`;
}
