/** Most file systems allow 255 bytes. The rest is room for an extension and a copy's number. */
const MOST_BYTES = 200;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cf}]/gu;
/** Windows keeps these for devices, whatever extension follows. */
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

function cutToBytes(text: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return text.slice(0, read);
}

/** A name that Windows, macOS and Linux all accept: `FV/1/12/2026` gives `FV_1_12_2026.pdf`. */
export function safeFileName(name: string, extension: string): string {
  const allowed = name.toWellFormed().normalize('NFC').replace(FORBIDDEN, '_').replace(/\s+/g, ' ');
  // A leading dot hides a file, a leading dash reads as an option, and Windows drops a final dot.
  const stem = cutToBytes(allowed.replace(/^[ .-]+/, ''), MOST_BYTES).replace(/[ .]+$/, '');
  return `${stem === '' || DEVICE.test(stem) ? '_' : ''}${stem}.${extension}`;
}
