/** A short name that follows from a text. It tells contents apart, and protects against nobody. */

/** FNV-1a from a given start, with MurmurHash3's last step to spread the bits. */
function hash(text: string, seed: number): number {
  let value = 0x811c9dc5 ^ Math.imul(seed, 0x9e3779b1);
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/** 18 characters that are fit for an id. */
export function digestOf(text: string): string {
  return [1, 2, 3].map((seed) => (hash(text, seed) >>> 2).toString(32).padStart(6, '0')).join('');
}

/** With no vowels they spell nothing, and none can be misread as another. */
const LETTERS = 'BCDFGHJKLMNPRSTWXZ';
const SIGNS = `${LETTERS}2345679`;

/** Capitals and digits for people to read. It starts with a letter, so it is never taken for a counter. */
export function markOf(text: string, length: number): string {
  return Array.from({ length }, (_, index) => {
    const alphabet = index === 0 ? LETTERS : SIGNS;
    return alphabet.charAt(hash(text, index) % alphabet.length);
  }).join('');
}
