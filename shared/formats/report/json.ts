import { amountToText, hundredths } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Cell, Column, WholeReport } from './model';

function jsonValue(cell: Cell, { type }: Column, language: Language): string | number | null {
  if (cell === null || cell === '') return null;
  if (typeof cell === 'object') return cell.code ?? (cell[language] || null);
  return typeof cell === 'number' && type === 'amount' ? amountToText(hundredths(cell)) : cell;
}

/** `{ rows, totals }`, where every row has every column and an amount is text like "123.45". */
export function reportJson(report: WholeReport, language: Language): string {
  const rows = report.rows.map(({ cells }) =>
    Object.fromEntries(
      report.columns.map((column) => [
        column.key,
        jsonValue(cells[column.key] ?? null, column, language),
      ]),
    ),
  );
  const totals = Object.fromEntries(
    Object.entries(report.totals).map(([key, amount]) => [key, amountToText(amount)]),
  );
  return `${JSON.stringify({ rows, totals }, null, 2)}\n`;
}
