/**
 * A set-off clears what the firm is owed against what it owes, across accounts and counterparties.
 * Its two sides must be equal: in their currency if they have only one, and else in PLN at the rates
 * that the parties agreed. The gap to the rates of the books is an exchange difference.
 */
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { HOME_CURRENCY, magnitude, negate, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { exchangeProblem, toHome } from '../currencies/exchange';
import { ACCOUNTS } from '../ledger/chart';
import type { Part } from './clearing';
import { currencyOfItem } from './conversion';
import { matchProblem } from './matching';
import { isOwedToFirm } from './open-items';

export type Rates = Readonly<Record<Currency, DecimalText>>;

const problem = defineProblems({
  'farmer-set-off': () =>
    phrase(
      'Fakturę VAT RR można skompensować tylko ze sprzedażą temu samemu rolnikowi. Inaczej przepada odliczenie VAT.',
      'A VAT RR invoice can be set off only against sales to the same farmer. Otherwise its VAT cannot be deducted.',
    ),
});

/** What the firm sold to a farmer counts as paid by bank (VAT Act, art. 116 ust. 8). */
export function checkFarmers(parts: readonly Part[]): Result<null> {
  const index = parts.findIndex(({ item }) => item.heldVat && !isOwedToFirm(item));
  const farmerId = parts[index]?.item.counterpartyId;
  const isAgainstSales = parts.every(
    ({ item }) =>
      item.counterpartyId === farmerId &&
      (!isOwedToFirm(item) || item.account === ACCOUNTS.customers),
  );
  return index < 0 || isAgainstSales
    ? accept(null)
    : refuse(problem('farmer-set-off'), `lines.${index}.amount`);
}

export interface AgreedValues {
  /** Those that were needed. */
  readonly rates: Rates;
  /** Each line in PLN, positive if owed to the firm. They add up to nothing. */
  readonly values: readonly Amount[];
}

/** No amount in a currency need give the wanted one in PLN, so half a cent's worth is forgiven. */
function toleranceOf(rate: DecimalText): number {
  return new Decimal(rate).div(2).ceil().toNumber();
}

/** Null if all the lines are in one currency, which needs no rates. */
export function agreeSides(parts: readonly Part[], given: Rates): Result<AgreedValues | null> {
  const signed = ({ item, amount }: Part): Amount => (isOwedToFirm(item) ? amount : negate(amount));
  const currencies = [...new Set(parts.map(({ item }) => currencyOfItem(item)))];
  if (currencies.length === 1) {
    const gap = magnitude(sumOf(parts, signed));
    return gap === 0
      ? accept(null)
      : refuse(matchProblem('sides-differ', gap, currencies[0] ?? HOME_CURRENCY));
  }
  const rates: Record<Currency, DecimalText> = {};
  for (const currency of currencies.filter((one) => one !== HOME_CURRENCY)) {
    const rate = given[currency];
    if (!rate)
      return refuse(exchangeProblem('exchange-rate-missing', currency), `rates.${currency}`);
    rates[currency] = rate;
  }
  const lineRates = parts.map(({ item }) => rates[currencyOfItem(item)]);
  const values = parts.map((part, index) =>
    toHome(signed(part), { value: lineRates[index] ?? '1' }),
  );
  const gap = sumOf(values, (value) => value);
  const tolerance = lineRates.reduce((sum, rate) => sum + (rate ? toleranceOf(rate) : 0), 0);
  if (magnitude(gap) > tolerance)
    return refuse(matchProblem('sides-differ', magnitude(gap), HOME_CURRENCY));
  const last = lineRates.findLastIndex((rate) => rate !== undefined);
  return accept({
    rates,
    values: values.map((value, index) => subtract(value, index === last ? gap : ZERO)),
  });
}
