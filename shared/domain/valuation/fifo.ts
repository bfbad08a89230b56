/**
 * Exchange differences on the firm's own funds, first in, first out (PIT Act, art. 24c ust. 2
 * pkt 3, ust. 3 pkt 3 and ust. 8; CIT Act, art. 15a). Each receipt is a lot, and a payout uses up
 * the oldest. With 200,00 EUR in at 4,23 and 120,00 EUR out at 4,20, the loss is 3,60 zł, and the
 * 80,00 EUR left are worth 338,40 zł.
 *
 * A transfer to another own account in the same currency realises nothing: its lots go with it.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, magnitude, negate, roundToAmount, smaller, subtract } from '#shared/core/money';
import { sumOf, toDecimal, ZERO, type Amount } from '#shared/core/money';
import type { Citation, DocumentBase } from '../documents/base';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import type { AccountCopy } from '../money/money-account';
import { addValued, negateValued, sumValued, type Valued } from '../money/valued';

/** What is left of one receipt. On an overdrawn account it is negative, and left of a payout. */
export interface Lot extends Valued {
  readonly source: Citation;
}

/** A payment, positive coming in, at the value that it was booked at. */
export interface Flow extends Lot {
  /** The other leg, if this is a transfer between own accounts in the same currency. */
  readonly transfer?: { readonly accountId: Id; readonly paymentId: Id };
  /** What an exchange really cost or fetched. */
  readonly worth?: Amount;
}

export interface FifoLine extends Lot {
  readonly isTransfer: boolean;
  /** The lots that it used up or, on a transfer, that went with it. */
  readonly lots: readonly Lot[];
  /** Positive for a gain. */
  readonly realised: Amount;
  /** What brings a transfer from its booked value to the cost of its lots, or an exchange to its worth. */
  readonly carried: Amount;
}

export interface FifoContent {
  readonly opening: readonly Lot[];
  /** Plain receipts only add a lot, and have no line. */
  readonly lines: readonly FifoLine[];
  readonly closing: readonly Lot[];
}

/** It is dated on the last day that it covers. */
export interface FifoDifferences extends DocumentBase, FifoContent {
  readonly kind: 'fifo-differences';
  readonly party: null;
  readonly account: AccountCopy;
  readonly from: CalendarDate;
  readonly previous: Citation | null;
}

function split(lot: Lot, size: Amount): [part: Lot, rest: Lot] {
  const part = {
    amount: lot.amount > 0 ? size : negate(size),
    home: roundToAmount(toDecimal(lot.home).times(size).div(magnitude(lot.amount))),
  };
  return [
    { ...lot, ...part },
    { ...lot, ...addValued(lot, negateValued(part)) },
  ];
}

/** Sets money against the oldest lots of the other sign. What finds none becomes a lot itself. */
function meet(
  stock: Lot[],
  { source, amount, home }: Lot,
): { used: Lot[]; gain: Amount; rest: Lot } {
  const used: Lot[] = [];
  let rest: Lot = { source, amount, home };
  for (let [lot] = stock; lot && lot.amount * rest.amount < 0; [lot] = stock) {
    const size = smaller(magnitude(lot.amount), magnitude(rest.amount));
    const [part, left] = split(lot, size);
    stock.splice(0, 1, ...(left.amount === 0 ? [] : [left]));
    used.push(part);
    [, rest] = split(rest, size);
  }
  if (rest.amount !== 0) stock.push(rest);
  return { used, rest, gain: subtract(subtract(rest.home, home), sumValued(used).home) };
}

export interface Purse {
  readonly opening: readonly Lot[];
  /** In the order of their days. */
  readonly flows: readonly Flow[];
}

/**
 * Works out one account. Other accounts are followed only as far as they send it money.
 * `sentEarlier` has the lots of transfers that their own documents have already fixed, by payment.
 */
export function runFifo(
  accountId: Id,
  purses: ReadonlyMap<Id, Purse>,
  sentEarlier: ReadonlyMap<Id, readonly Lot[]> = new Map(),
): FifoContent {
  const sent = new Map(sentEarlier);
  const runs = new Map<Id, { stock: Lot[]; lines: FifoLine[]; next: number; isBusy: boolean }>();

  function lineOf(stock: Lot[], { transfer, worth, ...booked }: Flow): FifoLine {
    const flow = { ...booked, home: worth ?? booked.home };
    const line = { ...flow, isTransfer: transfer !== undefined, realised: ZERO, carried: ZERO };
    if (transfer && flow.amount > 0) {
      advance(transfer.accountId, () => sent.has(transfer.paymentId));
      const lots = sent.get(transfer.paymentId) ?? [flow];
      const realised = sumOf(lots, (lot) => meet(stock, lot).gain);
      return { ...line, lots, realised, carried: subtract(sumValued(lots).home, flow.home) };
    }
    const { used, gain, rest } = meet(stock, flow);
    if (!transfer)
      return { ...line, lots: used, realised: gain, carried: subtract(flow.home, booked.home) };
    const lots = rest.amount === 0 ? used : [...used, { ...rest, ...negateValued(rest) }];
    sent.set(flow.source.id, lots);
    return { ...line, lots, carried: gain };
  }

  function advance(id: Id, isDone: () => boolean): void {
    const { opening = [], flows = [] } = purses.get(id) ?? {};
    const run = runs.get(id) ?? { stock: [...opening], lines: [], next: 0, isBusy: false };
    runs.set(id, run);
    // Two accounts may each wait for the other, if money is booked as arriving before it left.
    if (run.isBusy) return;
    run.isBusy = true;
    for (let flow = flows[run.next]; flow && !isDone(); flow = flows[++run.next])
      run.lines.push(lineOf(run.stock, flow));
    run.isBusy = false;
  }

  advance(accountId, () => false);
  const { stock = [], lines = [] } = runs.get(accountId) ?? {};
  return {
    opening: purses.get(accountId)?.opening ?? [],
    lines: lines.filter(({ lots, carried }) => lots.length > 0 || carried !== 0),
    closing: stock,
  };
}

/** Both are above zero. Tax counts gains and losses apart. */
export function gainsAndLosses(differences: readonly Amount[]): { gains: Amount; losses: Amount } {
  return {
    gains: sumOf(differences, (difference) => (difference > 0 ? difference : ZERO)),
    losses: sumOf(differences, (difference) => (difference < 0 ? negate(difference) : ZERO)),
  };
}

/** By how much the account's worth in the books changes. */
export function adjustmentOf({ lines }: FifoContent): Amount {
  return sumOf(lines, ({ realised, carried }) => add(realised, carried));
}

export function postFifo(
  { lines }: FifoContent,
  account: AccountNumber,
  date: CalendarDate,
): Posting[] {
  const { gains, losses } = gainsAndLosses(lines.map(({ realised }) => realised));
  const carried = gainsAndLosses(lines.map((line) => line.carried));
  const move = (from: AccountNumber, to: AccountNumber, amount: Amount): Posting[] => [
    debit(date, to, amount),
    credit(date, from, amount),
  ];
  return mergePostings([
    ...move(ACCOUNTS.exchangeGains, account, gains),
    ...move(account, ACCOUNTS.exchangeLosses, losses),
    ...move(ACCOUNTS.cashInTransit, account, carried.gains),
    ...move(account, ACCOUNTS.cashInTransit, carried.losses),
  ]);
}
