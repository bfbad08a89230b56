/** The words of letters about debts, which are written in Polish, in English or in both. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { InterestKind } from '#shared/domain/debts/interest-rates';
import type { LetterKind, ReminderKind } from '#shared/domain/debts/letters';

export const TITLES: Readonly<Record<LetterKind, Phrase>> = {
  'payment-reminder': phrase('Przypomnienie o płatności', 'Payment reminder'),
  'payment-demand': phrase('Wezwanie do zapłaty', 'Demand for payment'),
  'final-demand': phrase('Ostateczne wezwanie do zapłaty', 'Final demand for payment'),
  'interest-note': phrase('Nota odsetkowa', 'Interest note'),
  'balance-confirmation': phrase('Potwierdzenie salda', 'Balance confirmation'),
};

export const WORDS = {
  creditor: phrase('Wierzyciel', 'Creditor'),
  debtor: phrase('Dłużnik', 'Debtor'),
  sender: phrase('Nadawca', 'Sender'),
  addressee: phrase('Adresat', 'Addressee'),
  document: phrase('Dokument', 'Document'),
  ownNumber: phrase('Nasz numer', 'Our number'),
  date: phrase('Data', 'Date'),
  due: phrase('Termin', 'Due'),
  daysLate: phrase('Dni po terminie', 'Days late'),
  amount: phrase('Kwota', 'Amount'),
  overdue: phrase('Zaległość', 'Overdue'),
  from: phrase('Od', 'From'),
  to: phrase('Do', 'To'),
  days: phrase('Dni', 'Days'),
  rate: phrase('Stopa', 'Rate'),
  interest: phrase('Odsetki', 'Interest'),
  interestUntil: phrase('Odsetki do dnia', 'Interest up to'),
  calculation: phrase('Wyliczenie odsetek', 'Calculation of interest'),
  compensation: phrase('Rekompensata', 'Compensation'),
  compensations: phrase('Koszty odzyskiwania należności', 'Recovery costs'),
  transferTitle: phrase('Tytuł przelewu', 'Payment reference'),
  signature: phrase('Podpis osoby upoważnionej', 'Authorised signature'),

  asOf: phrase('Stan na dzień', 'As of'),
  ours: phrase('Dobro nasze', 'In our favour'),
  yours: phrase('Dobro Wasze', 'In your favour'),
  balanceOurs: phrase('Saldo na nasze dobro', 'Balance in our favour'),
  balanceYours: phrase('Saldo na Wasze dobro', 'Balance in your favour'),
  balance: phrase('Saldo', 'Balance'),
  inFavourOf: phrase('na dobro', 'in favour of'),
  slip: phrase('Odcinek B: prosimy odesłać', 'Part B: please return'),
  agrees: phrase('Saldo zgodne', 'We agree'),
  differs: phrase('Saldo niezgodne, z powodu', 'We disagree, because'),
  placeAndDate: phrase('Miejscowość i data', 'Place and date'),
};

export const INTEREST_BASES: Readonly<Record<InterestKind, Phrase>> = {
  statutory: phrase(
    'Odsetki ustawowe za opóźnienie (art. 481 § 1 i 2 Kodeksu cywilnego).',
    'Statutory interest for delay (art. 481 § 1 and 2 of the Polish Civil Code).',
  ),
  commercial: phrase(
    'Odsetki ustawowe za opóźnienie w transakcjach handlowych (ustawa z 8 marca 2013 r. o przeciwdziałaniu nadmiernym opóźnieniom w transakcjach handlowych).',
    'Statutory interest for delay in commercial transactions (Polish Act of 8 March 2013 on counteracting excessive delays in commercial transactions).',
  ),
  healthcare: phrase(
    'Odsetki ustawowe za opóźnienie w transakcjach handlowych, według stopy dla publicznych podmiotów leczniczych (art. 4 pkt 3 lit. a i art. 8 ustawy z 8 marca 2013 r.).',
    'Statutory interest for delay in commercial transactions, at the rate for public healthcare bodies (art. 4 pt 3a and art. 8 of the Polish Act of 8 March 2013).',
  ),
  contractual: phrase(
    'Odsetki umowne za opóźnienie, nie wyższe niż maksymalne (art. 481 § 2¹ Kodeksu cywilnego).',
    'Contractual interest for delay, capped at the legal maximum (art. 481 § 2¹ of the Polish Civil Code).',
  ),
};

export const SENTENCES = {
  note: phrase(
    'Obciążamy Państwa odsetkami za opóźnienie w zapłacie poniższych należności.',
    'We charge you interest for the delay in paying the amounts below.',
  ),
  method: phrase(
    'Odsetki = zaległość × stopa roczna × liczba dni / 365.',
    'Interest = amount overdue × annual rate × days / 365.',
  ),
  compensation: phrase(
    'Rekompensata za koszty odzyskiwania należności wynika z art. 10 ust. 1 ustawy z 8 marca 2013 r. o przeciwdziałaniu nadmiernym opóźnieniom w transakcjach handlowych.',
    'The compensation for recovery costs is due under art. 10(1) of the Polish Act of 8 March 2013 on counteracting excessive delays in commercial transactions.',
  ),
  ifPaid: phrase(
    'Jeżeli należność została już zapłacona, prosimy uznać to pismo za nieaktualne.',
    'If you have already paid, please disregard this letter.',
  ),
  noItems: phrase(
    'Nasze księgi nie wykazują na ten dzień nierozliczonych pozycji.',
    'Our books show no open items on that day.',
  ),
};

export const REMINDER_OPENINGS: Readonly<Record<ReminderKind, (due: string) => Phrase>> = {
  'payment-reminder': (due) =>
    phrase(
      `Uprzejmie przypominamy, że minął termin płatności poniższych dokumentów. Prosimy o zapłatę do ${due}.`,
      `This is a friendly reminder that the documents below are past due. Please pay by ${due}.`,
    ),
  'payment-demand': (due) =>
    phrase(
      `Wzywamy do zapłaty poniższych zaległych należności w terminie do ${due}.`,
      `We demand payment of the overdue amounts below by ${due}.`,
    ),
  'final-demand': (due) =>
    phrase(
      `Ostatecznie, przed skierowaniem sprawy do sądu, wzywamy do zapłaty poniższych zaległych należności w nieprzekraczalnym terminie do ${due}.`,
      `For the last time before going to court, we demand payment of the overdue amounts below no later than ${due}.`,
    ),
};

export const REMINDER_WARNINGS: Readonly<Record<ReminderKind, Phrase | null>> = {
  'payment-reminder': null,
  'payment-demand': phrase(
    'Za każdy dzień opóźnienia, aż do dnia zapłaty, należą się odsetki.',
    'Interest is due for each day of delay, until the day of payment.',
  ),
  'final-demand': phrase(
    'Po bezskutecznym upływie terminu skierujemy sprawę do sądu bez dalszych wezwań, żądając także odsetek do dnia zapłaty oraz kosztów postępowania. To pismo jest próbą pozasądowego rozwiązania sporu (art. 187 § 1 pkt 3 Kodeksu postępowania cywilnego).',
    'If the deadline passes without payment, we will go to court without further notice, and will also claim interest up to the day of payment and the costs of proceedings. This letter is an attempt to settle the dispute out of court (art. 187 § 1 pt 3 of the Polish Code of Civil Procedure).',
  ),
};

export function confirmationOpening(asOf: string): Phrase {
  return phrase(
    `Prosimy o potwierdzenie, że poniższe salda wynikające z naszych ksiąg na dzień ${asOf} są zgodne z Państwa ewidencją, albo o wskazanie różnic.`,
    `Please confirm that the balances below, as our books show them on ${asOf}, agree with your records, or tell us the differences.`,
  );
}

export function slipOpening(number: string, asOf: string): Phrase {
  return phrase(
    `Odpowiedź na potwierdzenie salda ${number}, według stanu na dzień ${asOf}.`,
    `Reply to balance confirmation ${number}, as of ${asOf}.`,
  );
}
