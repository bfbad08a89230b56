export const LANGUAGES = ['pl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * Words that leave the books ready to show, such as a refusal or a report's column title.
 * Carrying both languages lets the window, a print and the command line share one wording.
 */
export type Phrase = Readonly<Record<Language, string>>;

export function phrase(pl: string, en: string): Phrase {
  return { pl, en };
}

/** Builds a phrase from parts that themselves depend on the language. */
export function phraseBy(say: (language: Language) => string): Phrase {
  return { pl: say('pl'), en: say('en') };
}
