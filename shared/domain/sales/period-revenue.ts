/**
 * A service billed by periods earns its revenue on the period's last day (PIT Act, art. 14 ust. 1e).
 * Billed in an earlier month, it is owed at once, and the revenue waits as deferred income.
 */
import { monthOf, type CalendarDate } from '#shared/core/dates';
import type { Effects } from '../documents/base';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import type { UnissuedSale } from './invoice';

export type RevenueDates = Pick<UnissuedSale, 'form' | 'periodStart' | 'saleDate' | 'bookingDate'>;

/** The day on which a document's revenue reaches the given account. */
export function earnedOn(sale: RevenueDates, account: AccountNumber): CalendarDate {
  const { form, periodStart, saleDate, bookingDate } = sale;
  // A discount's period only spans the invoices that it lowers.
  const isByPeriod = periodStart !== null && form !== 'discount';
  const waits =
    isByPeriod && account === ACCOUNTS.serviceSales && monthOf(bookingDate) < monthOf(saleDate);
  return waits ? saleDate : bookingDate;
}

export function withDeferredRevenue(effects: Effects, sale: RevenueDates): Effects {
  const earned = earnedOn(sale, ACCOUNTS.serviceSales);
  if (earned === sale.bookingDate) return effects;
  const postings = effects.postings.flatMap((posting) => {
    const { date, account, amount } = posting;
    if (account !== ACCOUNTS.serviceSales) return [posting];
    return [
      credit(date, ACCOUNTS.deferredIncome, amount),
      debit(earned, ACCOUNTS.deferredIncome, amount),
      credit(earned, account, amount),
    ];
  });
  return { ...effects, postings: mergePostings(postings) };
}
