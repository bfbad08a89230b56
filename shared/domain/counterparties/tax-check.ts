import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';

/** The first four come from the white list, and the last two from VIES. */
export const TAX_STATUSES = [
  'active',
  'exempt',
  'unregistered',
  'unlisted',
  'valid',
  'invalid',
] as const;
export type TaxStatus = (typeof TAX_STATUSES)[number];

export const TAX_STATUS_NAMES: Readonly<Record<TaxStatus, Phrase>> = {
  active: phrase('Czynny podatnik VAT', 'Active VAT payer'),
  exempt: phrase('Zwolniony z VAT', 'Exempt from VAT'),
  unregistered: phrase('Niezarejestrowany do VAT', 'Not registered for VAT'),
  unlisted: phrase('Nie figuruje w wykazie', 'Not on the list'),
  valid: phrase('Numer VAT UE aktywny', 'EU VAT number valid'),
  invalid: phrase('Numer VAT UE nieaktywny', 'EU VAT number not valid'),
};

/** What a register said on a day. It is the firm's evidence that it checked. */
export interface TaxCheck {
  readonly taxId: string;
  readonly date: CalendarDate;
  readonly status: TaxStatus;
  /** The register's own reference for the question. VIES does not always give one. */
  readonly requestId: string;
  /** Null if no account was asked about. */
  readonly account: { readonly iban: string; readonly listed: boolean } | null;
}

/** A check, with what the register knows of the firm. Whatever it withholds is empty. */
export interface RegisterAnswer {
  readonly check: TaxCheck;
  readonly name: string;
  readonly address: string;
  readonly ibans: readonly string[];
}
