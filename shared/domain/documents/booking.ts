/**
 * What a sale or a purchase is worth to the books, in PLN and without dates. A correction's
 * booking is the one after it less the one before, so a correction to zero leaves nothing behind.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, negate, subtract, sumOf, type Amount, type Currency } from '#shared/core/money';
import type { Exchange } from '../currencies/exchange';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { mergePostings, signedAmount, type Posting } from '../ledger/postings';
import { openItemsOf } from '../settlements/open-items';
import { negateTotals, sumTotals, type Totals } from '../vat/calculator';
import { postVat, type VatRow } from '../vat/register';
import type { Effects } from './base';

export type UndatedPosting = Omit<Posting, 'date'>;
export type UndatedVatRow = Omit<VatRow, 'date'>;

export interface Booking {
  readonly vatRows: readonly UndatedVatRow[];
  /** All but the VAT of the rows, and the debt. */
  readonly postings: readonly UndatedPosting[];
  /** On the side where such a debt usually stands. `foreign` is in the document's currency. */
  readonly debt: Omit<UndatedPosting, 'foreign'> & { readonly foreign: Amount };
  /** How the document counts in lists. */
  readonly totals: Totals;
}

function vatDebit({ register, vat }: UndatedVatRow): Amount {
  return register === 'sales' ? negate(vat) : vat;
}

/**
 * VAT is converted at one rate and everything else at another, so a document in a currency does
 * not balance by itself. The gap goes to an account of its own.
 */
export function balanced(booking: Booking): Booking {
  const gap = negate(
    add(sumOf([...booking.postings, booking.debt], signedAmount), sumOf(booking.vatRows, vatDebit)),
  );
  if (gap === 0) return booking;
  const account = ACCOUNTS.conversionDifferences;
  const posting: UndatedPosting =
    gap > 0
      ? { account, side: 'debit', amount: gap }
      : { account, side: 'credit', amount: negate(gap) };
  return { ...booking, postings: [...booking.postings, posting] };
}

export function bookingDifference(before: Booking, after: Booking): Booking {
  const takenBack = before.vatRows.map((row) => ({
    ...row,
    net: negate(row.net),
    vat: negate(row.vat),
  }));
  const groups = groupBy(
    [...after.vatRows, ...takenBack],
    (row) => `${row.register} ${row.rate} ${row.mark ?? ''} ${row.fixedAsset ?? ''}`,
  );
  const vatRows = [...groups.values()].flatMap((rows) => {
    const [net, vat] = [sumOf(rows, (row) => row.net), sumOf(rows, (row) => row.vat)];
    return rows[0] && (net !== 0 || vat !== 0) ? [{ ...rows[0], net, vat }] : [];
  });
  return {
    vatRows,
    postings: [
      ...after.postings,
      ...before.postings.map((posting) => ({ ...posting, amount: negate(posting.amount) })),
    ],
    debt: {
      ...after.debt,
      amount: subtract(after.debt.amount, before.debt.amount),
      foreign: subtract(after.debt.foreign, before.debt.foreign),
    },
    totals: sumTotals([after.totals, negateTotals(before.totals)]),
  };
}

export interface BookingTerms {
  readonly bookingDate: CalendarDate;
  readonly vatDate: CalendarDate;
  /** On a self-assessed purchase, the day of its rows in the sales register. */
  readonly taxDueDate?: CalendarDate | null;
  readonly dueDate: CalendarDate;
  readonly currency: Currency;
  readonly exchange: Exchange | null;
}

export function debitTo(account: AccountNumber, amount: Amount): UndatedPosting {
  return { account, side: 'debit', amount };
}

export function creditTo(account: AccountNumber, amount: Amount): UndatedPosting {
  return { account, side: 'credit', amount };
}

export function effectsOfBooking(
  id: Id,
  booking: Booking,
  terms: BookingTerms,
  debtorId: Id,
): Effects {
  const { bookingDate: date, vatDate, dueDate: due, currency, exchange } = terms;
  const { account, side, amount, foreign } = booking.debt;
  const owed = (value: Amount): Amount => (side === 'debit' ? value : negate(value));
  const dayOf = ({ register }: UndatedVatRow): CalendarDate =>
    register === 'sales' ? (terms.taxDueDate ?? vatDate) : vatDate;
  const inHome = { date, account, side, amount };
  const debt =
    exchange && amount !== 0 ? { ...inHome, foreign: { currency, amount: foreign } } : inHome;
  const others = [
    ...booking.postings.map((posting) => ({ date, ...posting })),
    ...booking.vatRows.flatMap((row) => postVat(row.register, row.vat, date, dayOf(row))),
  ];
  return {
    vatRows: booking.vatRows.map((row) => ({ date: dayOf(row), ...row })),
    postings: mergePostings(side === 'debit' ? [debt, ...others] : [...others, debt]),
    openItems: openItemsOf(id, {
      counterpartyId: debtorId,
      account,
      date,
      due,
      amount: owed(amount),
      ...(exchange && {
        foreign: { currency, amount: owed(foreign), rate: exchange.incomeTax.value },
      }),
    }),
  };
}
