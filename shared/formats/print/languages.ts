/** Prints in any language. Those that the screen does not speak are loaded only when asked for. */
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import { isDebtLetter, letterLanguage } from '#shared/domain/debts/letters';
import { leavesTheFirm, type BookDocument } from '#shared/domain/documents/document';
import { printWorded } from './document';
import type { DocumentPrint, PrintOptions } from './model';
import { wordingOf, WORDINGS, type Wording } from './wording';
import { en } from './words/en';
import { pl } from './words/pl';
import type { Translation } from './words/translation';

const german = async (): Promise<Translation> => (await import('./words/de')).de;
const french = async (): Promise<Translation> => (await import('./words/fr')).fr;
const spanish = async (): Promise<Translation> => (await import('./words/es')).es;

const LOADERS: Readonly<Record<PrintLanguage, () => Wording | Promise<Wording>>> = {
  pl: () => WORDINGS.pl,
  en: () => WORDINGS.en,
  de: async () => wordingOf(await german()),
  fr: async () => wordingOf(await french()),
  es: async () => wordingOf(await spanish()),
  'pl-en': () => wordingOf(pl, en),
  'pl-de': async () => wordingOf(pl, await german()),
  'pl-fr': async () => wordingOf(pl, await french()),
  'pl-es': async () => wordingOf(pl, await spanish()),
};

/** A letter about a debt has fewer languages than an invoice. */
export function spokenOn(document: BookDocument | null, language: PrintLanguage): PrintLanguage {
  return document && isDebtLetter(document) ? letterLanguage(language) : language;
}

export async function loadWording(language: PrintLanguage): Promise<Wording> {
  return LOADERS[language]();
}

/** The firm's own records are in Polish, unless English is asked for. */
export async function printInLanguage(
  document: BookDocument,
  language: PrintLanguage,
  options: Omit<PrintOptions, 'language'>,
): Promise<DocumentPrint> {
  const spoken = leavesTheFirm(document) || language === 'en' ? language : 'pl';
  return printWorded(document, {
    ...options,
    wording: await loadWording(spokenOn(document, spoken)),
  });
}
