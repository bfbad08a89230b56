/**
 * Text as banks, spreadsheets and Windows save it. Bytes that are neither UTF-16 nor UTF-8 are read
 * in the code page that makes the most Polish of them: B1 is "ą" in ISO-8859-2, but "±" in Windows.
 */
import { CODE_PAGES, decodeCodePage, upperHalf, type CodePage } from './code-pages';

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | CodePage;

export interface DecodedText {
  readonly text: string;
  readonly encoding: TextEncoding;
  /** Some letters may be wrong: the bytes are damaged, or two code pages fit them equally well. */
  readonly doubtful: boolean;
}

/** Enough letters to tell the pages apart in any real file. */
const MOST_LETTERS_WEIGHED = 20_000;
/** PKO BP fills empty fields with this byte, whatever the page. */
const FILLER = 0xff;

function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, Latin text gives itself away by a zero in every other byte.
  const start = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return 'utf-16le';
  return zerosAt(0) > start.length / 4 ? 'utf-16be' : null;
}

function likelihood(character: string, before: string, after: string): number {
  if (/[ąćęłńóśźż]/.test(character)) return /[A-Z]/.test(after) ? 3 : 4;
  if (/[ĄĆĘŁŃÓŚŹŻ]/.test(character)) return /[a-z]/.test(before) ? 2 : 4;
  if (/[äöüßéáíÄÖÜÉ„”“’–—…€§°\u00a0]/.test(character)) return 2;
  return /\p{L}/u.test(character) ? 0 : -2;
}

function inCodePage(bytes: Uint8Array): DecodedText {
  // An editor leaves an XML declaration as it was, so among Polish pages it only breaks a tie.
  const start = String.fromCharCode(...bytes.subarray(0, 100)).toLowerCase();
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  if (declared === 'iso-8859-1' || declared === 'windows-1252') {
    const encoding = 'windows-1252';
    return { text: new TextDecoder(encoding).decode(bytes), encoding, doubtful: false };
  }
  const places: number[] = [];
  for (let place = 0; place < bytes.length && places.length < MOST_LETTERS_WEIGHED; place++) {
    const byte = bytes[place] ?? 0;
    if (byte > 127 && byte !== FILLER) places.push(place);
  }
  const plain = (place: number): string => String.fromCharCode(bytes[place] ?? 0);
  const readings = CODE_PAGES.map((page) => {
    const half = upperHalf(page);
    const letters = places.map((place) => half.charAt((bytes[place] ?? 0) - 128));
    const score = places.reduce(
      (sum, place, index) =>
        sum + likelihood(letters[index] ?? '', plain(place - 1), plain(place + 1)),
      page === declared ? 1 : 0,
    );
    return { page, score, letters: letters.join('') };
  });
  const best = readings.reduce((leader, next) => (next.score > leader.score ? next : leader));
  return {
    text: decodeCodePage(bytes, best.page),
    encoding: best.page,
    doubtful: readings.some(
      ({ score, letters }) => score === best.score && letters !== best.letters,
    ),
  };
}

/** A file cut or wrapped in the middle of a letter is still UTF-8. */
function isDamagedUtf8(text: string): boolean {
  const start = text.slice(0, 100_000);
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  return count(/[ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]/g) > count(/\ufffd/g);
}

export function detectText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Of(bytes);
  const encoding = utf16 ?? 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text, encoding, doubtful: false };
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    return utf16 || isDamagedUtf8(text) ? { text, encoding, doubtful: true } : inCodePage(bytes);
  }
}

export function decodeText(bytes: Uint8Array): string {
  return detectText(bytes).text;
}
