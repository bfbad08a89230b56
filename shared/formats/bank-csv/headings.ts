/** What banks call their columns, best name first. Case, accents and punctuation never matter. */
import { bare } from '../csv/read-table';
import type { ColumnRole } from './mapping';

/** Beside the roles that a person can map, these serve the built-in layouts. */
export type Role = ColumnRole | 'otherDate' | 'hold' | 'status';
export type Columns = Readonly<Partial<Record<Role, number | undefined>>>;
/** For each role, its names with commas between. */
export type Headings = Readonly<Partial<Record<Role, string>>>;

const HEADINGS: Readonly<Record<Role, string>> = {
  date: `data księgowania, data zaksięgowania, data księg., data rozliczenia, data operacji,
    data transakcji, data, data waluty, booking date, posting date, completed date,
    transaction date, date, value date`,
  otherDate: 'data operacji, data transakcji, transaction date',
  amount: `kwota w walucie rachunku, kwota transakcji (waluta rachunku), kwota, kwota operacji,
    kwota transakcji, kwota przelewu, kwota PLN, kwota zł, amount, transaction amount`,
  debit: 'obciążenia, obciążenie, kwota obciążenia, wydatki, wypłata, rozchód, winien, wn, debit',
  credit: 'uznania, uznanie, kwota uznania, wpływy, wpłata, przychód, ma, credit',
  direction: 'strona, strona operacji, strona transakcji, kierunek, wn/ma, d/c, c/d, debit/credit',
  hold: 'kwota blokady/zwolnienie blokady',
  status: 'status, status transakcji, status operacji, state',
  title: `tytuł, tytułem, tytuł operacji, tytuł przelewu, tytuł płatności, tytuł transakcji, opis,
    opis operacji, opis transakcji, szczegóły transakcji, szczegóły, title, description, details`,
  counterparty: `kontrahent, nazwa kontrahenta, dane kontrahenta, nadawca/odbiorca, odbiorca/nadawca,
    odbiorca/zleceniodawca, nazwa nadawcy/odbiorcy, nazwa, counterparty, payee, name`,
  counterpartyAccount: `rachunek kontrahenta, numer rachunku kontrahenta, nr rachunku kontrahenta,
    konto kontrahenta, rachunek nadawcy/odbiorcy, na konto/z konta, counterparty account`,
  payer: 'nazwa nadawcy, nadawca, zleceniodawca',
  payee: 'nazwa odbiorcy, odbiorca, beneficjent',
  payerAccount: 'numer rachunku nadawcy, rachunek nadawcy, rachunek źródłowy',
  payeeAccount: 'numer rachunku odbiorcy, rachunek odbiorcy, rachunek docelowy',
  balance:
    'saldo po operacji, saldo po transakcji, saldo, saldo księgowe, balance, running balance',
  currency: 'waluta rachunku, waluta, waluta operacji, currency',
  account: 'numer rachunku/karty, rachunek własny, rachunek firmy',
  virtualAccount: 'rachunek wirtualny, numer rachunku wirtualnego, virtual account',
  operation: 'typ operacji, rodzaj operacji, typ transakcji, rodzaj transakcji, typ, rodzaj, type',
  reference: `numer referencyjny, nr referencyjny, nr transakcji, numer transakcji, id transakcji,
    identyfikator transakcji, referencje, transaction id`,
};

const spellings = new Map<string, string[]>();

/** Each name also without its Polish letters, which a careless conversion loses. */
function spellingsOf(names: string): string[] {
  const known =
    spellings.get(names) ??
    names.split(',').flatMap((name) => [bare(name), bare(name.replace(/[^ -~]/g, ''))]);
  spellings.set(names, known);
  return known;
}

/** The place of the first of the names that is among the bare headings. */
export function placeOf(headings: readonly string[], names: string): number | undefined {
  const name = spellingsOf(names).find((spelling) => headings.includes(spelling));
  return name === undefined ? undefined : headings.indexOf(name);
}

export function guessColumns(headings: readonly string[], own: Headings = {}): Columns {
  return Object.fromEntries(
    Object.entries({ ...HEADINGS, ...own }).flatMap(([role, names]) => {
      const place = placeOf(headings, names);
      return place === undefined ? [] : [[role, place]];
    }),
  );
}

export function isComplete({ date, amount, debit, credit }: Columns): boolean {
  return (
    date !== undefined && (amount !== undefined || (debit !== undefined && credit !== undefined))
  );
}
