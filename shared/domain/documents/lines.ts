import type { Id } from '#shared/core/ids';
import { formatMoney, MAXIMUM_AMOUNT, toDecimal } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import { exactLineValue, lineValue, type PriceTerms, type ValuedLine } from '../vat/calculator';
import { formatRate, type RateCode } from '../vat/rates';
import { Decimal } from '#shared/core/decimal';

export const MAXIMUM_LINES = 2000;

/** What the lines of sales and purchases have in common, as entered. */
export interface LineTerms extends PriceTerms {
  /** Null on a free-text line. */
  readonly itemId: Id | null;
  readonly name: string;
  readonly unit: string;
  readonly rate: RateCode;
}

export const lineProblem = defineProblems({
  'no-lines': () => phrase('Dodaj co najmniej jedną pozycję.', 'Add at least one line.'),
  'rate-not-in-force': (rate: RateCode) =>
    phrase(
      `Stawka ${formatRate(rate, 'pl')} nie obowiązuje w dniu sprzedaży. Wybierz inną albo dodaj ją w ustawieniach.`,
      `The rate ${formatRate(rate, 'en')} is not in force on the date of sale. Choose another, or add it in the settings.`,
    ),
  'document-too-large': () =>
    phrase(
      `Dokument nie może przekroczyć ${formatMoney(MAXIMUM_AMOUNT, 'pl')}. Sprawdź ilości i ceny.`,
      `A document cannot exceed ${formatMoney(MAXIMUM_AMOUNT, 'en')}. Check quantities and prices.`,
    ),
});

export function isTooLarge(lines: readonly PriceTerms[]): boolean {
  const size = lines.reduce((sum, line) => sum.plus(exactLineValue(line).abs()), new Decimal(0));
  return size.greaterThan(toDecimal(MAXIMUM_AMOUNT));
}

/** Gives each line its value, once the lines pass the checks that every invoice shares. */
export function valueLines<Line extends LineTerms>(
  lines: readonly Line[],
  allowedRates: readonly RateCode[],
): Result<(Line & ValuedLine)[]> {
  if (lines.length === 0) return refuse(lineProblem('no-lines'), 'lines');
  const wrongRates = lines.flatMap(({ rate }, index) =>
    allowedRates.includes(rate)
      ? []
      : [at(`lines.${index}.rate`, lineProblem('rate-not-in-force', rate))],
  );
  if (wrongRates.length > 0) return refuseAll(wrongRates);
  if (isTooLarge(lines)) return refuse(lineProblem('document-too-large'), 'lines');
  return accept(lines.map((line) => ({ ...line, value: lineValue(line) })));
}
