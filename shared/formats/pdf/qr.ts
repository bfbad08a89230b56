import type { Content } from 'pdfmake/interfaces';
import { create } from 'qrcode';

/** One outline for the whole code, since separate squares show seams on screen. */
export function qrCode(text: string, side: number): Content {
  const { modules } = create(text, { errorCorrectionLevel: 'L' });
  const { size } = modules;
  const squares = Array.from(modules.data, (isDark, index) =>
    isDark ? `M${index % size} ${Math.floor(index / size)}h1v1h-1z` : '',
  );
  const svg = `<svg viewBox="0 0 ${size} ${size}"><path d="${squares.join('')}"/></svg>`;
  return { svg, width: side, height: side };
}
