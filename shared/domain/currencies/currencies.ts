import { HOME_CURRENCY, type Currency } from '#shared/core/money';

/** The złoty, then the currencies of NBP's table A: the four usual ones, and the rest by code. */
export const CURRENCIES: readonly Currency[] = [
  HOME_CURRENCY,
  ...`EUR USD GBP CHF AUD BRL CAD CLP CNY CZK DKK HKD HUF IDR ILS INR
      ISK JPY KRW MXN MYR NOK NZD PHP RON SEK SGD THB TRY UAH XDR ZAR`.split(/\s+/),
];
