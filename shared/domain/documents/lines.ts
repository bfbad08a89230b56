import type { Id } from '#shared/core/ids';
import { formatMoney, MAXIMUM_AMOUNT, toDecimal } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, problemIf, type Problem } from '#shared/core/result';
import type { Exchange } from '../currencies/exchange';
import { exactLineValue, type PriceTerms } from '../vat/calculator';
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

export function isTooLarge(
  lines: readonly PriceTerms[],
  exchange: Exchange | null = null,
): boolean {
  const size = lines.reduce((sum, line) => sum.plus(exactLineValue(line).abs()), new Decimal(0));
  const rate = Decimal.max(1, exchange?.vat.value ?? 1, exchange?.incomeTax.value ?? 1);
  return size.times(rate).greaterThan(toDecimal(MAXIMUM_AMOUNT));
}

/** The checks that come before any arithmetic. `list` is the name of the form's field. */
export function checkRates(
  lines: readonly { rate: RateCode }[],
  allowed: readonly RateCode[],
  list = 'lines',
): Problem[] {
  return lines.flatMap(({ rate }, index) =>
    problemIf(!allowed.includes(rate), `${list}.${index}.rate`, () =>
      lineProblem('rate-not-in-force', rate),
    ),
  );
}

/** The size is judged in PLN too, since that is what the books add up. */
export function checkLines(
  lines: readonly LineTerms[],
  allowed: readonly RateCode[],
  exchange: Exchange | null,
): Problem[] {
  if (lines.length === 0) return [at('lines', lineProblem('no-lines'))];
  return [
    ...checkRates(lines, allowed),
    ...problemIf(isTooLarge(lines, exchange), 'lines', () => lineProblem('document-too-large')),
  ];
}
