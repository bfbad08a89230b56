/**
 * A logo is a file that a user chose, so it may be anything. pdfmake copies most PNGs into the
 * file unread, damage and all, so a PNG is proved sound here first.
 */
import type { Base64 } from '#shared/host';
import { base64Bytes } from './base64';
import { renderPdf } from './engine';

const PNG_START = 0x89504e47;
const JPEG_START = 0xffd8;
const MOST_PIXELS = 25_000_000;
const LAST_FILTER = 4;
/** Samples in a pixel, by colour type. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The first column and row of each pass over the picture, and its steps across and down. */
const PLAIN_PASSES = [[0, 0, 1, 1]] as const;
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

/** The packed pixels, or null if the file ends early. */
function packedPixels(view: DataView<ArrayBuffer>): Blob | null {
  const parts: ArrayBuffer[] = [];
  for (let at = 8; at + 12 <= view.byteLength; at += view.getUint32(at) + 12) {
    const type = String.fromCharCode(...new Uint8Array(view.buffer, at + 4, 4));
    if (type === 'IEND') return new Blob(parts);
    if (type === 'IDAT') parts.push(view.buffer.slice(at + 8, at + 8 + view.getUint32(at)));
  }
  return null;
}

/** Every row that the header promises is there, and starts with a known filter. */
async function isSoundPng(view: DataView<ArrayBuffer>): Promise<boolean> {
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const pixelBits = view.getUint8(24) * (CHANNELS[view.getUint8(25)] ?? 0);
  const packed = packedPixels(view);
  if (!packed || width * height * pixelBits === 0 || width * height > MOST_PIXELS) return false;
  const unpacked = packed.stream().pipeThrough(new DecompressionStream('deflate'));
  const rows = new Uint8Array(await new Response(unpacked).arrayBuffer());
  let at = 0;
  for (const [left, top, across, down] of view.getUint8(28) ? INTERLACED_PASSES : PLAIN_PASSES) {
    const rowBytes = Math.ceil((Math.ceil((width - left) / across) * pixelBits) / 8);
    for (let row = top; row < height && rowBytes > 0; row += down) {
      if ((rows[at] ?? 0) > LAST_FILTER) return false;
      at += 1 + rowBytes;
    }
  }
  return at === rows.length;
}

/** The logo as pdfmake takes it, or null if it is not a PNG or JPEG that can be drawn. */
export async function drawableLogo(content: Base64): Promise<string | null> {
  try {
    const view = new DataView(base64Bytes(content).buffer);
    const isPng = view.getUint32(0) === PNG_START;
    if (isPng ? !(await isSoundPng(view)) : view.getUint16(0) !== JPEG_START) return null;
    const image = `data:image/${isPng ? 'png' : 'jpeg'};base64,${content}`;
    await renderPdf({ content: { image, fit: [1, 1] } });
    return image;
  } catch {
    return null;
  }
}
