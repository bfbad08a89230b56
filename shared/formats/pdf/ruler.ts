import { openCanvas } from './engine';

/** The most that a line of text takes, regular or bold, in multiples of the font size. */
export type Ruler = (text: string) => number;

async function createRuler(): Promise<Ruler> {
  const { pen } = await openCanvas({});
  const widths = new Map<string, number>();
  const measure = (character: string): number => {
    const each = ['regular', 'bold'].map((font) => pen.font(font, 1).widthOfString(character));
    widths.set(character, Math.max(...each));
    return Math.max(...each);
  };
  return (text) => {
    let width = 0;
    for (const character of text) width += widths.get(character) ?? measure(character);
    return width;
  };
}

let loaded: Promise<Ruler> | undefined;

export function loadRuler(): Promise<Ruler> {
  return (loaded ??= createRuler());
}

/** Breaks text at spaces, and inside a word only when the word is wider than a whole line. */
export function wrap(text: string, width: number, ruler: Ruler): string[] {
  if (ruler(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  const append = (piece: string, separator: string): void => {
    if (line === '') line = piece;
    else if (ruler(line + separator + piece) <= width) line += separator + piece;
    else {
      lines.push(line);
      line = piece;
    }
  };
  for (const word of text.split(' ')) {
    const pieces = ruler(word) <= width ? [word] : Array.from(word);
    pieces.forEach((piece, index) => append(piece, index === 0 ? ' ' : ''));
  }
  return [...lines, line];
}
