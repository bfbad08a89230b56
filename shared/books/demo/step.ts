/**
 * The demo's year is planned before it is booked, which is what lets it hold an exact number of
 * documents, pay the taxes that its trade leads to, and open with enough money.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { amountToText, hundredths } from '#shared/core/money';
import type { Result } from '#shared/core/result';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import type { Outcome } from '#shared/formats/journal/change';
import type { Execute } from '../batch';
import type { SampleCurrency } from './currencies';
import { rateOfPurse } from './purses';
import type { Partner, Purse, Scene } from './scene';

/** One command. Its sums are in hundredths, and positive when they are in the firm's favour. */
export interface Step {
  readonly date: CalendarDate;
  /** An invoice that is paid at issue makes two, and a change to a record none. */
  readonly documents: number;
  /** In the purse's currency. */
  readonly flow?: { readonly purse: Purse; readonly amount: number } | undefined;
  /** Where a transfer arrives. */
  readonly otherFlow?: Step['flow'];
  readonly trade?: { readonly net: number; readonly vat: number; readonly date: CalendarDate };
  run(execute: Execute): Promise<Result<Outcome>>;
  /** Known once it has run, for the later steps that refer to it. */
  outcome?: Outcome;
}

/** An invoice or a correction, of either side. */
export interface Bill extends Step {
  readonly partner: Partner;
  readonly purpose: 'customer' | 'supplier' | 'employee';
  /** In its currency. */
  readonly gross: number;
  readonly currency?: SampleCurrency | undefined;
  readonly due: CalendarDate;
  /** A supplier's own number. */
  readonly number?: string;
}

export function idOf({ outcome }: Step): Id {
  return outcome?.id ?? '';
}

export function amountText(amount: number): string {
  return amountToText(hundredths(amount));
}

interface Transfer {
  readonly date: CalendarDate;
  readonly amount: number;
  readonly purpose: PaymentPurpose;
  readonly title: string;
  readonly purse?: Purse;
}

/** A payment with no counterparty. */
export function transfer(scene: Scene, terms: Transfer): Step {
  const { date, amount, purpose, title, purse = 'bank' } = terms;
  return {
    date,
    documents: 1,
    flow: { purse, amount },
    run: (execute) =>
      execute('recordPayment', {
        direction: amount > 0 ? 'in' : 'out',
        purpose,
        moneyAccountId: scene.purses[purse],
        date,
        amount: amountText(Math.abs(amount)),
        exchangeRate: rateOfPurse(purse, date),
        title,
      }),
  };
}

/** Pays the bills by bank: in full, unless an amount is given. */
export function payment(
  scene: Scene,
  bills: readonly [Bill, ...Bill[]],
  date: CalendarDate,
  amount = bills.reduce((sum, bill) => sum + bill.gross, 0),
): Step {
  const [{ partner, purpose, currency }] = bills;
  const purse = currency ?? 'bank';
  const isRefund = amount > 0 !== (purpose === 'customer');
  return {
    date,
    documents: 1,
    flow: { purse, amount },
    run(execute) {
      const numbers = bills.map((bill) => bill.number ?? bill.outcome?.number).join(', ');
      return execute('recordPayment', {
        direction: amount > 0 ? 'in' : 'out',
        purpose,
        counterpartyId: partner.id,
        moneyAccountId: scene.purses[purse],
        date,
        amount: amountText(Math.abs(amount)),
        exchangeRate: rateOfPurse(purse, date),
        title: `${isRefund ? 'Zwrot do' : 'Zapłata za'} ${numbers}`,
        settles: bills.map((bill) => ({ itemId: `${idOf(bill)}:1` })),
      });
    },
  };
}

/** Takes back what the mistaken step added to the trade. */
export function voiding(mistake: Step, reason: string): Step {
  const { date, trade } = mistake;
  return {
    date,
    documents: 1,
    ...(trade && { trade: { ...trade, net: -trade.net, vat: -trade.vat } }),
    run: (execute) => execute('voidDocument', { documentId: idOf(mistake), reason }),
  };
}
