import { z } from 'zod';
import { HOME_CURRENCY } from '#shared/core/money';
import { accept, refuse } from '#shared/core/result';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';
import * as fields from '../fields';

export const currency = fields.optional(
  (code) =>
    CURRENCIES.some((known) => known === code)
      ? accept(code)
      : refuse(fields.fieldProblem('choice-required')),
  HOME_CURRENCY,
);

/** Null while no rate is typed. */
export const exchangeRate = z
  .object({
    value: fields.optionalExchangeRate,
    date: fields.optionalDate,
    table: fields.optionalText(32),
  })
  .prefault({})
  .transform(({ value, date, table }): ExchangeRate | null =>
    value === null ? null : { value, date, table },
  );

export const exchangeFields = {
  currency,
  vatExchangeRate: exchangeRate,
  incomeTaxExchangeRate: exchangeRate,
};
