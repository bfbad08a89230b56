import { phrase, type Phrase } from '#shared/core/phrase';

/** The language of a counterparty's documents. A pair prints each caption in both. */
export const PRINT_LANGUAGES = [
  'pl',
  'en',
  'de',
  'fr',
  'es',
  'pl-en',
  'pl-de',
  'pl-fr',
  'pl-es',
] as const;
export type PrintLanguage = (typeof PRINT_LANGUAGES)[number];

export const PRINT_LANGUAGE_NAMES: Readonly<Record<PrintLanguage, Phrase>> = {
  pl: phrase('Polski', 'Polish'),
  en: phrase('Angielski', 'English'),
  de: phrase('Niemiecki', 'German'),
  fr: phrase('Francuski', 'French'),
  es: phrase('Hiszpański', 'Spanish'),
  'pl-en': phrase('Polski i angielski', 'Polish and English'),
  'pl-de': phrase('Polski i niemiecki', 'Polish and German'),
  'pl-fr': phrase('Polski i francuski', 'Polish and French'),
  'pl-es': phrase('Polski i hiszpański', 'Polish and Spanish'),
};
