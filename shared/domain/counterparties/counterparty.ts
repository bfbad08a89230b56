import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import type { PaymentMethod } from '../money/payment-methods';
import { HOME_COUNTRY } from './countries';
import {
  compactIdentifier,
  OTHER_EU_COUNTRIES,
  parseEuVatNumber,
  parseNip,
  parsePesel,
} from './identifiers';
import type { PrintLanguage } from './print-languages';
import type { TaxCheck } from './tax-check';

export const COUNTERPARTY_KINDS = [
  'firm',
  'consumer',
  'eu',
  'foreign',
  'farmer',
  'employee',
] as const;
export type CounterpartyKind = (typeof COUNTERPARTY_KINDS)[number];

export const COUNTERPARTY_KIND_NAMES: Readonly<Record<CounterpartyKind, Phrase>> = {
  firm: phrase('Firma', 'Firm'),
  consumer: phrase('Osoba prywatna', 'Consumer'),
  eu: phrase('Firma z UE', 'EU firm'),
  foreign: phrase('Firma spoza UE', 'Non-EU firm'),
  farmer: phrase('Rolnik ryczałtowy', 'Flat-rate farmer'),
  employee: phrase('Pracownik', 'Employee'),
};

export const CREDIT_LIMIT_ACTIONS = ['warn', 'block'] as const;

export interface Address {
  readonly street: string;
  readonly postalCode: string;
  readonly city: string;
  readonly country: string;
}

export interface Counterparty extends Address {
  readonly id: Id;
  readonly kind: CounterpartyKind;
  readonly name: string;
  /** A NIP, a farmer's PESEL, an EU VAT number with its prefix, a foreign tax number, or empty. */
  readonly taxId: string;
  readonly email: string;
  readonly phone: string;
  readonly iban: string;
  /** The firm's own account number that only this counterparty pays into, or empty. */
  readonly virtualAccount: string;
  /** The default terms. Null means the company's own. */
  readonly paymentMethod: PaymentMethod | null;
  readonly paymentDays: number | null;
  readonly discount: DecimalText;
  readonly printLanguage: PrintLanguage;
  /** In złoty. Null means no limit, and zero no credit. */
  readonly creditLimit: Amount | null;
  readonly overCreditLimit: (typeof CREDIT_LIMIT_ACTIONS)[number];
  /** The latest answer of the white list or VIES. Earlier ones stay in the record's history. */
  readonly taxCheck: TaxCheck | null;
  /** The record that this duplicate was merged into. */
  readonly mergedInto: Id | null;
  readonly notes: string;
  readonly archived: boolean;
}

/** A party as a document names it: a copy, which later edits to the record never reach. */
export interface Party extends Address {
  readonly id: Id;
  readonly kind: CounterpartyKind;
  readonly name: string;
  readonly taxId: string;
}

export function partyOf(counterparty: Counterparty): Party {
  const { id, kind, name, taxId, street, postalCode, city, country } = counterparty;
  return { id, kind, name, taxId, street, postalCode, city, country };
}

export function hasTaxId(kind: CounterpartyKind): boolean {
  return kind !== 'consumer' && kind !== 'employee';
}

export function isPesel({ kind, taxId }: Pick<Party, 'kind' | 'taxId'>): boolean {
  return kind === 'farmer' && taxId.length === 11;
}

/** A number from abroad is no NIP, and stands alone. */
export function formatTaxId(party: Pick<Party, 'kind' | 'taxId'>): string {
  if (party.kind === 'eu' || party.kind === 'foreign') return party.taxId;
  return party.taxId && `${isPesel(party) ? 'PESEL' : 'NIP'} ${party.taxId}`;
}

export function formatAddress({ street, postalCode, city }: Address): string {
  return [street, `${postalCode} ${city}`.trim()].filter((part) => part !== '').join(', ');
}

export const identityProblem = defineProblems({
  'invalid-nip': () =>
    phrase(
      'To nie jest poprawny NIP. Sprawdź, czy ma 10 cyfr i czy żadna nie jest przestawiona.',
      'This is not a valid NIP. Check that it has 10 digits and none is swapped.',
    ),
  'invalid-nip-or-pesel': () =>
    phrase(
      'Wpisz poprawny NIP (10 cyfr) albo PESEL (11 cyfr).',
      'Type a valid NIP (10 digits) or PESEL (11 digits).',
    ),
  'nip-missing': () =>
    phrase('Wpisz NIP albo wybierz „Osoba prywatna”.', 'Type the NIP, or choose “Consumer”.'),
  'invalid-eu-vat-number': () =>
    phrase(
      'Ten numer VAT UE nie ma postaci używanej w wybranym kraju.',
      'This EU VAT number does not have the form used in the chosen country.',
    ),
  'country-not-in-eu': () =>
    phrase('Wybierz kraj UE inny niż Polska.', 'Choose an EU country other than Poland.'),
  'country-in-eu': () => phrase('Wybierz kraj spoza UE.', 'Choose a country outside the EU.'),
  'invalid-postal-code': () =>
    phrase('Wpisz kod pocztowy w postaci 00-950.', 'Type the postal code as 00-950.'),
});

/** The tax number as it is stored, checked by the rules of the counterparty's kind. */
export function checkTaxId(kind: CounterpartyKind, typed: string, country: string): Result<string> {
  const inEu = OTHER_EU_COUNTRIES.includes(country);
  if (!hasTaxId(kind)) return accept('');
  if (kind === 'farmer') {
    const number = parseNip(typed) ?? parsePesel(typed);
    return number ? accept(number) : refuse(identityProblem('invalid-nip-or-pesel'), 'taxId');
  }
  if (kind === 'firm') {
    if (typed === '') return refuse(identityProblem('nip-missing'), 'taxId');
    const nip = parseNip(typed);
    return nip === null ? refuse(identityProblem('invalid-nip'), 'taxId') : accept(nip);
  }
  if (kind === 'foreign') {
    if (inEu || country === HOME_COUNTRY)
      return refuse(identityProblem('country-in-eu'), 'country');
    return accept(compactIdentifier(typed));
  }
  if (!inEu) return refuse(identityProblem('country-not-in-eu'), 'country');
  if (typed === '') return accept('');
  const number = parseEuVatNumber(typed, country);
  return number ? accept(number) : refuse(identityProblem('invalid-eu-vat-number'), 'taxId');
}

/** A Polish postal code gains its dash; others are kept as typed. */
export function checkPostalCode(typed: string, country: string): Result<string> {
  if (country !== HOME_COUNTRY || typed === '') return accept(typed);
  const parts = /^(\d{2})[-– ]?(\d{3})$/.exec(typed);
  if (!parts) return refuse(identityProblem('invalid-postal-code'), 'postalCode');
  return accept(`${parts[1]}-${parts[2]}`);
}
