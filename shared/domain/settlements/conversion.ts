/** Any currency meets any other through their two rates to PLN. */
import type { DecimalText } from '#shared/core/decimal';
import { HOME_CURRENCY, roundToAmount, toDecimal } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';

interface InCurrency {
  readonly foreign?: { readonly currency: Currency; readonly rate: DecimalText } | undefined;
}

export function currencyOfItem({ foreign }: InCurrency): Currency {
  return foreign?.currency ?? HOME_CURRENCY;
}

export function rateOfItem({ foreign }: InCurrency): DecimalText {
  return foreign?.rate ?? '1';
}

/** 100,00 EUR at 4,25 is 107,59 USD at 3,95. */
export function convert(amount: Amount, from: DecimalText, to: DecimalText): Amount {
  return roundToAmount(toDecimal(amount).times(from).div(to));
}
