/**
 * A posting puts an amount in PLN on one side of one account. A reduction keeps its side and has
 * a negative amount (red storno), so that corrections do not inflate turnover.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { negate, sumOf, ZERO, type Amount, type Currency } from '#shared/core/money';
import type { AccountNumber } from './chart';

export interface Posting {
  readonly date: CalendarDate;
  readonly account: AccountNumber;
  readonly side: 'debit' | 'credit';
  readonly amount: Amount;
  /** The same in another currency, on an account that keeps one. Its sign follows the same rule. */
  readonly foreign?: { readonly currency: Currency; readonly amount: Amount };
}

export function debit(date: CalendarDate, account: AccountNumber, amount: Amount): Posting {
  return { date, account, side: 'debit', amount };
}

export function credit(date: CalendarDate, account: AccountNumber, amount: Amount): Posting {
  return { date, account, side: 'credit', amount };
}

/** Debit positive. */
export function signedAmount({ side, amount }: Pick<Posting, 'side' | 'amount'>): Amount {
  return side === 'debit' ? amount : negate(amount);
}

/** One posting for each date, account, side and currency, and none for nothing. */
export function mergePostings(postings: readonly Posting[]): Posting[] {
  const groups = groupBy(
    postings,
    ({ date, account, side, foreign }) => `${date} ${account} ${side} ${foreign?.currency ?? ''}`,
  );
  return [...groups.values()].flatMap((group) => {
    const amount = sumOf(group, (posting) => posting.amount);
    const [first] = group;
    if (!first?.foreign) return first && amount !== 0 ? [{ ...first, amount }] : [];
    const foreign = {
      ...first.foreign,
      amount: sumOf(group, (one) => one.foreign?.amount ?? ZERO),
    };
    return amount !== 0 || foreign.amount !== 0 ? [{ ...first, amount, foreign }] : [];
  });
}

/** Debits equal credits on every date, so a trial balance balances for any period. */
export function isBalanced(postings: readonly Posting[]): boolean {
  const days = groupBy(postings, (posting) => posting.date);
  return [...days.values()].every((day) => sumOf(day, signedAmount) === 0);
}
