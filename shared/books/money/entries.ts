/** How reports, advance settlements and valuations stand in their lists. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { sumOf, ZERO, type Amount, type Currency } from '#shared/core/money';
import type { Turnover } from '#shared/domain/money/cash-report';
import type { Payment } from '#shared/domain/money/payment';
import type { MoneyRecord } from '#shared/domain/money/records';
import { adjustmentOf } from '#shared/domain/valuation/fifo';
import { differenceOf } from '#shared/domain/valuation/revaluation';
import type { Totals } from '#shared/domain/vat/calculator';
import type { DocumentEntry } from '../documents/lists';

/** What only the entries of this area have. */
export interface MoneyDetails {
  readonly otherAccount?: string | undefined;
  readonly person?: string;
  readonly otherLegId?: Id;
  /** The two payments that an exchange joins. */
  readonly legIds?: readonly Id[];
  /** The part of FIFO differences that is a gain or a loss. */
  readonly realised?: Amount;
  /** The first day of the period that ends on the entry's date. */
  readonly since?: CalendarDate;
  readonly turnover?: Turnover & { readonly currency: Currency };
  readonly advance?: { readonly currency: Currency; readonly given: Amount; readonly rest: Amount };
}

export function paymentDetails({ otherAccount, otherLeg, ...payment }: Payment): MoneyDetails {
  const person = payment.party ? '' : (payment.person ?? payment.bankEntry?.counterparty);
  return {
    ...(otherAccount && { otherAccount }),
    ...(person && { person }),
    ...(otherLeg && { otherLegId: otherLeg.id }),
  };
}

/** A valuation's `gross` is its difference. */
export function recordDetails(record: MoneyRecord): Totals & Partial<DocumentEntry> {
  const { currency } = record;
  const none = { net: ZERO, vat: ZERO, gross: ZERO };
  switch (record.kind) {
    case 'cash-report':
    case 'bank-report': {
      const turnover = { ...record.turnover, currency };
      return { ...none, moneyAccountId: record.account.id, since: record.from, turnover };
    }
    case 'advance-settlement': {
      const given = sumOf(record.advances, ({ amount }) => amount);
      return { ...none, note: record.note, advance: { currency, given, rest: record.rest } };
    }
    case 'fifo-differences':
      return {
        ...none,
        gross: adjustmentOf(record),
        realised: sumOf(record.lines, ({ realised }) => realised),
        foreign: { currency, gross: ZERO },
        moneyAccountId: record.account.id,
        since: record.from,
      };
    case 'currency-exchange': {
      const cited = record.legs.map(({ document }) => document);
      return {
        ...none,
        legIds: cited.map(({ id }) => id),
        note: cited.map(({ number }) => number).join(', '),
      };
    }
    case 'revaluation':
      return { ...none, gross: sumOf(record.lines, differenceOf) };
  }
}
