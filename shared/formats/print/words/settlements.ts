import { phrase, type Phrase } from '#shared/core/phrase';

/** The words of set-offs, plans and other settlement documents, printed in Polish or English. */
export const SETTLEMENT_WORDS = {
  document: phrase('Dokument', 'Document'),
  documentAmount: phrase('Kwota dokumentu', 'Amount of the document'),
  debits: phrase('Należności i nasze wpłaty', 'Receivables and our payments'),
  credits: phrase('Zobowiązania i wpłaty kontrahenta', 'Payables and payments received'),
  owedTo: (firm: string): Phrase => phrase(`Należności firmy ${firm}`, `Owed to ${firm}`),
  owedBy: (firm: string): Phrase => phrase(`Zobowiązania firmy ${firm}`, `Owed by ${firm}`),
  'set-off': phrase('Potrącono', 'Set off'),
  'write-off': phrase('Spisano', 'Written off'),
  unsettling: phrase('Cofnięto', 'Reopened'),
  settled: phrase('Rozliczono', 'Settled'),
  inHome: phrase('W PLN', 'In PLN'),
  left: phrase('Pozostaje', 'Left'),
  sum: phrase('Razem', 'Total'),
  gain: phrase('Dodatnia różnica kursowa', 'Exchange gain'),
  loss: phrase('Ujemna różnica kursowa', 'Exchange loss'),
  undone: phrase('Rozliczenie z dokumentu', 'Settlement made by'),
  setOffTotal: phrase('Kwota kompensaty', 'Amount set off'),
  setOffClause: phrase(
    'Strony zgodnie potrącają wymienione wierzytelności do podanych kwot. Kwoty z kolumny „Pozostaje” są nadal do zapłaty. Prosimy o odesłanie podpisanego egzemplarza.',
    'The parties agree to set off the listed claims up to the amounts shown. The amounts under “Left” remain payable. Please sign and return one copy.',
  ),
  planTotal: phrase('Razem w ratach', 'Total in instalments'),
  debtor: phrase('Dłużnik', 'Debtor'),
  creditor: phrase('Wierzyciel', 'Creditor'),
  instalment: phrase('Rata', 'No.'),
  due: phrase('Termin płatności', 'Due date'),
  leftAfter: phrase('Zostanie do spłaty', 'Left after it'),
  account: phrase('Konto rozrachunku', 'Settlement account'),
  otherAccount: phrase('Konto przeciwstawne', 'Contra account'),
};
