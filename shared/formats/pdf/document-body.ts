/** A document from top to bottom: heading, parties, lines, totals, payment and remarks. */
import type { Column, Content } from 'pdfmake/interfaces';
import type { DocumentPrint, PrintBlock, PrintField, PrintParty, PrintTable } from '../print/model';
import { easyWidth, fieldList, fitTable, isTall, tableBlock } from './document-tables';
import { replySlip, runningText } from './letter';
import type { Ruler } from './ruler';
import { ksefCodes, qrCode } from './qr';
import { A4, COLOURS, rule } from './style';

export const MARGIN = 42;
export const BODY_WIDTH = A4.width - 2 * MARGIN;
const GAP = 24;
const HALF_WIDTH = (BODY_WIDTH - GAP) / 2;
const DATE_SIZE = 9;
const WIDEST_DATES = 290;
const QR_SIDE = 76;

function spaced(above: number, ...stack: Content[]): Content {
  return { stack, margin: [0, above, 0, 0] };
}

function dateList(dates: readonly PrintField[], ruler: Ruler): Column {
  const widest = (part: keyof PrintField): number =>
    Math.max(0, ...dates.map((date) => ruler(date[part]))) * DATE_SIZE + 8;
  const row = ({ label, value }: PrintField): Content => ({
    columns: [
      { text: label, color: COLOURS.muted },
      { text: value, width: widest('value'), bold: true },
    ],
    columnGap: 0,
    alignment: 'right',
    marginBottom: 3,
  });
  const width = Math.min(widest('label') + widest('value'), WIDEST_DATES);
  return { stack: dates.map(row), width, fontSize: DATE_SIZE, marginTop: 11 };
}

function heading(print: DocumentPrint, ruler: Ruler): Content {
  const { title, translatedTitle, number, mark } = print;
  const dates = dateList(print.dates, ruler);
  const width = BODY_WIDTH - Number(dates.width) - 4;
  const fontSize = Math.max(15, Math.min(22, (width - 4) / ruler(title)));
  const name: Content[] = [
    { text: title, fontSize, bold: true, lineHeight: 1, marginTop: 22 - fontSize },
  ];
  if (translatedTitle !== null)
    name.push({ text: translatedTitle, fontSize: 13, color: COLOURS.muted });
  name.push({ text: number, fontSize: 13, marginTop: 2 });
  if (mark !== null) name.push({ text: mark, color: COLOURS.mark, bold: true, marginTop: 2 });
  return { columnGap: 4, columns: [{ stack: name, width }, dates] };
}

/** Three parties share a row. Any other number stands in pairs. */
function parties(all: readonly PrintParty[]): Content[] {
  const count = all.length === 3 ? 3 : 2;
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
  return Array.from({ length: Math.ceil(all.length / count) }, (_, row) => ({
    columns: all.slice(row * count, (row + 1) * count).map(party),
    columnGap: GAP,
    marginTop: row === 0 ? 22 : 12,
  }));
}

function totalBand({ label, value }: PrintField): Content {
  const row = [
    { text: label, fontSize: 10, marginTop: label.includes('\n') ? 0 : 3.5 },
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

function subtotalRow({ label, value }: PrintField): Content {
  const columns: Column[] = [
    { text: label, color: COLOURS.muted },
    { text: value, width: 'auto', noWrap: true },
  ];
  return { columns, columnGap: 8, margin: [4, 0, 4, 4] };
}

function totals({ subtotals, total, totalInWords }: DocumentPrint, above: Content[]): Column {
  const sums = [...subtotals.map(subtotalRow), ...(total ? [totalBand(total)] : [])];
  const stack = [...above, spaced(above.length > 0 ? 8 : 0, ...sums)];
  if (totalInWords) {
    const { label, value } = totalInWords;
    const text = `${label}:${value.includes('\n') ? '\n' : ' '}${value}`;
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
      ...(text === '' ? [] : [rule(width, COLOURS.muted)]),
      { text, fontSize: 8, color: COLOURS.muted, alignment: 'center', marginTop: 4 },
    ],
  });
  return { columns: captions.map(line), columnGap: GAP, unbreakable: true };
}

