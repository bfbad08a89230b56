/** Frames are held as strings of one character a byte, and decoded only for the paper. */
export type SimulatedCodePage = 'windows-1250' | 'mazovia';

const POLISH = 'ĄĆĘŁŃÓŚŹŻąćęłńóśźż';
const MAZOVIA = '\x8f\x95\x90\x9c\xa5\xa3\x98\xa0\xa1\x86\x8d\x91\x92\xa4\xa2\x9e\xa6\xa7';

export function decodeText(bytes: string, codePage: SimulatedCodePage): string {
  if (codePage === 'windows-1250') {
    return new TextDecoder(codePage).decode(Buffer.from(bytes, 'latin1'));
  }
  return bytes.replace(/[\x80-\xff]/g, (byte) => POLISH[MAZOVIA.indexOf(byte)] ?? '▒');
}

export function hasControlBytes(bytes: string): boolean {
  return Buffer.from(bytes, 'latin1').some((byte) => byte < 0x20);
}
