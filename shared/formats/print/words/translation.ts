import type { CalendarDate } from '#shared/core/dates';
import type { Currency } from '#shared/core/money';
import type { AnnotationName, PrintWords } from './pl';

/** How one language writes a document that leaves the firm. */
export interface Translation {
  readonly code: 'pl' | 'en' | 'de' | 'fr' | 'es';
  readonly words: PrintWords;
  readonly annotations: Readonly<Record<AnnotationName, string>>;
  readonly marks: { readonly group: string; readonly decimal: string };
  readonly date: (date: CalendarDate) => string;
  /** By the Polish abbreviation without its dot. Any other unit prints as it was typed. */
  readonly units: Readonly<Record<string, string>>;
  /** A whole number of a currency, in words. A currency with no name here goes by its code. */
  readonly spell: (count: number, currency: Currency) => string;
}
