import { createInstance, type TFunction } from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';
import { formatAmount, formatMoney, type Amount } from '#shared/core/money';
import type { Language, Phrase } from '#shared/core/phrase';
import { translationsFor, type Translations } from '../locales';

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: Translations };
  }
}

export const i18n = createInstance();
void i18n.use(initReactI18next).init({
  lng: 'pl',
  initAsync: false,
  showSupportNotice: false,
  resources: {
    pl: { translation: translationsFor('pl') },
    en: { translation: translationsFor('en') },
  },
  // React escapes all text, and users' text must never be read as a reference to another key.
  interpolation: { escapeValue: false, skipOnVariables: true },
});

export function currentLanguage(): Language {
  return i18n.language === 'en' ? 'en' : 'pl';
}

export interface Words {
  readonly t: TFunction;
  readonly language: Language;
  readonly say: (phrase: Phrase) => string;
  readonly amount: (amount: Amount) => string;
  readonly money: (amount: Amount) => string;
}

/** Everything a component needs to speak the user's language. */
export function useWords(): Words {
  const { t } = useTranslation();
  const language = currentLanguage();
  return {
    t,
    language,
    say: (phrase) => phrase[language],
    amount: (amount) => formatAmount(amount, language),
    money: (amount) => formatMoney(amount, language),
  };
}
