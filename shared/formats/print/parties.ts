import type { Language } from '#shared/core/phrase';
import type { Issuer } from '#shared/domain/company/company';
import { isPesel, type Address, type Party } from '#shared/domain/counterparties/counterparty';
import { countryName, HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import type { PrintParty } from './model';
import { WORDS } from './words/words';

export function isAbroad({ country }: Address): boolean {
  return country !== '' && country !== HOME_COUNTRY;
}

function addressLines(address: Address, withCountry: boolean, language: Language): string[] {
  const { street, postalCode, city, country } = address;
  return [
    street,
    `${postalCode} ${city}`.trim(),
    withCountry ? countryName(country, language) : '',
  ];
}

function labelled(label: string, value: string): string {
  return value === '' ? '' : `${label} ${value}`;
}

export function printParty(role: string, party: Party, language: Language): PrintParty {
  const { nip, euVatNumber, foreignTaxNumber } = WORDS[language];
  const farmer = isPesel(party) ? 'PESEL' : nip;
  const labels = {
    firm: nip,
    consumer: nip,
    eu: euVatNumber,
    foreign: foreignTaxNumber,
    farmer,
    employee: nip,
  };
  const lines = [
    ...addressLines(party, isAbroad(party), language),
    labelled(labels[party.kind], party.taxId),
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
  language: Language,
): PrintParty {
  const words = WORDS[language];
  const withCountry = isAbroad(issuer) || (other !== null && isAbroad(other));
  const lines = [
    ...addressLines(issuer, withCountry, language),
    labelled(words.nip, other?.kind === 'eu' ? HOME_COUNTRY + issuer.nip : issuer.nip),
    issuer.email,
    labelled(words.phone, issuer.phone),
  ];
  return { role, name: issuer.name, lines: lines.filter(Boolean) };
}
