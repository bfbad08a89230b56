/** The look that documents and reports share. Lengths are in points. */
import type { Content } from 'pdfmake/interfaces';

export const A4 = { width: 595.28, height: 841.89 } as const;

export const COLOURS = {
  ink: '#1b2430',
  muted: '#5c6773',
  rule: '#d5dae0',
  tint: '#f1f4f7',
  mark: '#b3401e',
} as const;

export function rule(width: number, colour: string = COLOURS.rule): Content {
  return {
    canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 0.5, lineColor: colour }],
  };
}
