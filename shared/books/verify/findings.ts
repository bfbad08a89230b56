import { formatDate, formatMonth, type CalendarDate, type CalendarMonth } from '#shared/core/dates';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';

/** One fault often shows in many places, and the first few are enough to find it. */
const MOST_FINDINGS = 50;

/** The cause of whatever is amiss only because another desk's changes are still on their way. */
export const INCOMPLETE = 'incomplete';

export interface Findings {
  /** Reads as "subject: fault". It is no damage if one of its `causes` has been explained. */
  add(subject: Phrase, fault: Phrase, ...causes: string[]): void;
  list(): Phrase[];
}

export function createFindings(explained: ReadonlySet<string>): Findings {
  const kept: Phrase[] = [];
  let leftOut = 0;
  return {
    add(subject, fault, ...causes) {
      if (causes.some((cause) => explained.has(cause))) return;
      const finding = phraseBy((language) => `${subject[language]}: ${fault[language]}.`);
      if (kept.some(({ en }) => en === finding.en)) return;
      if (kept.length < MOST_FINDINGS) kept.push(finding);
      else leftOut++;
    },
    list() {
      if (leftOut === 0) return kept;
      return [...kept, phrase(`Dalsze niezgodności: ${leftOut}.`, `Further findings: ${leftOut}.`)];
    },
  };
}

export function documentName(number: string): Phrase {
  return phrase(`Dokument ${number}`, `Document ${number}`);
}

const BOOK_NAMES: Readonly<Record<string, Phrase>> = {
  sales: phrase('Lista sprzedaży', 'Sales list'),
  'other-sales': phrase('Lista pro form i not', 'List of pro formas and notes'),
  purchases: phrase('Lista zakupów', 'Purchase list'),
  'cash-reports': phrase('Lista raportów kasowych i bankowych', 'List of cash and bank reports'),
  'advance-settlements': phrase('Lista rozliczeń zaliczek', 'List of advance settlements'),
  valuations: phrase('Lista wycen', 'List of valuations'),
  payments: phrase('Lista płatności', 'Payment list'),
  'debt-letters': phrase('Lista pism', 'List of letters'),
  'settlement-documents': phrase('Lista dokumentów rozrachunków', 'List of settlement documents'),
  explanations: phrase('Lista wyjaśnień', 'List of explanations'),
  receipts: phrase('Lista paragonów', 'List of till receipts'),
  'daily-reports': phrase('Lista raportów dobowych', 'List of daily reports'),
  'till-returns': phrase('Ewidencja zwrotów i pomyłek', 'Register of returns and mistakes'),
  shifts: phrase('Lista zmian', 'List of shifts'),
  'e-invoices-waiting': phrase('E-faktury do zaksięgowania', 'E-invoices to book'),
  'e-invoices-aside': phrase('E-faktury odłożone', 'E-invoices set aside'),
  'e-invoices-booked': phrase('E-faktury zaksięgowane', 'Booked e-invoices'),
  voidings: phrase('Lista anulowań', 'List of voidings'),
  'vat-sales': phrase('Rejestr VAT sprzedaży', 'Sales VAT register'),
  'vat-purchases': phrase('Rejestr VAT zakupów', 'Purchase VAT register'),
  'open-items': phrase('Rozrachunki', 'Open items'),
  settlements: phrase('Historia rozliczeń', 'Settlement history'),
};

export function bookName(book: string): Phrase {
  const account = book.replace(/^account /, '');
  return BOOK_NAMES[book] ?? phrase(`Konto ${account}`, `Account ${account}`);
}

export function onDay(subject: Phrase, date: CalendarDate): Phrase {
  return phraseBy((language) => `${subject[language]}, ${formatDate(date)}`);
}

export function inMonth(subject: Phrase, month: CalendarMonth): Phrase {
  return phraseBy((language) => `${subject[language]}, ${formatMonth(month, language)}`);
}
