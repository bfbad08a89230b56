/** What payers and banks do to invoice numbers and names. */
import type { Random } from '#shared/books/demo/random';

/** Adds the check digits to 24 digits. */
export function accountOf(digits: string) {
  return String(98n - (BigInt(`${digits}252100`) % 97n)).padStart(2, '0') + digits;
}

const SPELLINGS: readonly ((number: string) => string)[] = [
  (number) => number,
  (number) => number,
  (number) => number,
  (number) => number.toLowerCase(),
  (number) => number.replaceAll('/', '-'),
  (number) => number.replaceAll('/', ' '),
  (number) => number.replaceAll('/', ' / '),
  (number) => number.replaceAll('/', '_'),
  (number) => number.replaceAll('/', ''),
  (number) => number.replace(/^([A-Z]+)\//, '$1'),
  (number) => number.replace(/^([A-Z]+)\//, '$1 '),
  (number) => number.replace(/^[A-Z]+[/ ]/, ''),
  (number) => number.replace(/2026$/, '26'),
];
const OPENINGS = [
  '',
  '',
  'Zapłata za ',
  'Faktura nr ',
  'ZAPLATA ZA FAKTURE ',
  'f-ra ',
  'Przelew za towar wg ',
];
const ENDINGS = ['', '', '', ' z dn. 01.11.2026', ' dziękuję', ', zam. 7/11/2026'];

/** A bank breaks the text into lines, and a space stands at each break. */
function wrap(random: Random, text: string) {
  const width = random.pick([27, 35, 1000]);
  return text.replace(new RegExp(`(.{${width}})(?=.)`, 'g'), '$1 ');
}

export function titleFor(random: Random, numbers: readonly string[]) {
  const list = numbers.map(random.pick(SPELLINGS)).join(random.pick([', ', ' ', '; ', ' i ', '+']));
  return wrap(random, random.pick(OPENINGS) + list + random.pick(ENDINGS));
}

/** The counter is off by one, loses a digit or gains one. The result is often another real number. */
export function mistype(random: Random, number: string) {
  return number.replace(/\d+/, (counter) =>
    random.pick([String(Number(counter) + 1), counter.slice(1) || '9', `1${counter}`]),
  );
}

export function nameAtBank(random: Random, name: string) {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ł', 'l')
    .replaceAll('Ł', 'L');
  const isPerson = !name.includes('.');
  const written = random.pick([
    name,
    plain,
    name.replace('sp. z o.o.', 'Spółka z ograniczoną odpowiedzialnością'),
    isPerson
      ? plain.split(' ').toReversed().join(' ')
      : plain.replace(/ (sp\.|S\.A\.|s\.c\.).*/, ''),
  ]);
  return wrap(
    random,
    `${written} ul. Długa ${random.between(1, 90)} 00-001 Warszawa`.toUpperCase(),
  );
}
