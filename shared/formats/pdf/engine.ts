/**
 * pdfmake, set up the same way in Node and in a worker: its font comes from memory, and it may
 * read no address and no file. Roboto covers the Latin, Greek and Cyrillic alphabets.
 */
import pdfmake from 'pdfmake';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import type { TDocumentDefinitions } from 'pdfmake/interfaces';
import { base64Bytes } from './base64';

/** What both builds of pdfmake have, though each has public setters for only a part of it. */
interface Settings {
  sharedVirtualfs: { writeFileSync(name: string, content: string, encoding: 'base64'): void };
  localAccessPolicy: (path: string) => boolean;
}

const REGULAR = 'Roboto-Regular.ttf';
const BOLD = 'Roboto-Medium.ttf';

const settings = pdfmake as typeof pdfmake & Settings;
for (const name of [REGULAR, BOLD]) {
  settings.sharedVirtualfs.writeFileSync(name, fontFiles[name] ?? '', 'base64');
}
settings.localAccessPolicy = () => false;
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setFonts({ Roboto: { normal: REGULAR, bold: BOLD } });

export async function renderPdf(definition: TDocumentDefinitions): Promise<Uint8Array> {
  const info = { creator: 'Rachuba', ...definition.info };
  return new Uint8Array(await pdfmake.createPdf({ ...definition, info }).getBuffer());
}

/** The most that a line of text takes, regular or bold, in multiples of the font size. */
export type Ruler = (text: string) => number;

async function createRuler(): Promise<Ruler> {
  const blank = await pdfmake.createPdf({ content: [] }).getStream();
  const fonts = [REGULAR, BOLD].map((name) => ({
    name,
    bytes: base64Bytes(fontFiles[name] ?? ''),
  }));
  for (const { name, bytes } of fonts) blank.registerFont(name, bytes);
  const widths = new Map<string, number>();
  const measure = (character: string): number => {
    const width = Math.max(
      ...fonts.map(({ name }) => blank.font(name, 1).widthOfString(character)),
    );
    widths.set(character, width);
    return width;
  };
  return (text) => {
    let width = 0;
    for (const character of text) width += widths.get(character) ?? measure(character);
    return width;
  };
}

let ruler: Promise<Ruler> | undefined;

export function loadRuler(): Promise<Ruler> {
  return (ruler ??= createRuler());
}
