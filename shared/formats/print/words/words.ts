import type { Language } from '#shared/core/phrase';
import { en } from './en';
import { pl, type PrintWords } from './pl';

/** Every fixed word on a print. A new language is a file beside this one and an entry here. */
export const WORDS: Readonly<Record<Language, PrintWords>> = { pl, en };
