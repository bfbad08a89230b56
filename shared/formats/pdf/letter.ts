/** The parts that only letters have: running text, and a slip to cut off and send back. */
import type { Content } from 'pdfmake/interfaces';
import type { ReplySlip } from '../print/model';
import { fieldList } from './document-tables';
import type { Ruler } from './ruler';
import { COLOURS } from './style';

const BOX = 8;

export function runningText(paragraphs: readonly string[] = [], above = 16): Content[] {
  return paragraphs.map((text, index) => ({ text, marginTop: index === 0 ? above : 5 }));
}

function choice(text: string): Content {
  const box = { type: 'rect', x: 0, y: 1, w: BOX, h: BOX, lineWidth: 0.6 } as const;
  return { columns: [{ canvas: [box], width: BOX + 6 }, { text }], marginTop: 7 };
}

export function replySlip(
  slip: ReplySlip,
  width: number,
  ruler: Ruler,
  signatures: Content,
): Content {
  const cut = { type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 0.5 } as const;
  const stack: Content[] = [
    ...(slip.onOwnPage
      ? []
      : [{ canvas: [{ ...cut, dash: { length: 4 }, lineColor: COLOURS.muted }] }]),
    { text: slip.title, bold: true, fontSize: 11, marginTop: 10 },
    ...runningText(slip.opening, 5),
    { stack: [fieldList(slip.fields, width, ruler)], marginTop: 8 },
    ...slip.choices.map(choice),
    { stack: [signatures], marginTop: 48 },
  ];
  return slip.onOwnPage
    ? { stack, pageBreak: 'before' }
    : { stack, marginTop: 20, unbreakable: true };
}
