/** Names are a trade and a word for "sample", so that none is mistaken for a real firm. */
import type { CommandInput } from '../commands';
import { sampleIban, sampleNip } from './identity';
import { cycle } from './random';

export type CounterpartyInput = CommandInput<'saveCounterparty'>;

/** A trade, and the ending that an adjective takes after it. */
export type Trade = readonly [noun: string, ending: 'y' | 'a' | 'e'];

// prettier-ignore
const CUSTOMER_TRADES: readonly Trade[] = [
  ['Hotel', 'y'], ['Osiedle', 'e'], ['Restauracja', 'a'], ['Deweloper', 'y'], ['Kwiaciarnia', 'a'],
  ['Biurowiec', 'y'], ['Przedszkole', 'e'], ['Pensjonat', 'y'], ['Klinika', 'a'], ['Winnica', 'a'],
  ['Centrum', 'e'], ['Kawiarnia', 'a'], ['Zajazd', 'y'], ['Fabryka', 'a'], ['Uzdrowisko', 'e'],
  ['Pasaż', 'y'], ['Stadnina', 'a'], ['Browar', 'y'], ['Drukarnia', 'a'], ['Studio', 'e'],
  ['Piekarnia', 'a'], ['Kemping', 'y'], ['Galeria', 'a'],
];
// prettier-ignore
const ADJECTIVES = [
  'Przykładow', 'Wzorcow', 'Próbn', 'Pokazow', 'Testow', 'Fikcyjn', 'Modelow', 'Umown',
];
// prettier-ignore
const CITIES = [
  ['Wrocław', '50'], ['Poznań', '60'], ['Opole', '45'], ['Legnica', '59'], ['Łódź', '90'],
  ['Kraków', '30'], ['Świdnica', '58'], ['Katowice', '40'], ['Warszawa', '00'], ['Kalisz', '62'],
  ['Zielona Góra', '65'], ['Gdańsk', '80'], ['Toruń', '87'],
] as const;
const LEGAL_FORMS = ['sp. z o.o.', 'sp. j.', 'sp. z o.o.', 'S.A.', 's.c.', 'sp. z o.o.', 'sp.k.'];
const PAYMENT_DAYS = ['14', '14', '21', '7', '30'];

function addressOf(position: number): { street: string; postalCode: string; city: string } {
  const [city, district] = cycle(CITIES, position);
  return {
    street: `ul. ${cycle(ADJECTIVES, position * 3 + 1)}a ${1 + ((position * 7) % 60)}`,
    postalCode: `${district}-${100 + ((position * 37) % 800)}`,
    city,
  };
}

/** `serial` is unique among all firms; `position` counts those named from the same trades. */
export function firmOf(
  trades: readonly Trade[],
  position: number,
  serial: number,
): CounterpartyInput {
  const [noun, ending] = cycle(trades, position);
  const round = Math.floor(position / trades.length);
  const adjective = cycle(ADJECTIVES, round + (position % trades.length));
  const branch = Math.floor(round / ADJECTIVES.length);
  const words = [noun, adjective + ending, ...(branch > 0 ? [branch + 1] : [])];
  return {
    name: `${words.join(' ')} ${cycle(LEGAL_FORMS, serial)}`,
    taxId: sampleNip(serial),
    ...addressOf(serial),
    email: `firma${serial}@example.com`,
    iban: sampleIban(serial),
    paymentDays: cycle(PAYMENT_DAYS, serial),
  };
}

export function customerOf(position: number, serial: number): CounterpartyInput {
  const discount = position % 5 === 1 ? '5' : '0';
  return { ...firmOf(CUSTOMER_TRADES, position, serial), discount };
}

export function consumerOf(position: number): CounterpartyInput {
  const name = `Klient detaliczny ${position + 1}`;
  return { kind: 'consumer', name, ...addressOf(position), paymentDays: '7' };
}

export const EU_CUSTOMER: CounterpartyInput = {
  kind: 'eu',
  name: 'Musterhotel Beispiel GmbH',
  taxId: 'DE999999999',
  street: 'Beispielstraße 4',
  postalCode: '01067',
  city: 'Dresden',
  country: 'DE',
  email: 'einkauf@example.com',
  paymentDays: '21',
};

export const FOREIGN_CUSTOMER: CounterpartyInput = {
  kind: 'foreign',
  name: 'Eksempel Hagesenter AS',
  taxId: '999999999',
  street: 'Eksempelveien 8',
  postalCode: '0150',
  city: 'Oslo',
  country: 'NO',
  email: 'post@example.com',
  paymentDays: '30',
};

/** Serial numbers above those of the regular counterparties, and below the demo firms' own. */
const FIRST_SPECIAL_SERIAL = 9000;

export const MOVING_CUSTOMER = firmOf([['Sanatorium', 'e']], 0, FIRST_SPECIAL_SERIAL);
export const BILLING_CUSTOMER = firmOf([['Sieć', 'a']], 1, FIRST_SPECIAL_SERIAL + 1);
export const BILLED_SUPPLIER = firmOf([['Brygada', 'a']], 2, FIRST_SPECIAL_SERIAL + 2);

export const SLOW_CUSTOMER: CounterpartyInput = {
  ...firmOf([['Pensjonat', 'y']], 3, FIRST_SPECIAL_SERIAL + 40),
  paymentDays: '14',
};

export const FARMER: CounterpartyInput = {
  ...firmOf([['Pasieka', 'a']], 0, FIRST_SPECIAL_SERIAL + 3),
  kind: 'farmer',
  name: 'Pasieka Przykładowa',
};

export const EMPLOYEE: CounterpartyInput = {
  kind: 'employee',
  name: 'Pracownik przykładowy',
  paymentDays: '7',
};

export const EU_SUPPLIER: CounterpartyInput = {
  kind: 'eu',
  name: 'Voorbeeld Bloembollen B.V.',
  taxId: 'NL999999999B99',
  street: 'Voorbeeldweg 2',
  postalCode: '2161 AA',
  city: 'Lisse',
  country: 'NL',
  paymentDays: '30',
};

export const FOREIGN_SUPPLIER: CounterpartyInput = {
  kind: 'foreign',
  name: 'Example Garden Systems Inc.',
  street: '1 Example Street',
  postalCode: '97201',
  city: 'Portland',
  country: 'US',
  paymentDays: '30',
};
