import type { Content, ContentText, TableCell } from 'pdfmake/interfaces';
import type { PrintColumn, PrintField, PrintTable } from '../print/model';
import { fillingSize, fitColumns, measureColumn, type Fit, type Needs } from './column-widths';
import type { Ruler } from './ruler';
import { COLOURS } from './style';

const TABLE_SIZE = 8.5;
const FIELD_SIZE = 9;
/** A longer table is set closer, to save pages. */
const MOST_ROOMY_ROWS = 8;

/** A label wraps when it would take more of its list's width than this. */
const MOST_LABEL_SHARE = 0.45;

/** pdfmake drops what must stay whole and is taller than a page, so this much text may break. */
export function isTall(text: string): boolean {
  return text.length > 700 || text.split('\n').length > 24;
}

function headingOf({ columns }: PrintTable): string {
  return columns.map(({ title }) => title).join();
}

/** Tables with the same columns are measured together, so that "before" and "after" line up. */
function needsOf(table: PrintTable, all: readonly PrintTable[], ruler: Ruler): Needs[] {
  const rows = all
    .filter((other) => headingOf(other) === headingOf(table))
    .flatMap(({ rows, totalRow }) => (totalRow ? [...rows, totalRow] : rows));
  return table.columns.map(({ title, align, grows = false }, index) => {
    const texts = rows.map((row) => row[index] ?? '');
    return measureColumn({ title, texts, isFigure: align === 'right', grows }, ruler);
  });
}

export function fitTable(
  table: PrintTable,
  all: readonly PrintTable[],
  width: number,
  ruler: Ruler,
): Fit {
  return fitColumns(needsOf(table, all, ruler), width, TABLE_SIZE);
}

/** The least width at which a table keeps its full font size. */
export function easyWidth(table: PrintTable, ruler: Ruler): number {
  return TABLE_SIZE / fillingSize(needsOf(table, [table], ruler), 'easy', 1);
}

/** A translation stands under its heading, in lighter type. */
function headingCell({ title, align }: PrintColumn): TableCell {
  const stack = title.split('\n').map((text, index) => ({ text, bold: index === 0 }));
  return { stack, alignment: align, color: COLOURS.muted, fillColor: COLOURS.tint };
}

/** The title and the header repeat on every page, and never stand alone at the foot of one. */
export function tableBlock({ title, columns, rows, totalRow }: PrintTable, fit: Fit): Content {
  const cells = (texts: readonly string[], style: Partial<ContentText> = {}): TableCell[] =>
    columns.map(({ align, hasRemarks }, index) => {
      const text = texts[index] ?? '';
      const [name = '', ...remarks] = text.split('\n');
      if (!hasRemarks || remarks.length === 0) return { ...style, text, alignment: align };
      const remark = { text: remarks.join('\n'), color: COLOURS.muted, fontSize: fit.fontSize - 1 };
      return { stack: [name, remark] };
    });
  const head: TableCell[][] = [columns.map(headingCell)];
  if (title !== null) {
    const text = { text: title, bold: true, fontSize: 9.5, colSpan: columns.length };
    head.unshift([text, ...columns.slice(1).map(() => ({}))]);
  }
  const hasTallRow = rows.some((row) => row.some(isTall));
  const padding = rows.length > MOST_ROOMY_ROWS ? 3.25 : 5;
  const foot = totalRow ? [cells(totalRow, { bold: true })] : [];
  const body = [...head, ...rows.map((row) => cells(row)), ...foot];
  return {
    fontSize: fit.fontSize,
    lineHeight: 1.05,
    table: {
      headerRows: head.length,
      keepWithHeaderRows: hasTallRow ? 0 : Math.min(1, rows.length),
      dontBreakRows: !hasTallRow,
      widths: [...fit.widths],
      body,
    },
    layout: {
      vLineWidth: () => 0,
      hLineWidth: (line) => (line > head.length && line <= head.length + rows.length ? 0.5 : 0),
      hLineColor: () => COLOURS.rule,
      paddingLeft: () => fit.padding,
      paddingRight: () => fit.padding,
      paddingTop: () => padding,
      paddingBottom: () => padding - 0.5,
    },
  };
}

/** Values beside their labels. A value without a label is an annotation, and stands out. */
export function fieldList(fields: readonly PrintField[], width: number, ruler: Ruler): Content {
  const widest = Math.max(0, ...fields.flatMap(({ label }) => label.split('\n').map(ruler)));
  const labelWidth = Math.min(widest * FIELD_SIZE + 12, width * MOST_LABEL_SHARE);
  const row = ({ label, value }: PrintField): Content => {
    if (label === '') return { text: value, bold: true, margin: [0, 0, 0, 3] };
    const columns = [
      { text: label, width: labelWidth, color: COLOURS.muted },
      { text: value, width: width - labelWidth },
    ];
    return { columns, margin: [0, 0, 0, 3] };
  };
  return { stack: fields.map(row), fontSize: FIELD_SIZE };
}
