/** The three single-byte code pages in which Polish programs and banks still write text. */

export const CODE_PAGES = ['windows-1250', 'iso-8859-2', 'cp852'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** Bytes 128 to 255. `TextDecoder` does not know this page. */
const CP852 =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
  '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0';

const UPPER_BYTES = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);

/** The characters of bytes 128 to 255. */
export function upperHalf(page: CodePage): string {
  return page === 'cp852' ? CP852 : new TextDecoder(page).decode(UPPER_BYTES);
}

export function decodeCodePage(bytes: Uint8Array, page: CodePage): string {
  if (page !== 'cp852') return new TextDecoder(page).decode(bytes);
  const units = new Uint16Array(bytes).map((byte) =>
    byte < 128 ? byte : CP852.charCodeAt(byte - 128),
  );
  return new TextDecoder('utf-16le').decode(units);
}

/** A character that the page lacks becomes a space. */
export function encodeCodePage(text: string, page: CodePage): Uint8Array {
  const half = upperHalf(page);
  return Uint8Array.from(text, (character) => {
    const code = character.charCodeAt(0);
    if (code < 128) return code;
    return half.includes(character) ? 128 + half.indexOf(character) : 32;
  });
}

/** Those that are more than a Latin letter with an accent, each above the one that stands for it. */
const UNACCENTED = ['łŁßøØđĐ–—', 'lLsoOdD--'] as const;

/** ASCII, letter for letter: `Łódź` is `Lodz`. What has no Latin letter becomes a space. */
export function plainLetters(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, (character) => UNACCENTED[1][UNACCENTED[0].indexOf(character)] ?? ' ');
}
