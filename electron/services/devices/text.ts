/** Whatever a user has typed, made into text that no frame can mistake for its own bytes. */
import type { CodePage } from '#shared/domain/devices/settings';
import type { Bytes } from './links/wire';

const POLISH_LETTERS = 'ĄĆĘŁŃÓŚŹŻąćęłńóśźż';

const POLISH_BYTES: Readonly<Record<CodePage, Bytes>> = {
  'windows-1250': '\xA5\xC6\xCA\xA3\xD1\xD3\x8C\x8F\xAF\xB9\xE6\xEA\xB3\xF1\xF3\x9C\x9F\xBF',
  mazovia: '\x8F\x95\x90\x9C\xA5\xA3\x98\xA0\xA1\x86\x8D\x91\x92\xA4\xA2\x9E\xA6\xA7',
};

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[„”“«»]/, '"'],
  [/[‘’‚]/, "'"],
  [/[‐–—−]/, '-'],
  [/⁄/, '/'],
  [/×/, 'x'],
  [/ß/, 'ss'],
  [/ø/, 'o'],
  [/Ø/, 'O'],
  [/€/, 'EUR'],
  [/\p{Mark}/u, ''],
];

function plainForm(character: string): string {
  if (POLISH_LETTERS.includes(character)) return character;
  return character
    .normalize('NFKD')
    .replace(/[^ -~]/gu, (odd) => LOOKALIKES.find(([like]) => like.test(odd))?.[1] ?? ' ');
}

/** Only visible ASCII and Polish letters remain: `Crème\tbrûlée 🍮` is `Creme brulee`. */
export function printable(text: string, longest: number): string {
  const plain = text.normalize('NFC').replace(/[^ -~]/gu, plainForm);
  return plain.replace(/ +/g, ' ').trim().slice(0, longest).trimEnd();
}

/** For text that is already printable. ASCII stays as it is. */
export function encode(text: string, codePage: CodePage): Bytes {
  return text.replace(/\P{ASCII}/gu, (letter) =>
    POLISH_BYTES[codePage].charAt(POLISH_LETTERS.indexOf(letter)),
  );
}
