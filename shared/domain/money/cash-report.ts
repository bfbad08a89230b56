/**
 * A report closes a period of one till or bank account: opening + received − paid = closing, in
 * its currency and in PLN. Nothing on the account may then be added or voided up to its last day.
 * A mistaken one is reopened by voiding it, the latest first.
 */
import type { CalendarDate } from '#shared/core/dates';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Citation, DocumentBase } from '../documents/base';
import type { AccountNumber } from '../ledger/chart';
import type { AccountCopy } from './money-account';
import type { PaymentPurpose } from './payment';
import { addValued, negateValued, sumValued, type Valued } from './valued';

/** Its amounts are positive coming in. */
export interface ReportLine extends Valued {
  readonly document: Citation;
  /** Null on exchange differences, which move no money and change only its worth. */
  readonly purpose: PaymentPurpose | null;
  readonly otherAccount: AccountNumber | null;
  readonly party: string;
  readonly title: string;
}

export interface Turnover {
  readonly opening: Valued;
  readonly received: Valued;
  readonly paid: Valued;
  readonly closing: Valued;
}

export const TURNOVER_NAMES: Readonly<Record<keyof Turnover, Phrase>> = {
  opening: phrase('Stan początkowy', 'Opening balance'),
  received: phrase('Przychód', 'Received'),
  paid: phrase('Rozchód', 'Paid'),
  closing: phrase('Stan końcowy', 'Closing balance'),
};

export interface ReportContent {
  readonly turnover: Turnover;
  /** The entries of the opening balance, on the report that holds them. They are not turnover. */
  readonly openedBy: readonly Citation[];
  readonly lines: readonly ReportLine[];
}

/** It is dated on the last day that it covers. */
export interface CashReport extends DocumentBase, ReportContent {
  readonly kind: 'cash-report' | 'bank-report';
  readonly party: null;
  readonly account: AccountCopy;
  readonly from: CalendarDate;
  readonly previous: Citation | null;
}

export function comesIn({ amount, home }: Valued): boolean {
  return (amount || home) > 0;
}

/** `before` is null if the account has no earlier entry. */
export function reportContentOf(before: Valued | null, all: readonly ReportLine[]): ReportContent {
  const isOpening = ({ purpose }: ReportLine): boolean => !before && purpose === 'opening-balance';
  const opening = before ?? sumValued(all.filter(isOpening));
  const lines = all.filter((line) => !isOpening(line));
  const received = sumValued(lines.filter(comesIn));
  const paid = negateValued(sumValued(lines.filter((line) => !comesIn(line))));
  return {
    turnover: { opening, received, paid, closing: addValued(opening, sumValued(lines)) },
    openedBy: all.filter(isOpening).map(({ document }) => document),
    lines,
  };
}
