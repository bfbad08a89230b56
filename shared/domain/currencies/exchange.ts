/**
 * A document in a foreign currency carries two rates, because the law picks their days apart: one
 * for VAT (VAT Act, art. 31a) and one for income tax and the ledger (PIT Act, art. 11a).
 * 300,00 EUR at 22% and a VAT rate of 4,10 is 1 230,00 zł and 270,60 zł of VAT.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import {
  HOME_CURRENCY,
  magnitude,
  roundToAmount,
  subtract,
  add,
  toDecimal,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { fromGross, fromNet, type PricingRule, type RateTotal } from '../vat/calculator';

export interface ExchangeRate {
  /** PLN for one unit of the currency. */
  readonly value: DecimalText;
  readonly date: CalendarDate | null;
  /** The NBP table that it comes from. Empty if it was typed. */
  readonly table: string;
}

export interface Exchange {
  readonly vat: ExchangeRate;
  readonly incomeTax: ExchangeRate;
}

/** An amount with no rate is already in PLN. */
export function toHome(
  amount: Amount,
  rate: Pick<ExchangeRate, 'value'> | null | undefined,
): Amount {
  return rate ? roundToAmount(toDecimal(amount).times(rate.value)) : amount;
}

/** A cent either way is rounding. More than that is a VAT amount that the issuer meant. */
function followsRate({ rate, net, vat }: RateTotal): boolean {
  return magnitude(subtract(fromNet(net, rate).vat, vat)) <= 1;
}

/** The amount that prices were given in is converted, and the VAT is worked out again in PLN. */
export function totalInHome(
  total: RateTotal,
  exchange: Exchange | null,
  basis: PricingRule['pricing'],
): RateTotal {
  if (!exchange) return total;
  const { rate } = total;
  const net = toHome(total.net, exchange.vat);
  if (!followsRate(total)) {
    const vat = toHome(total.vat, exchange.vat);
    return { rate, net, vat, gross: add(net, vat) };
  }
  return {
    rate,
    ...(basis === 'net' ? fromNet(net, rate) : fromGross(toHome(total.gross, exchange.vat), rate)),
  };
}

export const exchangeProblem = defineProblems({
  'exchange-rate-missing': (currency: Currency) =>
    phrase(`Wpisz kurs ${currency}.`, `Type the ${currency} exchange rate.`),
});

/** A document in PLN has no rates. Without one of its own, income tax takes the VAT rate. */
export function exchangeOf(
  currency: Currency,
  vat: ExchangeRate | null,
  incomeTax: ExchangeRate | null,
): Result<Exchange | null> {
  if (currency === HOME_CURRENCY) return accept(null);
  if (!vat)
    return refuse(exchangeProblem('exchange-rate-missing', currency), 'vatExchangeRate.value');
  return accept({ vat, incomeTax: incomeTax ?? vat });
}
