/** The banks' own exports. Each is known by headings that only it has, in whatever order. */
import type { Description } from '../statement/parts';
import { guessColumns, isComplete, placeOf, type Columns, type Headings } from './headings';
import type { ColumnMapping } from './mapping';
import type { Row } from './rows';
import { looksLikeDate, type Table } from './table';

export interface Layout extends Pick<ColumnMapping, 'dateOrder' | 'currency'> {
  readonly bank?: string;
  readonly columns: Columns;
  /** For a bank that packs several things into its description. It gets that, and the unnamed cells. */
  readonly unpack?: (cells: readonly string[]) => Partial<Description>;
}

const PKO_LABEL =
  /^(Rachunek|Nazwa|Adres|Lokalizacja|Numer|Data|Oryginalna|Referencje|Operacja)[^:]*:/;

/** PKO BP spills labelled pieces into unnamed columns: `Tytuł: …`, `Nazwa nadawcy: …`. */
function unpackPko(cells: readonly string[]): Partial<Description> {
  const values = (label: RegExp): string[] =>
    cells.filter((cell) => label.test(cell)).map((cell) => cell.slice(cell.indexOf(':') + 1));
  const [merchant = ''] = values(/^Lokalizacja ?:/i);
  const title = values(
    /^(Tytu.?|Numer faktury[^:]*|Symbol formularza|Okres p[^:]*|Dodatkowy opis) ?:/i,
  );
  return {
    title: (title.length > 0 ? title : cells.filter((cell) => !PKO_LABEL.test(cell))).join(' '),
    counterparty:
      values(/^Nazwa (nadawcy|odbiorcy|kontrahenta) ?:/i)[0] ??
      /Adres ?:(.*?)(Miasto ?:|Kraj ?:|$)/.exec(merchant)?.[1] ??
      '',
    counterpartyAccount: values(/^Rachunek (nadawcy|odbiorcy|kontrahenta) ?:/i)[0] ?? '',
    reference: values(/^Numer referencyjny ?:/i)[0] ?? '',
  };
}

/** mBank's short list has one text: `name, title, kind of operation, account`. */
function unpackMbank([text = '']: readonly string[]): Partial<Description> {
  const operation =
    /(?<=\s\s)(PRZELEW|ZAKUP|BLIK|WYPŁATA|WPŁATA)( \p{Lu}+)*/u.exec(text)?.[0] ?? '';
  return {
    counterparty: operation.startsWith('PRZELEW') ? (/^(.*?), /.exec(text)?.[1] ?? '') : '',
    counterpartyAccount: /(?<=\s)\d{26}(?=\s*$)/.exec(text)?.[0] ?? '',
    operation,
  };
}

interface KnownLayout extends Pick<Layout, 'bank' | 'unpack'> {
  readonly marks: readonly string[];
  /** Where the bank's names mean something else than they usually do. */
  readonly headings?: Headings;
}

const KNOWN: readonly KnownLayout[] = [
  {
    bank: 'mBank',
    marks: ['opis operacji', 'nadawca/odbiorca', 'numer konta'],
    headings: { operation: 'opis operacji', counterpartyAccount: 'numer konta' },
  },
  {
    bank: 'mBank',
    marks: ['opis operacji', 'rachunek', 'kategoria'],
    headings: { account: 'rachunek' },
    unpack: unpackMbank,
  },
  {
    bank: 'mBank',
    marks: ['kod transakcji mBank', 'strona transakcji'],
    headings: { account: 'numer rachunku' },
  },
  {
    bank: 'PKO BP',
    marks: ['data operacji', 'typ transakcji', 'opis transakcji'],
    unpack: unpackPko,
  },
  {
    bank: 'ING',
    marks: ['data transakcji', 'dane kontrahenta'],
    headings: { counterpartyAccount: 'nr rachunku', operation: 'szczegóły', account: 'konto' },
  },
  { bank: 'Pekao', marks: ['rachunek źródłowy', 'rachunek docelowy'] },
  { bank: 'Alior', marks: ['nazwa nadawcy', 'nazwa odbiorcy', 'szczegóły transakcji'] },
  { bank: 'Millennium', marks: ['numer rachunku/karty', 'obciążenia', 'uznania'] },
];

export function knownLayout({ headings }: Table): Layout | undefined {
  return KNOWN.filter(({ marks }) => marks.every((mark) => placeOf(headings, mark) !== undefined))
    .map((known) => ({ ...known, columns: guessColumns(headings, known.headings) }))
    .find(({ columns }) => isComplete(columns));
}

/** Santander (now Erste) writes no header, but opens with a row about the account. */
export const SANTANDER: Layout = {
  bank: 'Santander',
  columns: { date: 0, title: 2, counterparty: 3, counterpartyAccount: 4, amount: 5, balance: 6 },
};

/** The export's date, the first day, the account, its holder, the currency, and both balances. */
export function isSantanderSummary({ cells }: Row): boolean {
  const [date = '', , account = '', , currency = ''] = cells;
  return (
    looksLikeDate(date) &&
    /^(PL)?\d{26}$/.test(account.replace(/[\s']/g, '')) &&
    /^[A-Z]{3}$/.test(currency)
  );
}
