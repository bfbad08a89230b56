/** What the columns of a CSV file mean, for a bank whose layout is not built in. */
import type { Currency } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';

export const COLUMN_ROLES = [
  'date',
  'amount',
  'debit',
  'credit',
  'direction',
  'title',
  'counterparty',
  'counterpartyAccount',
  'payer',
  'payerAccount',
  'payee',
  'payeeAccount',
  'balance',
  'currency',
  'account',
  'virtualAccount',
  'operation',
  'reference',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const COLUMN_ROLE_NAMES: Readonly<Record<ColumnRole, Phrase>> = {
  date: phrase('Data księgowania', 'Booking date'),
  amount: phrase('Kwota', 'Amount'),
  debit: phrase('Obciążenia', 'Debits'),
  credit: phrase('Uznania', 'Credits'),
  direction: phrase('Strona (wpływ lub wydatek)', 'Direction (in or out)'),
  title: phrase('Tytuł', 'Title'),
  counterparty: phrase('Kontrahent', 'Counterparty'),
  counterpartyAccount: phrase('Rachunek kontrahenta', 'Counterparty’s account'),
  payer: phrase('Nadawca', 'Payer'),
  payerAccount: phrase('Rachunek nadawcy', 'Payer’s account'),
  payee: phrase('Odbiorca', 'Payee'),
  payeeAccount: phrase('Rachunek odbiorcy', 'Payee’s account'),
  balance: phrase('Saldo po operacji', 'Balance after'),
  currency: phrase('Waluta', 'Currency'),
  account: phrase('Rachunek firmy', 'The firm’s account'),
  virtualAccount: phrase('Rachunek wirtualny', 'Virtual account'),
  operation: phrase('Rodzaj operacji', 'Kind of operation'),
  reference: phrase('Numer referencyjny', 'Reference'),
};

export type DateOrder = 'day-first' | 'month-first';

/** Plain data, so that it can be stored. It needs `date`, and `amount` or `debit` and `credit`. */
export interface ColumnMapping {
  /** Of the header. The mapping serves every file that has the same one. */
  readonly signature: string;
  /** The place of each column, from 0. */
  readonly columns: Readonly<Partial<Record<ColumnRole, number | undefined>>>;
  /** Needed only where dates such as 01/02/2026 leave it open. */
  readonly dateOrder?: DateOrder | undefined;
  /** For a file that names none. The default is PLN. */
  readonly currency?: Currency | undefined;
}

export interface RememberedMapping {
  /** The mapping's signature. */
  readonly id: string;
  readonly mapping: ColumnMapping;
  /** The name of the file that it was made for. */
  readonly example: string;
  readonly removed: boolean;
}

/** What a person needs to see in order to map a file's columns. */
export interface CsvOutline {
  readonly signature: string;
  /** One for each column, and empty if the file has no header. */
  readonly header: readonly string[];
  /** The first few. */
  readonly rows: readonly (readonly string[])[];
  readonly guess: ColumnMapping;
}
