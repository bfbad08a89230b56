/** The words and figures of a print, in one language or in Polish beside another. */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { amountToText, HOME_CURRENCY, type Amount, type Currency } from '#shared/core/money';
import type { Language, Phrase } from '#shared/core/phrase';
import { countryName } from '#shared/domain/counterparties/countries';
import { en } from './words/en';
import { pl, type AnnotationName, type PrintWords } from './words/pl';
import type { Translation } from './words/translation';

export type Word = keyof PrintWords;

export interface Wording {
  readonly translations: readonly [Translation] | readonly [Translation, Translation];
  /** Two languages stand side by side. */
  readonly word: (name: Word) => string;
  /** Two languages stand one above the other, for a narrow place. */
  readonly caption: (name: Word) => string;
  readonly annotation: (name: AnnotationName) => string;
  /** For the firm's own records. */
  readonly say: (phrase: Phrase) => string;
  readonly decimal: (value: DecimalText, minimumPlaces?: number) => string;
  readonly amount: (amount: Amount) => string;
  readonly money: (amount: Amount, currency?: Currency) => string;
  /** 122,05 zł is "sto dwadzieścia dwa złote 05/100". Each language has a line. */
  readonly inWords: (amount: Amount, currency?: Currency) => string;
  readonly date: (date: CalendarDate) => string;
  readonly country: (code: string) => string;
  readonly unit: (typed: string) => string;
}

function inWords(amount: Amount, currency: Currency, { words, spell }: Translation): string {
  const fraction = Math.abs(amount) % 100;
  const whole = (Math.abs(amount) - fraction) / 100;
  const size = `${spell(whole, currency)} ${String(fraction).padStart(2, '0')}/100`;
  return amount < 0 ? `${words.minus} ${size}` : size;
}

function unitIn(typed: string, { units }: Translation): string {
  const key = typed.toLowerCase().replace(/\.$/, '');
  return (Object.hasOwn(units, key) && units[key]) || typed;
}

export function wordingOf(...translations: Wording['translations']): Wording {
  const [first, second] = translations;
  const each = (text: (translation: Translation) => string, separator = ' / '): string =>
    [...new Set(translations.map(text))].join(separator);
  const decimal = (value: DecimalText, minimumPlaces = 0): string => {
    const [whole = '0', fraction = ''] = value.split('.');
    // One of two readers could take 1,125 for a thousand and more. Nobody does so with 1,1250.
    const places = fraction.padEnd(second && fraction.length === 3 ? 4 : minimumPlaces, '0');
    const grouped = whole.replace(/\B(?=(\d{3})+$)/g, first.marks.group);
    return places ? grouped + first.marks.decimal + places : grouped;
  };
  const isPolish = first === pl && !second;
  return {
    translations,
    word: (name) => each(({ words }) => words[name]),
    caption: (name) => each(({ words }) => words[name], '\n'),
    annotation: (name) =>
      [...new Set([pl, ...translations].map(({ annotations }) => annotations[name]))].join(' / '),
    say: (phrase) => (first === pl ? phrase.pl : phrase.en),
    decimal,
    amount: (amount) => decimal(amountToText(amount)),
    money: (amount, currency = HOME_CURRENCY) =>
      `${decimal(amountToText(amount))}\u00a0${isPolish && currency === HOME_CURRENCY ? 'zł' : currency}`,
    inWords: (amount, currency = HOME_CURRENCY) =>
      each((translation) => inWords(amount, currency, translation), '\n'),
    date: second ? (date) => date : first.date,
    country: (country) => each(({ code }) => countryName(country, code)),
    unit: (typed) => each((translation) => unitIn(typed, translation)),
  };
}

/** The languages of the screen, which are always at hand. */
export const WORDINGS: Readonly<Record<Language, Wording>> = {
  pl: wordingOf(pl),
  en: wordingOf(en),
};
