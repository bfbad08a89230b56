/** The small pieces that prints of every kind are made of. */
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, type Amount, type Currency } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';
import type { Citation } from '#shared/domain/documents/base';
import type { DocumentPrint, PrintField, PrintSetting } from './model';
import { pageWords } from './page-number';
import type { Word, Wording } from './wording';
import { pl } from './words/pl';

/** Labelled values, without those that have nothing to say. */
export function fields(
  ...pairs: (readonly [label: string, value: string | false | null])[]
): PrintField[] {
  return pairs.flatMap(([label, value]) => (value ? [{ label, value }] : []));
}

function dated(text: string, date: CalendarDate, wording: Wording): string {
  return wording.translations.length > 1
    ? `${text} (${wording.date(date)})`
    : `${text} ${wording.word('dated')} ${wording.date(date)}`;
}

export function citations(cited: readonly Omit<Citation, 'id'>[], wording: Wording): string {
  return cited.map(({ number, issueDate }) => dated(number, issueDate, wording)).join(', ');
}

/** "1 EUR = 4,2500 PLN, tabela NBP 232/A/NBP/2026 z dnia 30.11.2026". */
export function exchangeText(
  { value, date, table }: ExchangeRate,
  currency: Currency,
  wording: Wording,
): string {
  const rate = `1 ${currency} = ${wording.decimal(value, 4)} ${HOME_CURRENCY}`;
  const text = table === '' ? rate : `${rate}, ${wording.word('rateTable')} ${table}`;
  return date === null ? text : dated(text, date, wording);
}

/** The figures in tables carry no unit, so any currency but the złoty is named in the heading. */
export function currencyField(currency: Currency, { word }: Wording): PrintField[] {
  return fields([word('currency'), currency !== HOME_CURRENCY && currency]);
}

export type GrandTotal = Pick<DocumentPrint, 'total' | 'totalInWords'>;

export function grandTotal(
  label: string,
  amount: Amount,
  currency: Currency,
  wording: Wording,
): GrandTotal {
  return {
    total: { label, value: wording.money(amount, currency) },
    totalInWords: { label: wording.word('inWords'), value: wording.inWords(amount, currency) },
  };
}

/** The VAT Act prescribes these titles (art. 116 ust. 2 and 5e), so they always stand in Polish. */
const STATUTORY_TITLES: readonly Word[] = ['farmerInvoice', 'farmerCorrection'];

function titlesOf(name: Word | Phrase, { say, translations }: Wording): string[] {
  if (typeof name !== 'string') return [say(name)];
  const shown = STATUTORY_TITLES.includes(name) ? [pl, ...translations] : translations;
  return [...new Set(shown.map(({ words }) => words[name]))];
}

/** A print with only its heading. A document without a number is a draft. */
export function blankPrint(
  name: Word | Phrase,
  number: string,
  { wording, demo, voided }: PrintSetting,
): DocumentPrint {
  const [title = '', translatedTitle = null] = titlesOf(name, wording);
  const marks = [number === '' && 'draft', voided && 'voided', demo && 'demo'] as const;
  return {
    language: wording.translations[0].code,
    pageWords: pageWords(wording),
    title,
    translatedTitle,
    number,
    mark: marks.flatMap((mark) => (mark ? [wording.word(mark)] : [])).join(' · ') || null,
    logo: null,
    dates: [],
    parties: [],
    particulars: [],
    tables: [],
    summary: null,
    subtotals: [],
    total: null,
    totalInWords: null,
    payment: [],
    qr: null,
    remarks: [],
    annex: null,
    footer: '',
  };
}
