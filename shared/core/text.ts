const plainForms = new Map([
  ['ł', 'l'],
  [',', '.'],
]);

function plainForm(character: string): string {
  let plain = plainForms.get(character);
  if (plain === undefined) {
    plain = character.normalize('NFD').replace(/\p{M}/gu, '').replace(/\s/g, ' ');
    plainForms.set(character, plain);
  }
  return plain;
}

/** Lower case, no diacritics, dots for commas: "lodz" finds "Łódź", and "12,50" finds "12.50". */
export function fold(text: string): string {
  // A replay folds a line for every entry, and few characters of a line need any change.
  return text
    .toLowerCase()
    .replace(/[^ -+\--~]/gu, plainForm)
    .replace(/ {2,}/g, ' ');
}

/** Only the usual groupings, since a document's number may have ten digits and dashes too. */
const TYPED_NIP = /^(pl)?(\d{10}|\d{3}-\d{3}-\d\d-\d\d|\d{3}-\d\d-\d\d-\d{3})$/;

/** The words of a search. A NIP and an amount are brought to the spelling that the index holds. */
export function searchTerms(search: string): string[] {
  return fold(search)
    .replace(/(?<![\d/-])(\d{1,3})((?: \d{3})+)(?=\.\d)/g, (number) => number.replaceAll(' ', ''))
    .split(' ')
    .filter((term) => term !== '')
    .map((term) => {
      if (TYPED_NIP.test(term)) return term.replace(/\D/g, '');
      return /^-\d+\.\d*$/.test(term) ? term.slice(1) : term;
    });
}

export function matchesAll(foldedText: string, terms: readonly string[]): boolean {
  return terms.every((term) => foldedText.includes(term));
}

/**
 * Typed or pasted text, fit to store: control characters, which no XML file or printer can
 * carry, become spaces. Everything visible stays as it was typed.
 */
export function cleanText(text: string, keepLines = false): string {
  return text
    .toWellFormed()
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/gu, (character) =>
      keepLines && character === '\n' ? character : ' ',
    )
    .trim();
}

const collator = new Intl.Collator('pl', { numeric: true, sensitivity: 'base' });

/** Polish alphabetical order, with FV/2 before FV/10. */
export function compareText(left: string, right: string): number {
  return collator.compare(left, right);
}

/** Order by code unit, the same on every machine. */
export function compareExactly(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}
