import type { Issuer } from '#shared/domain/company/company';
import { isPesel, type Address, type Party } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import type { PrintParty } from './model';
import type { Wording } from './wording';

export function isAbroad({ country }: Address): boolean {
  return country !== '' && country !== HOME_COUNTRY;
}

export function addressLines(address: Address, withCountry: boolean, wording: Wording): string[] {
  const { street, postalCode, city, country } = address;
  return [street, `${postalCode} ${city}`.trim(), withCountry ? wording.country(country) : ''];
}

export function labelled(label: string, value = ''): string {
  return value === '' ? '' : `${label} ${value}`;
}

export function printParty(
  role: string,
  party: Party,
  wording: Wording,
  further: readonly string[] = [],
): PrintParty {
  const abroad = party.kind === 'eu' ? 'euVatNumber' : 'foreignTaxNumber';
  const label = wording.word(party.kind === 'eu' || party.kind === 'foreign' ? abroad : 'nip');
  const lines = [
    ...addressLines(party, isAbroad(party), wording),
    labelled(isPesel(party) ? 'PESEL' : label, party.taxId),
    ...further,
  ];
  return { role, name: party.name, lines: lines.filter(Boolean) };
}

/**
 * The firm itself. To a party abroad it shows its country, and to an EU firm its NIP with the
 * prefix PL (VAT Act, art. 106e ust. 1 pkt 24).
 */
export function printIssuer(
  role: string,
  issuer: Issuer,
  other: Party | null,
  wording: Wording,
): PrintParty {
  const { word } = wording;
  const withCountry = isAbroad(issuer) || (other !== null && isAbroad(other));
  const lines = [
    ...addressLines(issuer, withCountry, wording),
    other?.kind === 'eu'
      ? labelled(word('prefixedNip'), HOME_COUNTRY + issuer.nip)
      : labelled(word('nip'), issuer.nip),
    issuer.email,
    labelled(word('phone'), issuer.phone),
  ];
  return { role, name: issuer.name, lines: lines.filter(Boolean) };
}
