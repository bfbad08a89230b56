/** Tax numbers and bank accounts: read as people type them, checked, and printed. */
import { isValidIBAN } from 'ibantools';

const NIP_WEIGHTS = [6, 5, 7, 2, 3, 4, 5, 6, 7];

export function compactIdentifier(typed: string): string {
  return typed.toUpperCase().replace(/[\s.\-–—]/g, '');
}

/** The digit that completes nine digits to a NIP. 10 means that no NIP starts this way. */
export function nipCheckDigit(digits: string): number {
  return NIP_WEIGHTS.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0) % 11;
}

/** Ten digits from `526-000-12-46` or `PL5260001246`; null if the check digit is wrong. */
export function parseNip(typed: string): string | null {
  const digits = compactIdentifier(typed).replace(/^PL/, '');
  if (!/^[1-9]\d{9}$/.test(digits)) return null;
  return nipCheckDigit(digits) === Number(digits[9]) ? digits : null;
}

const PESEL_WEIGHTS = [1, 3, 7, 9, 1, 3, 7, 9, 1, 3, 1];

/** Eleven digits that open with a date of birth, whose month also tells the century. */
export function parsePesel(typed: string): string | null {
  const digits = compactIdentifier(typed);
  if (!/^\d\d([02468][1-9]|[13579][0-2])(0[1-9]|[12]\d|3[01])\d{5}$/.test(digits)) return null;
  const sum = PESEL_WEIGHTS.reduce(
    (total, weight, index) => total + weight * Number(digits[index]),
    0,
  );
  return sum % 10 === 0 ? digits : null;
}

/** An IBAN without spaces. The 26 digits of a Polish account need no `PL`. */
export function parseIban(typed: string): string | null {
  const compact = compactIdentifier(typed);
  const iban = /^\d{26}$/.test(compact) ? `PL${compact}` : compact;
  return isValidIBAN(iban) ? iban : null;
}

/** Polish accounts are written as `61 1090 1014 …`, others as an IBAN in fours. */
export function formatIban(iban: string): string {
  return iban.replace(/(.{4})(?=.)/g, '$1 ').replace(/^PL/, '');
}

/** The shape of each other member state's VAT number, after its prefix. */
const EU_VAT_NUMBERS: Readonly<Record<string, RegExp>> = {
  AT: /^U\d{8}$/,
  BE: /^[01]\d{9}$/,
  BG: /^\d{9,10}$/,
  CY: /^\d{8}[A-Z]$/,
  CZ: /^\d{8,10}$/,
  DE: /^\d{9}$/,
  DK: /^\d{8}$/,
  EE: /^\d{9}$/,
  ES: /^[A-Z\d]\d{7}[A-Z\d]$/,
  FI: /^\d{8}$/,
  FR: /^[A-Z\d]{2}\d{9}$/,
  GR: /^\d{9}$/,
  HR: /^\d{11}$/,
  HU: /^\d{8}$/,
  IE: /^\d[A-Z\d+*]\d{5}[A-Z]{1,2}$/,
  IT: /^\d{11}$/,
  LT: /^(\d{9}|\d{12})$/,
  LU: /^\d{8}$/,
  LV: /^\d{11}$/,
  MT: /^\d{8}$/,
  NL: /^[A-Z\d+*]{10}\d{2}$/,
  PT: /^\d{9}$/,
  RO: /^\d{2,10}$/,
  SE: /^\d{12}$/,
  SI: /^\d{8}$/,
  SK: /^\d{10}$/,
};

export const OTHER_EU_COUNTRIES: readonly string[] = Object.keys(EU_VAT_NUMBERS);

/** An EU VAT number with its prefix, which may be left out when typing. Greece's is `EL`. */
export function parseEuVatNumber(typed: string, country: string): string | null {
  const prefix = country === 'GR' ? 'EL' : country;
  const compact = compactIdentifier(typed);
  const number = compact.startsWith(prefix) ? compact.slice(2) : compact;
  return EU_VAT_NUMBERS[country]?.test(number) ? prefix + number : null;
}
