/** The small pieces that prints of every kind are made of. */
import { formatDate } from '#shared/core/dates';
import { formatMoney, type Amount, type Currency } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Citation } from '#shared/domain/documents/base';
import { amountInWords } from './amount-in-words';
import type { DocumentPrint, PrintField, PrintOptions } from './model';
import { WORDS } from './words/words';

/** Labelled values, without those that have nothing to say. */
export function fields(
  ...pairs: (readonly [label: string, value: string | false])[]
): PrintField[] {
  return pairs.flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

export function citations(cited: readonly Citation[], language: Language): string {
  return cited
    .map(({ number, issueDate }) => WORDS[language].citation(number, formatDate(issueDate)))
    .join(', ');
}

export function grandTotal(
  label: string,
  amount: Amount,
  currency: Currency,
  language: Language,
): Pick<DocumentPrint, 'total' | 'totalInWords'> {
  return {
    total: { label, value: formatMoney(amount, language, currency) },
    totalInWords: {
      label: WORDS[language].inWords,
      value: amountInWords(amount, language, currency),
    },
  };
}

/** A print with only its heading. A document without a number is a draft. */
export function blankPrint(title: string, number: string, options: PrintOptions): DocumentPrint {
  const { language, demo, voided } = options;
  const { marks } = WORDS[language];
  const shown = [number === '' && marks.draft, voided && marks.voided, demo && marks.demo];
  return {
    language,
    title,
    number,
    mark: shown.filter(Boolean).join(' · ') || null,
    logo: null,
    dates: [],
    parties: [],
    particulars: [],
    tables: [],
    summary: null,
    total: null,
    totalInWords: null,
    payment: [],
    qr: null,
    remarks: [],
    footer: '',
  };
}
