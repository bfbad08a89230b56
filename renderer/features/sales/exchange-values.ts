/** A sale's currency and its two rates, as they stand in a form. */
import { parseDate, type CalendarDate } from '#shared/core/dates';
import { parseDecimal } from '#shared/core/decimal';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { problemIf, type Problem } from '#shared/core/result';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import {
  exchangeOf,
  exchangeProblem,
  type Exchange,
  type ExchangeRate,
} from '#shared/domain/currencies/exchange';
import { revenueDate } from '#shared/domain/sales/deliveries';
import type { InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import { vatExchangeEvent } from '#shared/domain/vat/tax-point';

type TypedRate = Record<keyof ExchangeRate, string>;

export interface ExchangeValues {
  currency: Currency;
  vatExchangeRate: TypedRate;
  incomeTaxExchangeRate: TypedRate;
}

/** Each rate is that of the last working day before its event. */
export interface RateEvents {
  readonly vat: CalendarDate;
  /** Null where the rate is not the user's to give. */
  readonly incomeTax: CalendarDate | null;
}

export function blankRate(): TypedRate {
  return { value: '', date: '', table: '' };
}

export function blankExchange(currency: Currency = HOME_CURRENCY): ExchangeValues {
  return { currency, vatExchangeRate: blankRate(), incomeTaxExchangeRate: blankRate() };
}

export function rateEventsOf(
  vatDate: CalendarDate,
  dates: Pick<InvoiceTerms, 'issueDate' | 'saleDate'>,
): RateEvents {
  return { vat: vatExchangeEvent(vatDate, dates.issueDate), incomeTax: revenueDate(dates) };
}

export function needsTwoRates({ vat, incomeTax }: RateEvents): boolean {
  return incomeTax !== null && lastWorkingDayBefore(vat) !== lastWorkingDayBefore(incomeTax);
}

export function readRate({ value, date, table }: TypedRate): ExchangeRate | null {
  const rate = parseDecimal(value);
  const isUsable = rate?.greaterThan(0) && rate.lessThan(1000);
  return rate && isUsable ? { value: rate.toFixed(), date: parseDate(date), table } : null;
}

/** Null in PLN, and while the rate cannot be read. */
export function readExchange(values: ExchangeValues): Exchange | null {
  const { currency, vatExchangeRate, incomeTaxExchangeRate } = values;
  const exchange = exchangeOf(currency, readRate(vatExchangeRate), readRate(incomeTaxExchangeRate));
  return exchange.ok ? exchange.value : null;
}

/** Left empty, it would become the VAT rate, which belongs to another day. */
export function checkSecondRate(values: ExchangeValues, events: RateEvents, path = ''): Problem[] {
  const { currency, vatExchangeRate, incomeTaxExchangeRate } = values;
  const isMissing =
    currency !== HOME_CURRENCY &&
    needsTwoRates(events) &&
    vatExchangeRate.value !== '' &&
    incomeTaxExchangeRate.value.trim() === '';
  return problemIf(isMissing, `${path}incomeTaxExchangeRate.value`, () =>
    exchangeProblem('exchange-rate-missing', currency),
  );
}
