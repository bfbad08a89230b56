/** A report's table on A4, turned on its side and in smaller type when its columns need it. */
import type { Language } from '#shared/core/phrase';
import { band, type Band, type BandStyle, type Slot } from '../pdf/bands';
import { fillingSize, fitColumns, measureColumn, type Fit } from '../pdf/column-widths';
import type { Ruler } from '../pdf/ruler';
import { A4, COLOURS } from '../pdf/style';
import { totalCells } from './captions';
import { cellText } from './cell-text';
import { columnsFor, isFigureColumn, type Column, type Row, type WholeReport } from './model';

export const MARGIN = 30;
const LARGEST_SIZE = 8.5;
const SMALLEST_UPRIGHT_SIZE = 7.5;

const STYLES = {
  plain: { ruled: true },
  heading: { ruled: true, bold: true },
  void: { ruled: true, struck: true, colour: COLOURS.muted },
  header: { tinted: true, bold: true, colour: COLOURS.muted },
  total: { tinted: true, bold: true },
} as const satisfies Record<string, Partial<BandStyle>>;

export interface ReportTable {
  readonly page: { readonly width: number; readonly height: number };
  readonly header: Band;
  readonly rows: readonly Band[];
  readonly total: Band | null;
}

function slotsOf(columns: readonly Column[], { widths, padding }: Fit): Slot[] {
  let edge = MARGIN;
  return columns.map((column, index) => {
    const slot = { left: edge + padding, width: widths[index] ?? 0 };
    edge += slot.width + 2 * padding;
    return { ...slot, alignsRight: isFigureColumn(column) };
  });
}

export function layOutTable(report: WholeReport, language: Language, ruler: Ruler): ReportTable {
  const columns = columnsFor(report, 'print');
  const textsOf = (cells: Row['cells']): string[] =>
    columns.map((column) => cellText(cells[column.key], column, language));
  const titles = columns.map(({ title }) => title[language]);
  const rows = report.rows.map(({ cells, style }) => ({ texts: textsOf(cells), style }));
  const totals = totalCells(report, columns);
  const totalTexts = textsOf(totals ?? {});
  const needs = columns.map((column, index) => {
    const texts = [...rows.map((row) => row.texts[index] ?? ''), totalTexts[index] ?? ''];
    const shape = { isFigure: isFigureColumn(column), grows: column.grows ?? false };
    return measureColumn({ title: column.title[language], texts, ...shape }, ruler);
  });
  const isUpright = fillingSize(needs, 'easy', A4.width - 2 * MARGIN) >= SMALLEST_UPRIGHT_SIZE;
  const page = isUpright ? A4 : { width: A4.height, height: A4.width };
  const fit = fitColumns(needs, page.width - 2 * MARGIN, LARGEST_SIZE);
  const slots = slotsOf(columns, fit);
  const scale = { size: fit.fontSize, padding: fit.fontSize * 0.4 };
  const row = (texts: readonly string[], style: keyof typeof STYLES = 'plain'): Band =>
    band(texts, slots, { ...scale, ...STYLES[style] }, ruler);
  return {
    page,
    header: row(titles, 'header'),
    rows: rows.map(({ texts, style }) => row(texts, style)),
    total: totals && row(totalTexts, 'total'),
  };
}
