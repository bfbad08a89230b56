/**
 * An id is a random stem and a counter. Ids made one after another differ only at the end, which
 * lets the store keep up to 32 neighbouring records in one row.
 */
export type Id = string;

const ALPHABET = '0123456789abcdefghijklmnopqrstuv';
/** 70 random bits. */
const STEM_LENGTH = 14;

export type IdSource = () => Id;

function secureRandom(): number {
  const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
  return byte / 256;
}

/** Pass a seeded `random` for ids that repeat from run to run. */
export function createIdSource(random: () => number = secureRandom): IdSource {
  const stem = Array.from({ length: STEM_LENGTH }, () =>
    ALPHABET.charAt(Math.floor(random() * ALPHABET.length)),
  ).join('');
  let counter = 0;
  return () => stem + (counter++).toString(ALPHABET.length).padStart(4, '0');
}

/** Ids name files and folders, so nothing else may pass for one. */
export const ID_PATTERN = /^[0-9a-z][0-9a-z-]{0,63}$/;
