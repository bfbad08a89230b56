import type { CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { negate, type Amount, type Currency } from '#shared/core/money';
import { ACCOUNTS, type AccountNumber } from '#shared/domain/ledger/chart';
import { headingText, type Heading } from '../documents/heading';
import type { Daybook, Entry } from '../store/daybook';
import type { Sums } from '../store/totals';

/** Its date is the due date, so "overdue" is simply a period. */
export interface OpenItemEntry extends Entry, Heading {
  /** The `id` too, unless the row is one of the item's instalments. */
  readonly itemId: string;
  /** Its amounts and due date are then the instalment's own. Positions count from 1. */
  readonly instalment?: { readonly position: number; readonly count: number };
  readonly issueDate: CalendarDate;
  readonly ksefNumber?: string;
  readonly account: AccountNumber;
  readonly amount: Amount;
  readonly open: Amount;
  /** The same two amounts in the item's own currency, if that is not PLN. */
  readonly foreign?: {
    readonly currency: Currency;
    readonly amount: Amount;
    readonly open: Amount;
    /** The rate at which it was booked. */
    readonly rate: DecimalText;
  };
}

/** The account of other settlements holds both sides, so there the item itself tells. */
export function sideOf({
  account,
  amount,
}: Pick<OpenItemEntry, 'account' | 'amount'>): 'receivable' | 'payable' {
  if (account === ACCOUNTS.otherSettlements) return amount > 0 ? 'receivable' : 'payable';
  return account === ACCOUNTS.customers ? 'receivable' : 'payable';
}

/** A debt runs the usual way for its side. An overpayment or a refund runs the other way. */
export function isDebt(entry: OpenItemEntry): boolean {
  return entry.open > 0 === (sideOf(entry) === 'receivable');
}

function sumsOfSide(entry: OpenItemEntry): Sums {
  const { amount, open } = entry;
  const debts = isDebt(entry) ? 1 : 0;
  if (sideOf(entry) === 'receivable') {
    return {
      amount,
      open,
      receivable: open,
      'receivable debts': debts * open,
      'receivable count': debts,
    };
  }
  const payable = negate(open);
  return { amount, open, payable, 'payable debts': debts * payable, 'payable count': debts };
}

/** Every item with something open now, or each of its unpaid instalments. */
export const openItemBook: Daybook<OpenItemEntry> = {
  name: 'open-items',
  indexed: true,
  sums(entry): Sums {
    const sums = sumsOfSide(entry);
    if (entry.account !== ACCOUNTS.otherSettlements) return sums;
    return { ...sums, [`other ${sideOf(entry)}`]: entry.open };
  },
  searchText: (entry) => headingText(entry, entry.amount),
  // A new plan may put another instalment on the same day.
  changesSearch: (before, after) => before.amount !== after.amount,
};

/**
 * Each document that has allocations, on the day of its last one. What was open on a past day is
 * among what is open now and what this book lists after that day.
 */
export const settlementBook: Daybook<Entry> = {
  name: 'settlements',
  indexed: false,
  sums: () => ({}),
  searchText: () => '',
};
