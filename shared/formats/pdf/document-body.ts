/** A document from top to bottom: heading, parties, lines, totals, payment and remarks. */
import type { Column, Content } from 'pdfmake/interfaces';
import type { DocumentPrint, PrintField, PrintParty } from '../print/model';
import { fieldList, fitTables, tableBlock } from './document-tables';
import type { Ruler } from './ruler';
import { qrCode } from './qr';
import { A4, COLOURS, rule } from './style';

export const MARGIN = 42;
export const BODY_WIDTH = A4.width - 2 * MARGIN;
const GAP = 24;
const HALF_WIDTH = (BODY_WIDTH - GAP) / 2;
const DATES_WIDTH = 160;
const QR_SIDE = 76;

function spaced(above: number, ...stack: Content[]): Content {
  return { stack, margin: [0, above, 0, 0] };
}

function dateRow({ label, value }: PrintField): Content {
  const columns = [
    { text: label, color: COLOURS.muted },
    { text: value, width: 58, bold: true },
  ];
  return { columns, alignment: 'right', margin: [0, 0, 0, 3] };
}

function heading({ title, number, mark, dates }: DocumentPrint): Content {
  const name: Content[] = [
    { text: title, fontSize: 22, bold: true, lineHeight: 1 },
    { text: number, fontSize: 13, margin: [0, 2, 0, 0] },
  ];
  if (mark !== null) name.push({ text: mark, color: COLOURS.mark, bold: true, marginTop: 2 });
  return {
    columnGap: 4,
    columns: [
      { stack: name, width: BODY_WIDTH - DATES_WIDTH - 4 },
      { stack: dates.map(dateRow), width: DATES_WIDTH, marginTop: 11 },
    ],
  };
}

function parties(all: readonly PrintParty[]): Content {
  const count = Math.max(2, all.length);
  const width = (BODY_WIDTH - GAP * (count - 1)) / count;
  const party = ({ role, name, lines }: PrintParty): Column => ({
    width,
    stack: [
      { text: role, bold: true, fontSize: 8.5, color: COLOURS.muted, marginBottom: 3 },
      rule(width),
      { text: name, bold: true, fontSize: 10.5, lineHeight: 1.1, margin: [0, 7, 0, 3] },
      ...lines,
    ],
  });
  return { columns: all.map(party), columnGap: GAP };
}

function totalBand({ label, value }: PrintField): Content {
  const row = [
    { text: label, fontSize: 10, marginTop: 3.5, noWrap: true },
    { text: value, fontSize: 14, alignment: 'right' as const },
  ];
  return {
    bold: true,
    lineHeight: 1,
    table: { widths: ['auto', '*'], body: [row] },
    layout: {
      defaultBorder: false,
      vLineWidth: () => 0,
      hLineWidth: () => 0,
      fillColor: () => COLOURS.tint,
      paddingLeft: (column) => (column === 0 ? 8 : 0),
      paddingRight: (column) => (column === 0 ? 0 : 8),
      paddingTop: () => 8,
      paddingBottom: () => 8,
    },
  };
}

function totals({ summary, total, totalInWords }: DocumentPrint, ruler: Ruler): Column {
  const stack: Content[] = [];
  if (summary) stack.push(tableBlock(summary, fitTables([summary], HALF_WIDTH, ruler)));
  if (total) stack.push(spaced(summary ? 8 : 0, totalBand(total)));
  if (totalInWords) {
    const text = `${totalInWords.label}: ${totalInWords.value}`;
    stack.push({ text, fontSize: 8, color: COLOURS.muted, alignment: 'right', marginTop: 6 });
  }
  return { stack, width: HALF_WIDTH };
}

function payment({ payment: terms, qr }: DocumentPrint, ruler: Ruler): Column {
  const stack = [spaced(5, fieldList(terms, HALF_WIDTH + GAP / 2, ruler))];
  if (qr) {
    const caption = { text: qr.caption, fontSize: 7.5, color: COLOURS.muted, marginTop: 7 };
    stack.push(spaced(10, qrCode(qr.content, QR_SIDE), caption));
  }
  return { stack, width: HALF_WIDTH + GAP };
}

function signatures(captions: readonly string[]): Content {
  const width = (BODY_WIDTH - GAP * (captions.length - 1)) / captions.length;
  const line = (text: string): Column => ({
    width,
    stack: [
      rule(width, COLOURS.muted),
      { text, fontSize: 8, color: COLOURS.muted, alignment: 'center', marginTop: 4 },
    ],
  });
  return { columns: captions.map(line), columnGap: GAP, unbreakable: true };
}

export function documentBody(print: DocumentPrint, logo: string | null, ruler: Ruler): Content[] {
  const list = (fields: readonly PrintField[]): Content[] =>
    fields.length > 0 ? [spaced(16, fieldList(fields, BODY_WIDTH, ruler))] : [];
  const fit = fitTables(print.tables, BODY_WIDTH, ruler);
  const logoBlock: Content[] = logo ? [{ image: logo, fit: [160, 44], marginBottom: 16 }] : [];
  return [
    ...logoBlock,
    heading(print),
    spaced(22, parties(print.parties)),
    ...list(print.particulars),
    ...print.tables.map((table) => spaced(table.title ? 8 : 22, tableBlock(table, fit))),
    { columns: [payment(print, ruler), totals(print, ruler)], unbreakable: true, marginTop: 16 },
    ...list(print.remarks),
    ...(print.signatures?.length ? [spaced(64, signatures(print.signatures))] : []),
  ];
}
