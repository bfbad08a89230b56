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
import { earnedOn, type RevenueDates } from './period-revenue';

export interface SaleDates extends RevenueDates {
  readonly vatDate: CalendarDate;
}

const REVENUE: readonly string[] = [ACCOUNTS.serviceSales, ACCOUNTS.goodsSales];

/** Where the sale itself now stands: on the invoice's dates, unless a correction has moved it. */
export function datesOfSale({ invoice, corrections }: SaleHistory): SaleDates {
  return corrections.findLast(({ saleDateBefore }) => saleDateBefore !== null) ?? invoice;
}

export function effectsOfMove(correction: UnissuedCorrection, history: SaleHistory): Effects {
  const { vatDate } = correction;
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
        REVENUE.includes(account) &&
        date === earnedOn(old, account) &&
        date !== earnedOn(correction, account),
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
        debit(earnedOn(correction, account), ACCOUNTS.deferredIncome, amount),
        credit(earnedOn(correction, account), account, amount),
      ]),
    ]),
    openItems: [],
  };
}
