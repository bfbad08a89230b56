/** What a person may do. A role is a starting set of these, and each can be added or taken away. */
import { Decimal } from '#shared/core/decimal';
import { phrase, type Phrase } from '#shared/core/phrase';
import { defineProblems, type Problem } from '#shared/core/result';

export const RIGHT_NAMES = {
  'view-sales': phrase('Przeglądanie sprzedaży', 'Viewing sales'),
  'view-purchases': phrase('Przeglądanie zakupów', 'Viewing purchases'),
  'view-money': phrase(
    'Przeglądanie kasy, banku i rozrachunków',
    'Viewing cash, bank and settlements',
  ),
  'view-books': phrase('Przeglądanie ksiąg i rejestrów VAT', 'Viewing the books and VAT registers'),
  'view-records': phrase('Przeglądanie kontrahentów i towarów', 'Viewing counterparties and items'),
  'see-purchase-prices': phrase(
    'Wgląd w ceny zakupu i marże',
    'Seeing purchase prices and margins',
  ),
  export: phrase('Eksport list i raportów', 'Exporting lists and reports'),

  sell: phrase('Wystawianie dokumentów sprzedaży', 'Issuing sales documents'),
  correct: phrase('Korygowanie sprzedaży', 'Correcting sales'),
  'change-prices': phrase('Zmiana cen z cennika', 'Changing list prices'),
  'exceed-credit': phrase('Sprzedaż ponad limit kredytu', 'Selling past a credit limit'),
  purchase: phrase('Wprowadzanie zakupów', 'Entering purchases'),
  pay: phrase('Płatności, wyciągi i rozliczanie', 'Payments, statements and settling'),
  'edit-records': phrase('Edycja kontrahentów i towarów', 'Editing counterparties and items'),
  void: phrase('Anulowanie dokumentów i rozliczeń', 'Voiding documents and settlements'),
  ksef: phrase('Wysyłka do KSeF i pobieranie faktur', 'Sending to KSeF and fetching invoices'),

  till: phrase('Sprzedaż na kasie i własna zmiana', 'Selling at the till, and one’s own shift'),
  'till-returns': phrase('Zwroty i pomyłki na kasie', 'Returns and mistakes at the till'),
  'till-cash': phrase('Wpłaty i wypłaty z szuflady', 'Paying into and out of the drawer'),
  'till-reports': phrase('Raporty kasy i zamknięcie dnia', 'Till reports and closing the day'),

  configure: phrase('Ustawienia firmy i urządzeń', 'Settings of the company and its devices'),
  'resolve-conflicts': phrase('Rozstrzyganie konfliktów', 'Resolving conflicts'),
  'view-audit': phrase('Przeglądanie dziennika zmian', 'Viewing the audit trail'),
  backup: phrase('Kopie zapasowe', 'Backups'),
  'manage-desks': phrase('Stanowiska i synchronizacja', 'Desks and sync'),
  'manage-users': phrase('Użytkownicy i uprawnienia', 'Users and rights'),
} as const satisfies Record<string, Phrase>;

export type Right = keyof typeof RIGHT_NAMES;
export const RIGHTS = Object.keys(RIGHT_NAMES) as Right[];

/**
 * What something asks of whoever does it: a right, or any one of several.
 *
 * `anyone` passes even while the screen is locked. It is for recording what has already happened
 * outside, such as a printed receipt or KSeF's answer, which must never wait for a login.
 */
export type Need = Right | readonly Right[] | 'anyone';

/** A PIN is short and is typed in front of customers, so it opens only this much. */
export const PIN_RIGHTS: readonly Right[] = [
  'till',
  'till-returns',
  'till-cash',
  'till-reports',
  'change-prices',
  'view-records',
];

export const PROOFS = ['password', 'pin', 'recovery-code'] as const;
export type Proof = (typeof PROOFS)[number];

export interface Actor {
  /** The author of changes, and the cashier on a receipt. */
  readonly name: string;
  readonly rights: 'all' | readonly Right[];
  /** Absent in a firm with no users, and while nobody is logged in. */
  readonly userId?: string | undefined;
  readonly provedBy?: Proof | undefined;
  /** The highest discount in per cent. Absent or null means any. */
  readonly discountLimit?: string | null | undefined;
}

export function may({ rights }: Actor, need: Need): boolean {
  if (rights === 'all' || need === 'anyone') return true;
  return typeof need === 'string'
    ? rights.includes(need)
    : need.some((one) => rights.includes(one));
}

const problem = defineProblems({
  'not-allowed': (right: Phrase) =>
    phrase(
      `Nie masz uprawnienia „${right.pl}”. Może je nadać właściciel.`,
      `You do not have the right “${right.en}”. An owner can grant it.`,
    ),
  'not-logged-in': () => phrase('Najpierw się zaloguj.', 'Log in first.'),
  'pin-not-enough': () =>
    phrase('Tej czynności nie wykonasz po zalogowaniu PIN-em.', 'A PIN does not open this.'),
  'discount-over-limit': (limit: string) =>
    phrase(
      `Możesz udzielić najwyżej ${limit.replace('.', ',')}% rabatu.`,
      `You may give a discount of at most ${limit}%.`,
    ),
});

/** Why the actor may not, or undefined if they may. */
export function missingRight(actor: Actor, need: Need): Problem | undefined {
  if (need === 'anyone' || may(actor, need)) return undefined;
  if (actor.userId === undefined && actor.name === '') return problem('not-logged-in');
  const right = typeof need === 'string' ? need : (need[0] ?? 'manage-users');
  if (actor.provedBy === 'pin' && !PIN_RIGHTS.includes(right)) return problem('pin-not-enough');
  return problem('not-allowed', RIGHT_NAMES[right]);
}

/** Why the actor may not give a discount of this many per cent, or undefined if they may. */
export function excessDiscount(actor: Actor, percent: Decimal | string): Problem | undefined {
  const limit = actor.discountLimit;
  if (limit === undefined || limit === null || new Decimal(percent).lte(limit)) return undefined;
  return problem('discount-over-limit', limit);
}