function attachmentBlock(
  { title, fields, paragraphs, table }: PrintBlock,
  ruler: Ruler,
): Content[] {
  return [
    ...(title ? [{ text: title, bold: true, fontSize: 11, marginTop: 16 }] : []),
    ...(fields.length > 0 ? [spaced(8, fieldList(fields, BODY_WIDTH, ruler))] : []),
    ...paragraphs.map((text) => ({ text, marginTop: 6 })),
    ...(table ? [spaced(10, tableBlock(table, fitTable(table, [table], BODY_WIDTH, ruler)))] : []),
  ];
}

function attachmentPages({ attachment }: DocumentPrint, ruler: Ruler): Content[] {
  if (!attachment) return [];
  return [
    { text: attachment.title, bold: true, fontSize: 15, pageBreak: 'before' },
    ...attachment.blocks.flatMap((block) => attachmentBlock(block, ruler)),
  ];
}

export function documentBody(print: DocumentPrint, logo: string | null, ruler: Ruler): Content[] {
  const { summary, annex, slip } = print;
  const all = [...print.tables, ...(summary ? [summary] : []), ...(annex ? [annex] : [])];
  const narrowWidths = all.filter(({ narrow }) => narrow).map((one) => easyWidth(one, ruler));
  const narrowWidth = Math.min(BODY_WIDTH, Math.max(HALF_WIDTH, ...narrowWidths));
  const drawn = (table: PrintTable): Content =>
    tableBlock(table, fitTable(table, all, table.narrow ? narrowWidth : BODY_WIDTH, ruler));
  const placed = (table: PrintTable, above = table.title ? 8 : 22): Content => ({
    stack: [drawn(table)],
    margin: [table.narrow ? BODY_WIDTH - narrowWidth : 0, above, 0, 0],
    unbreakable: table.narrow === true,
  });
  // Totals before and after share a row, if they fit.
  const inPairs = (table: PrintTable, index: number): Content[] => {
    const [previous, next, third] = [-1, 1, 2].map((offset) => print.tables[index + offset]);
    if (!table.narrow || narrowWidth > HALF_WIDTH) return [placed(table)];
    if (!next?.narrow) return previous?.narrow ? [] : [placed(table)];
    if (third?.narrow) return [placed(table)];
    const columns = [table, next].map((one) => ({ stack: [drawn(one)], width: HALF_WIDTH }));
    return [{ columns, columnGap: GAP, marginTop: 8, unbreakable: true }];
  };
  const list = (fields: readonly PrintField[]): Content[] =>
    fields.length > 0 ? [spaced(16, fieldList(fields, BODY_WIDTH, ruler))] : [];
  // A summary that is too wide to stand beside the terms of payment goes above them.
  const isBeside = summary !== null && narrowWidth === HALF_WIDTH;
  const closing: Content[] = [
    ...(summary && !isBeside ? [placed(summary, summary.title ? 8 : 16)] : []),
    {
      columns: [payment(print, ruler), totals(print, isBeside ? [drawn(summary)] : [])],
      marginTop: summary && (summary.title || !isBeside) ? 8 : 16,
    },
  ];
  const signed = print.signatures?.length
    ? [spaced(print.opening ? 44 : 64, signatures(print.signatures))]
    : [];
  const textOf = (fields: readonly PrintField[]): string =>
    fields.map(({ label, value }) => label + value).join('\n');
  const closingText = textOf([...print.payment, ...print.subtotals]);
  // KSeF's codes take the totals with them to the next page, and never stand there alone.
  const holdsCodes = print.ksef !== undefined && !isTall(closingText + textOf(print.remarks));
  const ending: Content[] = [
    { stack: closing, unbreakable: !holdsCodes && !isTall(closingText) },
    ...list(print.remarks),
    ...ksefCodes(print.ksef),
  ];
  const logoBlock: Content[] = logo ? [{ image: logo, fit: [160, 44], marginBottom: 16 }] : [];
  return [
    ...logoBlock,
    heading(print, ruler),
    ...parties(print.parties),
    ...list(print.particulars),
    ...runningText(print.opening, 22),
    ...print.tables.flatMap(inPairs),
    ...(holdsCodes ? [{ stack: ending, unbreakable: true }] : ending),
    // A letter's last words stay with its signature, which would mean nothing on a page alone.
    ...(print.closing
      ? [{ stack: [...runningText(print.closing), ...signed], unbreakable: true }]
      : signed),
    ...(annex ? [placed(annex)] : []),
    ...(slip ? [replySlip(slip, BODY_WIDTH, ruler, signatures(slip.signatures))] : []),
    ...attachmentPages(print, ruler),
  ];
}
