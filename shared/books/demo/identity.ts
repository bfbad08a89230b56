/** The demo firm itself, and numbers that pass their checks yet plainly belong to nobody. */
import { REGIMES, type Regime } from '#shared/domain/company/company';
import { nipCheckDigit } from '#shared/domain/counterparties/identifiers';
import type { CommandInput } from '../commands';

export const DEFAULT_SEED = 1;

export interface IdentityOptions {
  readonly regime?: Regime | undefined;
  readonly seed?: number | undefined;
}

/** A different NIP for each serial number below 100 000, all starting with 999. */
export function sampleNip(serial: number): string {
  const stem = `999${String(serial).padStart(5, '0')}`;
  // One ending in eleven has no check digit, and two neighbouring endings never both lack one.
  const digits = nipCheckDigit(`${stem}0`) === 10 ? `${stem}1` : `${stem}0`;
  return digits + nipCheckDigit(digits);
}

export function sampleIban(serial: number): string {
  const account = `99999999${String(serial).padStart(16, '0')}`;
  // 2521 spells PL, and the two zeros hold the place of the check digits.
  const check = 98n - (BigInt(`${account}252100`) % 97n);
  return `PL${String(check).padStart(2, '0')}${account}`;
}

const NAMES: Readonly<Record<Regime, string>> = {
  ledger: 'Przykładowe Ogrody sp. z o.o.',
  kpir: 'Przykładowe Ogrody s.c.',
  'lump-sum': 'Przykładowe Ogrody i Zieleń',
};

/** Lower serial numbers are left to the counterparties. */
const FIRST_SERIAL = 10_000;
export const OWN_IBAN = sampleIban(FIRST_SERIAL);
const SEEDS_WITH_OWN_NIP = 30_000;

export function demoIdentity({ regime = 'ledger', seed = DEFAULT_SEED }: IdentityOptions): {
  name: string;
  nip: string;
} {
  const place = (seed >>> 0) % SEEDS_WITH_OWN_NIP;
  const serial = FIRST_SERIAL + place * REGIMES.length + REGIMES.indexOf(regime);
  return { name: NAMES[regime], nip: sampleNip(serial) };
}

export function demoCompany(
  options: IdentityOptions,
  startDate: string,
): CommandInput<'createCompany'> {
  return {
    ...demoIdentity(options),
    regime: options.regime ?? 'ledger',
    street: 'ul. Przykładowa 12',
    postalCode: '50-001',
    city: 'Wrocław',
    taxOffice: '0224',
    email: 'biuro@example.com',
    startDate,
    invoiceFooter: 'Dziękujemy za zakupy i zapraszamy ponownie.',
    bankAccounts: [{ name: 'Rachunek bieżący', iban: OWN_IBAN }],
    demo: true,
  };
}
