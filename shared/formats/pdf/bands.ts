/**
 * A long table as a run of bands, each a row that is never split between pages. They are drawn
 * directly, because pdfmake's own tables hold about 90 kB of layout for every row of a register.
 */
import { wrap, type Ruler } from './ruler';
import { COLOURS } from './style';

/** Where one column's text goes. */
export interface Slot {
  readonly left: number;
  readonly width: number;
  readonly alignsRight: boolean;
}

export interface BandStyle {
  readonly size: number;
  /** Above and below the text. */
  readonly padding: number;
  readonly bold?: boolean;
  readonly colour?: string;
  readonly tinted?: boolean;
  readonly ruled?: boolean;
  readonly struck?: boolean;
}

export interface Band {
  readonly slots: readonly Slot[];
  readonly style: BandStyle;
  /** For each slot, its lines of text. */
  readonly cells: readonly (readonly string[])[];
  readonly height: number;
}

/** The left and right ends of a band's tint and rule. */
export interface Edges {
  readonly left: number;
  readonly right: number;
}

const LINE_HEIGHT = 1.2;
const STRIKE_HEIGHT = 0.64;

export function band(
  texts: readonly string[],
  slots: readonly Slot[],
  style: BandStyle,
  ruler: Ruler,
): Band {
  const cells = slots.map(({ width }, index) => {
    const text = (texts[index] ?? '').replace(/\p{Cc}/gu, ' ');
    return text === '' ? [] : wrap(text, width / style.size, ruler);
  });
  const lineCount = Math.max(1, ...cells.map((lines) => lines.length));
  return { slots, style, cells, height: lineCount * style.size * LINE_HEIGHT + 2 * style.padding };
}

export function heightOf(bands: readonly Band[]): number {
  return bands.reduce((total, { height }) => total + height, 0);
}

function drawLine(
  pen: PDFKit.PDFDocument,
  { left, right }: Edges,
  y: number,
  colour: string,
): void {
  pen.moveTo(left, y).lineTo(right, y).lineWidth(0.5).stroke(colour);
}

export function drawBand(pen: PDFKit.PDFDocument, drawn: Band, edges: Edges, top: number): void {
  const { slots, style, cells, height } = drawn;
  const { size, padding, colour = COLOURS.ink } = style;
  if (style.tinted) pen.rect(edges.left, top, edges.right - edges.left, height).fill(COLOURS.tint);
  if (style.ruled) drawLine(pen, edges, top + height, COLOURS.rule);
  pen.font(style.bold ? 'bold' : 'regular', size).fillColor(colour);
  slots.forEach((slot, index) => {
    cells[index]?.forEach((line, lineIndex) => {
      // The font remembers shapes word by word, and thousands repeat where whole amounts do not.
      const text = line.replaceAll('\u00a0', ' ');
      const width = slot.alignsRight || style.struck ? pen.widthOfString(text) : 0;
      const left = slot.alignsRight ? slot.left + slot.width - width : slot.left;
      const y = top + padding + lineIndex * size * LINE_HEIGHT;
      pen.text(text, left, y, { lineBreak: false });
      if (!style.struck) return;
      drawLine(pen, { left, right: left + width }, y + size * STRIKE_HEIGHT, colour);
    });
  });
}
