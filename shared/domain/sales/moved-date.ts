/**
 * A wrong date of sale puts a sale in the wrong period. Correcting it changes no amount: it moves
 * the VAT and the revenue that stand on the old dates to the new ones.
 */
import type { CalendarDate } from '#shared/core/dates';
import { negate } from '#shared/core/money';
import type { Effects } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import { postVat } from '../vat/register';
import type { SaleHistory, UnissuedCorrection } from './invoice';

export interface SaleDates {
  readonly vatDate: CalendarDate;
  readonly bookingDate: CalendarDate;
}

const REVENUE: readonly string[] = [ACCOUNTS.serviceSales, ACCOUNTS.goodsSales];

/** Where the sale itself now stands: on the invoice's dates, unless a correction has moved it. */
export function datesOfSale({ invoice, corrections }: SaleHistory): SaleDates {
  return corrections.findLast(({ saleDateBefore }) => saleDateBefore !== null) ?? invoice;
}

export function effectsOfMove(
  { vatDate, bookingDate }: UnissuedCorrection,
  history: SaleHistory,
): Effects {
  const old = datesOfSale(history);
  const effects = [history.invoice, ...history.corrections].map((sale) => sale.effects);
  const rows =
    vatDate === old.vatDate
      ? []
      : effects.flatMap(({ vatRows }) => vatRows).filter(({ date }) => date === old.vatDate);
  const revenue = effects
    .flatMap(({ postings }) => postings)
    .filter(
      ({ date, account }) =>
        date === old.bookingDate && date !== bookingDate && REVENUE.includes(account),
    );
  return {
    vatRows: rows.flatMap((row) => [
      { ...row, net: negate(row.net), vat: negate(row.vat) },
      { ...row, date: vatDate },
    ]),
    postings: mergePostings([
      ...rows.flatMap(({ vat }) => [
        ...postVat('sales', negate(vat), old.vatDate, old.vatDate),
        ...postVat('sales', vat, old.vatDate, vatDate),
      ]),
      ...revenue.flatMap(({ date, account, amount }) => [
        credit(date, account, negate(amount)),
        credit(date, ACCOUNTS.deferredIncome, amount),
        debit(bookingDate, ACCOUNTS.deferredIncome, amount),
        credit(bookingDate, account, amount),
      ]),
    ]),
    openItems: [],
  };
}
