/** What banks call their columns, best name first. Case, accents and punctuation never matter. */
import { bare } from '../csv/read-table';
import { COLUMN_ROLES, type ColumnMapping, type ColumnRole } from './mapping';

const HEADINGS: Readonly<Record<ColumnRole, string>> = {
  date: `data księgowania, data zaksięgowania, data rozliczenia, data operacji, data transakcji, data,
    data waluty, booking date, posting date, completed date, transaction date, date, value date`,
  amount: `kwota w walucie rachunku, kwota, kwota operacji, kwota transakcji, kwota przelewu, wartość,
    kwota pln, kwota zł, amount, transaction amount`,
  debit: 'obciążenia, obciążenie, kwota obciążenia, wydatki, wypłata, rozchód, winien, wn, debit',
  credit: 'uznania, uznanie, kwota uznania, wpływy, wpłata, przychód, ma, credit',
  direction: 'strona, strona operacji, strona transakcji, kierunek, wn/ma, d/c, c/d, debit/credit',
  title: `tytuł, tytułem, tytuł operacji, tytuł przelewu, tytuł płatności, tytuł transakcji, opis,
    opis operacji, opis transakcji, szczegóły transakcji, szczegóły, title, description, details`,
  counterparty: `kontrahent, nazwa kontrahenta, dane kontrahenta, nadawca/odbiorca, odbiorca/nadawca,
    odbiorca/zleceniodawca, nazwa nadawcy/odbiorcy, nazwa, counterparty, payee, name`,
  counterpartyAccount: `rachunek kontrahenta, numer rachunku kontrahenta, nr rachunku kontrahenta,
    konto kontrahenta, rachunek nadawcy/odbiorcy, na konto/z konta, counterparty account`,
  balance:
    'saldo po operacji, saldo po transakcji, saldo, saldo księgowe, balance, running balance',
  currency: 'waluta rachunku, waluta, waluta operacji, currency',
  account: 'numer rachunku/karty, rachunek własny, rachunek firmy',
  virtualAccount: 'rachunek wirtualny, numer rachunku wirtualnego, virtual account',
  operation: 'typ operacji, rodzaj operacji, typ transakcji, rodzaj transakcji, typ, rodzaj, type',
  reference: `numer referencyjny, nr referencyjny, nr transakcji, numer transakcji, id transakcji,
    identyfikator transakcji, referencje, transaction id`,
};

const NAMES = COLUMN_ROLES.map((role) => [role, HEADINGS[role].split(',').map(bare)] as const);

/** Takes headings that are already bare. */
export function guessColumns(headings: readonly string[]): ColumnMapping['columns'] {
  return Object.fromEntries(
    NAMES.flatMap(([role, names]) => {
      const place = names.map((name) => headings.indexOf(name)).find((found) => found >= 0);
      return place === undefined ? [] : [[role, place]];
    }),
  );
}
