/** A report on A4, turned on its side and in smaller type when its columns need it. */
import type { Content, ContentText, TableCell } from 'pdfmake/interfaces';
import type { Language } from '#shared/core/phrase';
import { fillingSize, fitColumns, measureColumn } from '../pdf/column-widths';
import { loadRuler, renderPdf } from '../pdf/engine';
import { A4, COLOURS } from '../pdf/style';
import { WORDS } from '../print/words/words';
import { companyText, figureText, NO_ROWS, scopeLines, totalCells } from './captions';
import { cellText } from './cell-text';
import { columnsFor, isFigureColumn, type Row, type WholeReport } from './model';

const MARGIN = 30;
const LARGEST_SIZE = 8.5;
const SMALLEST_UPRIGHT_SIZE = 7.5;

const STYLES = {
  plain: {},
  heading: { bold: true },
  void: { color: COLOURS.muted, decoration: 'lineThrough' },
  header: { bold: true, color: COLOURS.muted, fillColor: COLOURS.tint },
  total: { bold: true, fillColor: COLOURS.tint },
} as const satisfies Record<string, Partial<ContentText>>;

export async function reportPdf(report: WholeReport, language: Language): Promise<Uint8Array> {
  const ruler = await loadRuler();
  const columns = columnsFor(report, 'print');
  const texts = (cells: Row['cells']): string[] =>
    columns.map((column) => cellText(cells[column.key], column, language));
  const totals = totalCells(report, columns);
  const rows = [
    ...report.rows.map(({ cells, style }) => ({
      texts: texts(cells),
      style: STYLES[style ?? 'plain'],
    })),
    ...(totals ? [{ texts: texts(totals), style: STYLES.total }] : []),
  ];
  const needs = columns.map((column, index) =>
    measureColumn(
      {
        title: column.title[language],
        texts: rows.map((row) => row.texts[index] ?? ''),
        isFigure: isFigureColumn(column),
        grows: column.grows ?? false,
      },
      ruler,
    ),
  );
  const isUpright = fillingSize(needs, 'easy', A4.width - 2 * MARGIN) >= SMALLEST_UPRIGHT_SIZE;
  const fit = fitColumns(needs, (isUpright ? A4.width : A4.height) - 2 * MARGIN, LARGEST_SIZE);
  const cells = (row: { texts: string[]; style: Partial<ContentText> }): TableCell[] =>
    columns.map((column, index) => ({
      ...row.style,
      text: row.texts[index] ?? '',
      alignment: isFigureColumn(column) ? 'right' : 'left',
    }));
  const header = { texts: columns.map(({ title }) => title[language]), style: STYLES.header };
  const content: Content[] = [
    { text: companyText(report), color: COLOURS.muted },
    { text: report.title[language], fontSize: 16, bold: true, margin: [0, 4, 0, 4] },
    ...scopeLines(report, language),
    {
      fontSize: fit.fontSize,
      margin: [0, 12, 0, 12],
      table: {
        headerRows: 1,
        dontBreakRows: true,
        widths: [...fit.widths],
        body: [header, ...rows].map(cells),
      },
      layout: {
        vLineWidth: () => 0,
        hLineWidth: (line) => (line > 1 ? 0.5 : 0),
        hLineColor: () => COLOURS.rule,
        paddingLeft: () => fit.padding,
        paddingRight: () => fit.padding,
      },
    },
    report.rows.length === 0 ? NO_ROWS[language] : '',
    ...report.figures.map((figure) => figureText(figure, language)),
  ];
  return renderPdf({
    pageSize: 'A4',
    pageOrientation: isUpright ? 'portrait' : 'landscape',
    pageMargins: [MARGIN, MARGIN, MARGIN, 44],
    defaultStyle: { fontSize: 9, color: COLOURS.ink },
    content,
    footer: (page, pages) => ({
      text: WORDS[language].page(page, pages),
      alignment: 'right',
      margin: [MARGIN, 12],
    }),
  });
}
