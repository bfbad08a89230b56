/**
 * At the end of a period, currency funds and debts are shown at NBP's average rate of that day
 * (Accounting Act, art. 30 ust. 1 pkt 1). The difference is unrealised: it is no income or cost for
 * tax. It goes to accounts of its own and is reversed the next day, so funds and open items keep
 * the values from which realised differences are worked out.
 */
import { addDays, type CalendarDate } from '#shared/core/dates';
import { magnitude, negate, subtract, type Amount, type Currency } from '#shared/core/money';
import { toHome, type ExchangeRate } from '../currencies/exchange';
import type { Citation, DocumentBase } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import type { AccountCopy } from '../money/money-account';
import type { Valued } from '../money/valued';

/** What the firm holds or is owed is positive, and what it owes negative. */
export type Holding = Valued & { readonly currency: Currency } & (
    | { readonly account: AccountCopy }
    | { readonly document: Citation; readonly party: string; readonly isPrepayment: boolean }
  );

export type RevaluedLine = Holding & {
  /** In PLN, at the day's rate. */
  readonly value: Amount;
};

export interface Revaluation extends DocumentBase {
  readonly kind: 'revaluation';
  readonly party: null;
  readonly rates: Readonly<Record<Currency, ExchangeRate>>;
  readonly withoutPrepayments: boolean;
  readonly lines: readonly RevaluedLine[];
}

export function isPrepayment(holding: Holding): boolean {
  return 'document' in holding && holding.isPrepayment;
}

/**
 * The Act makes no exception for prepayments. They will be settled in goods and not in money, so
 * many firms leave them at the rate of their payment, as IAS 21 does.
 */
export function toRevalue(holdings: readonly Holding[], withoutPrepayments: boolean): Holding[] {
  return holdings.filter((holding) => !(withoutPrepayments && isPrepayment(holding)));
}

export function revalue(holding: Holding, rate: Pick<ExchangeRate, 'value'>): RevaluedLine {
  return { ...holding, value: toHome(holding.amount, rate) };
}

/** Positive for a gain. */
export function differenceOf({ value, home }: RevaluedLine): Amount {
  return subtract(value, home);
}

function postLine(line: RevaluedLine, date: CalendarDate): Posting[] {
  const ofDebt = line.amount > 0 ? ACCOUNTS.receivablesValuation : ACCOUNTS.payablesValuation;
  const account = 'account' in line ? ACCOUNTS.fundsValuation : ofDebt;
  const size = magnitude(differenceOf(line));
  return differenceOf(line) > 0
    ? [debit(date, account, size), credit(date, ACCOUNTS.unrealisedGains, size)]
    : [debit(date, ACCOUNTS.unrealisedLosses, size), credit(date, account, size)];
}

export function postRevaluation(lines: readonly RevaluedLine[], date: CalendarDate): Posting[] {
  const postings = mergePostings(lines.flatMap((line) => postLine(line, date)));
  const reversed = postings.map((posting) => ({
    ...posting,
    date: addDays(date, 1),
    amount: negate(posting.amount),
  }));
  return [...postings, ...reversed];
}
