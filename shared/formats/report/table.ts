/** A report as aligned text for a terminal. */
import type { Language } from '#shared/core/phrase';
import { companyText, figureText, NO_ROWS, scopeLines, totalCells } from './captions';
import { cellText } from './cell-text';
import { columnsFor, isFigureColumn, type Row, type WholeReport } from './model';

const MOST_CHARACTERS = 48;

/** A control character in a name could move the cursor or break the line. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u00a0]/gu, ' ');
}

function shortened(text: string): string {
  if (text.length <= MOST_CHARACTERS) return text;
  return `${text.slice(0, MOST_CHARACTERS - 1).replace(/\p{Surrogate}$/u, '')}…`;
}

export function reportTable(report: WholeReport, language: Language): string {
  const columns = columnsFor(report, 'screen');
  const texts = (cells: Row['cells']): string[] =>
    columns.map((column) => {
      const text = oneLine(cellText(cells[column.key], column, language));
      return column.grows ? shortened(text) : text;
    });
  const titles = columns.map(({ title }) => title[language]);
  const rows = report.rows.map(({ cells }) => texts(cells));
  const totals = totalCells(report, columns);
  const foot = totals ? [texts(totals)] : [];
  const widths = titles.map((title, index) =>
    [...rows, ...foot].reduce((most, row) => Math.max(most, row[index]?.length ?? 0), title.length),
  );
  const line = (row: readonly string[]): string =>
    columns
      .map((column, index) => {
        const [text = '', width = 0] = [row[index], widths[index]];
        return isFigureColumn(column) ? text.padStart(width) : text.padEnd(width);
      })
      .join('  ')
      .trimEnd();
  const rule = line(widths.map((width) => '─'.repeat(width)));
  const body = rows.length > 0 ? rows.map(line) : [NO_ROWS[language]];
  const blocks = [
    [report.title[language], companyText(report), ...scopeLines(report, language)].map(oneLine),
    [line(titles), rule, ...body, ...foot.flatMap((row) => [rule, line(row)])],
    report.figures.map((figure) => oneLine(figureText(figure, language))),
  ];
  const written = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${written.join('\n\n')}\n`;
}
