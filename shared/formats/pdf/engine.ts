/**
 * pdfmake, set up the same way in Node and in a worker: its font comes from memory, and it may
 * read no address and no file. Roboto covers the Latin, Greek and Cyrillic alphabets.
 */
import pdfmake from 'pdfmake';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import type { TCreatedPdf, TDocumentDefinitions } from 'pdfmake/interfaces';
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

function create(definition: TDocumentDefinitions): TCreatedPdf {
  return pdfmake.createPdf({ ...definition, info: { creator: 'Rachuba', ...definition.info } });
}

export async function renderPdf(definition: TDocumentDefinitions): Promise<Uint8Array> {
  return new Uint8Array(await create(definition).getBuffer());
}

/** A file to draw in directly, with one empty page and the fonts `regular` and `bold`. */
export interface Canvas {
  readonly pen: PDFKit.PDFDocument;
  readonly finish: () => Promise<Uint8Array>;
}

export async function openCanvas(setup: Omit<TDocumentDefinitions, 'content'>): Promise<Canvas> {
  const pdf = create({ ...setup, content: [] });
  const pen = await pdf.getStream();
  pen.registerFont('regular', base64Bytes(fontFiles[REGULAR] ?? ''));
  pen.registerFont('bold', base64Bytes(fontFiles[BOLD] ?? ''));
  return { pen, finish: async () => new Uint8Array(await pdf.getBuffer()) };
}
