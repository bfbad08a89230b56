/**
 * "Abonament za {miesiąc} {rok}" becomes "Abonament za grudzień 2026". A placeholder speaks of the
 * billed period, and answers in the language of its own name.
 */
import { formatDate, type ClosedPeriod } from '#shared/core/dates';
import { LANGUAGES, phrase, type Language, type Phrase } from '#shared/core/phrase';
import { at, defineProblems, type Problem } from '#shared/core/result';
import { fold } from '#shared/core/text';
import { formatPeriod } from './schedule';

interface Placeholder {
  readonly name: Phrase;
  readonly value: (period: ClosedPeriod, language: Language) => string;
}

export const PLACEHOLDERS: readonly Placeholder[] = [
  { name: phrase('okres', 'period'), value: formatPeriod },
  {
    name: phrase('miesiąc', 'month'),
    value: ({ from }, language) =>
      new Date(from).toLocaleDateString(language, { month: 'long', timeZone: 'UTC' }),
  },
  {
    name: phrase('kwartał', 'quarter'),
    value: ({ from }) => String(Math.ceil(Number(from.slice(5, 7)) / 3)),
  },
  { name: phrase('rok', 'year'), value: ({ from }) => from.slice(0, 4) },
  { name: phrase('od', 'from'), value: ({ from }) => formatDate(from) },
  { name: phrase('do', 'to'), value: ({ to }) => formatDate(to) },
];

const BRACED = /\{[^{}]*\}/g;

const VALUES = new Map<string, (period: ClosedPeriod) => string>(
  PLACEHOLDERS.flatMap(({ name, value }) =>
    LANGUAGES.map((language) => [
      `{${fold(name[language])}}`,
      (period: ClosedPeriod) => value(period, language),
    ]),
  ),
);

export function fillPlaceholders(text: string, period: ClosedPeriod): string {
  return text.replace(BRACED, (braced) => VALUES.get(fold(braced))?.(period) ?? braced);
}

const known = (language: Language): string =>
  PLACEHOLDERS.map(({ name }) => `{${name[language]}}`).join(', ');

const problem = defineProblems({
  'unknown-placeholder': (braced: string) =>
    phrase(
      `Nie ma znacznika ${braced}. Użyj: ${known('pl')}.`,
      `There is no placeholder ${braced}. Use: ${known('en')}.`,
    ),
});

/** A misspelt placeholder would otherwise be printed on every invoice. */
export function checkPlaceholders(text: string, field: string): Problem[] {
  const unknown = text.match(BRACED)?.find((braced) => !VALUES.has(fold(braced)));
  return unknown ? [at(field, problem('unknown-placeholder', unknown))] : [];
}
