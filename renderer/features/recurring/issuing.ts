/** One invoice of a batch. Whatever stops it comes back as its result, and stops no other. */
import type { PendingInvoice } from '#shared/books/recurring/queries';
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { accept, attempt, refuseAll, unwrap, type Result } from '#shared/core/result';
import { exchangeProblem } from '#shared/domain/currencies/exchange';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { host } from '../../app/host';

/** Rates that the user has typed, by `rateKey`. One serves every invoice that needs it. */
export type TypedRates = Readonly<Record<string, string>>;

export function rateKey({ currency }: PendingInvoice, day: CalendarDate): string {
  return `${currency} ${day}`;
}

async function findRate(
  { companyId }: Connection,
  invoice: PendingInvoice,
  date: CalendarDate,
  typedRates: TypedRates,
): Promise<Result<{ value: string; date: string; table: string } | undefined>> {
  const { currency } = invoice;
  if (currency === HOME_CURRENCY) return accept(undefined);
  const value = typedRates[rateKey(invoice, date)]?.trim();
  if (value) return accept({ value, date, table: '' });
  const published = await attempt(() => host.exchangeRate(companyId, currency, date));
  if (published.ok) return published;
  const missing = exchangeProblem('exchange-rate-missing', currency);
  return refuseAll([...published.problems, { ...missing, field: 'vatExchangeRate.value' }]);
}

export function issueOne(
  books: Connection,
  invoice: PendingInvoice,
  typedRates: TypedRates,
  accepted: readonly string[],
): Promise<Result<Outcome>> {
  const { templateId, from, to, rateDays } = invoice;
  return attempt(async () => {
    const input = {
      templateId,
      from,
      to,
      vatExchangeRate: unwrap(await findRate(books, invoice, rateDays.vat, typedRates)),
      incomeTaxExchangeRate: unwrap(await findRate(books, invoice, rateDays.incomeTax, typedRates)),
    };
    return unwrap(await books.execute('issueRecurringInvoice', input, { accepted }));
  });
}
