/** Reads a PDF's QR codes as a phone would: from the drawn page, above each caption. */
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { BrowserContext } from '@playwright/test';
import jsQR from 'jsqr';

const SCALE = 3;
/** In points, with a white border. */
const sideOf = (caption: string) => (caption === 'CERTYFIKAT' ? 128 : 100);

export async function scanPdf(context: BrowserContext, pdf: Buffer, captions: string[]) {
  const library = await readFile(fileURLToPath(import.meta.resolve('unpdf/pdfjs')), 'utf8');
  const page = await context.newPage();
  const pictures = await page.evaluate(
    async ({ library, content, captions, scale, sides }) => {
      const address = URL.createObjectURL(new Blob([library], { type: 'text/javascript' }));
      const { getDocument } = await import(address);
      const sheet = await (await getDocument({ data: atob(content) }).promise).getPage(1);
      const viewport = sheet.getViewport({ scale });
      const { width, height } = viewport;
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      await sheet.render({ canvas, viewport, intent: 'print' }).promise;
      const texts: { str: string; transform: number[] }[] = (await sheet.getTextContent()).items;
      return captions.map((caption, index) => {
        const place = texts.find(({ str }) => str === caption)?.transform.slice(4);
        if (!place) return null;
        const [left, bottom] = viewport.convertToViewportPoint(place[0]! - 8, place[1]! + 7);
        const size = sides[index]! * scale;
        const { data } = canvas.getContext('2d')!.getImageData(left, bottom - size, size, size);
        return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(''));
      });
    },
    {
      library,
      content: pdf.toString('base64'),
      captions,
      scale: SCALE,
      sides: captions.map(sideOf),
    },
  );
  await page.close();
  return pictures.map((picture, index) => {
    const size = sideOf(captions[index]!) * SCALE;
    const pixels = picture && new Uint8ClampedArray(Buffer.from(picture, 'base64'));
    return pixels ? jsQR(pixels, size, size)?.data : null;
  });
}
