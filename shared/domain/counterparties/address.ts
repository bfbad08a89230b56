/**
 * An address on one line, split at its postal code:
 *
 *   ul. Długa 5/7, 80-827 Gdańsk  →  ul. Długa 5/7 | 80-827 | Gdańsk
 *
 * Whatever cannot be placed for certain stays in the street, so it is still printed.
 */
import type { Address } from './counterparty';

type Parts = Omit<Address, 'country'>;

/** Without its dash, a code must open a part of the address, or it could be a house number. */
const POSTAL_CODE = /(?<=^|[ ,])\d{2}[-–]\d{3}(?=$|[ ,])|(?<=^|, ?)\d{2} ?\d{3}(?= \p{L})/gu;

function partsOf(text: string): string[] {
  return text
    .split(',')
    .map((part) => part.trim())
    .filter((part) => part !== '');
}

/** A range of house numbers, as in "Długa 98-100 lok. 2", has the same shape. */
function isPostalCode(text: string, { 0: code, index }: RegExpExecArray): boolean {
  const opensPart = /(^|, )$/.test(text.slice(0, index));
  return opensPart || /^ \p{L}\D*(,|$)/u.test(text.slice(index + code.length));
}

export function splitAddress(typed: string): Parts {
  const text = partsOf(typed.replace(/[\r\n]+/g, ',').replace(/\s+/g, ' ')).join(', ');
  const code = [...text.matchAll(POSTAL_CODE)].findLast((found) => isPostalCode(text, found));
  if (!code) return { street: text, postalCode: '', city: '' };

  const before = partsOf(text.slice(0, code.index));
  const after = partsOf(text.slice(code.index + code[0].length));
  if (/^(polska|poland|pl)$/i.test(after.at(-1) ?? '')) after.pop();
  const city = after.shift() ?? '';
  const digits = code[0].replace(/\D/g, '');
  const postalCode = `${digits.slice(0, 2)}-${digits.slice(2)}`;
  return { street: [...before, ...after].join(', '), postalCode, city };
}

/** As in `10115 Berlin`, `D-10115 Berlin`, `110 00 Praha 1` and `1012 AB Amsterdam`. */
const CODE_AND_CITY =
  /^((?:[A-Z]{1,2}-)?(?:\d{3} \d{2}|\d{4}-\d{3}|\d{4} ?[A-Z]{2}|\d{4,6})) (\p{L}.*)$/u;

/** Most of Europe writes the postal code before the city. Any other address is kept whole. */
export function splitForeignAddress(typed: string): Parts {
  const parts = partsOf(typed.replace(/[\r\n]+/g, ',').replace(/\s+/g, ' '));
  const place = parts.findLastIndex((part) => CODE_AND_CITY.test(part));
  const [, postalCode = '', city = ''] = CODE_AND_CITY.exec(parts[place] ?? '') ?? [];
  return { street: parts.filter((_, index) => index !== place).join(', '), postalCode, city };
}
