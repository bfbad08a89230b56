import type { Content } from 'pdfmake/interfaces';
import type { DocumentPrint } from '../print/model';
import { qrOutline } from '../print/qr-outline';
import { COLOURS } from './style';

export function qrCode(text: string, side: number): Content {
  const { size, path } = qrOutline(text);
  const svg = `<svg viewBox="0 0 ${size} ${size}"><path d="${path}"/></svg>`;
  return { svg, width: side, height: side };
}

/** Code II holds a signature, and with RSA has twice the squares to a side. */
const KSEF_SIDES = [84, 112];
const KSEF_COLUMN = 158;

export function ksefCodes(ksef: DocumentPrint['ksef']): Content[] {
  if (!ksef) return [];
  const codes = ksef.codes.map(({ content, caption }, index) => ({
    width: KSEF_COLUMN,
    stack: [
      qrCode(content, KSEF_SIDES[index] ?? 0),
      { text: caption, fontSize: 7.5, bold: true, marginTop: 7 },
    ],
  }));
  const notes = { stack: [...ksef.notes], fontSize: 8.5, bold: true, color: COLOURS.mark };
  return [{ columns: [...codes, notes], marginTop: 18, unbreakable: true }];
}
