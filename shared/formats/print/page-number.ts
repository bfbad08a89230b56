import type { Wording } from './wording';

/** The words of "Strona 1 z 2". */
export interface PageWords {
  readonly page: string;
  readonly of: string;
}

export function pageWords({ word, translations }: Wording): PageWords {
  return { page: word('page'), of: translations.length > 1 ? '/' : word('pageOf') };
}

export function pageNumber(words: PageWords, page: number, pages: number): string {
  return `${words.page} ${page} ${words.of} ${pages}`;
}
