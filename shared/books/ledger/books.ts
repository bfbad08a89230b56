/** Postings stay inside their document. The ledger keeps their turnover, and a card per account. */
import { groupBy } from '#shared/core/collections';
import { isWithin, type CalendarDate, type Period } from '#shared/core/dates';
import { subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { AccountNumber } from '#shared/domain/ledger/chart';
import type { Posting } from '#shared/domain/ledger/postings';
import { headingText, type Heading } from '../documents/heading';
import { putEntry, type Daybook, type Entry } from '../store/daybook';
import type { Reader } from '../store/table';
import { addToTotals, amountIn, readMonths, readTotals, type Sums } from '../store/totals';
import type { Transaction } from '../store/transaction';

export interface Turnover {
  readonly debit: Amount;
  readonly credit: Amount;
}

export interface CardEntry extends Entry, Heading, Turnover {
  /** The accounts on the other side. */
  readonly against: string;
}

export function accountCard(account: AccountNumber): Daybook<CardEntry> {
  return {
    name: `account ${account}`,
    indexed: false,
    sums: ({ debit, credit }) => ({ debit, credit }),
    searchText: (entry) => headingText(entry, entry.debit || entry.credit),
  };
}

export const TURNOVER = 'turnover';

export function readTurnover(reader: Reader, period: Period): Promise<Sums> {
  return readTotals(reader, TURNOVER, period);
}

/** The earliest day first. */
export async function readTurnoverByDay(
  reader: Reader,
  period: Period,
): Promise<[CalendarDate, Sums][]> {
  return (await readMonths(reader, TURNOVER, period))
    .flatMap(({ days }) => Object.entries(days))
    .filter(([day]) => isWithin(day, period))
    .sort(([left], [right]) => (left < right ? -1 : 1));
}

export function turnoverOf(sums: Sums, account: AccountNumber): Turnover {
  return { debit: amountIn(sums, `debit ${account}`), credit: amountIn(sums, `credit ${account}`) };
}

/** Debit positive. */
export function balanceOf(sums: Sums, account: AccountNumber): Amount {
  const { debit, credit } = turnoverOf(sums, account);
  return subtract(debit, credit);
}

function cardEntry(
  heading: Heading,
  own: readonly Posting[],
  day: readonly Posting[],
  date: string,
): CardEntry {
  const total = (side: Posting['side']): Amount =>
    sumOf(own, (posting) => (posting.side === side ? posting.amount : ZERO));
  const opposite = day.filter((posting) => own.every(({ side }) => side !== posting.side));
  const against = opposite.map((posting) => posting.account).join(', ');
  const { documentId, order, kind, number, partyId, party, taxId } = heading;
  // Spelled out, because these are the most numerous entries and a spread makes each one larger.
  return {
    id: documentId,
    date,
    debit: total('debit'),
    credit: total('credit'),
    against,
    documentId,
    order,
    kind,
    number,
    partyId,
    party,
    taxId,
  };
}

export async function postDocument(
  transaction: Transaction,
  heading: Heading,
  postings: readonly Posting[],
): Promise<void> {
  const work: Promise<void>[] = [];
  for (const [date, day] of groupBy(postings, (posting) => posting.date)) {
    const turnover: Record<string, number> = {};
    for (const [account, own] of groupBy(day, (posting) => posting.account)) {
      const entry = cardEntry(heading, own, day, date);
      turnover[`debit ${account}`] = entry.debit;
      turnover[`credit ${account}`] = entry.credit;
      work.push(putEntry(transaction, accountCard(account), entry));
    }
    work.push(addToTotals(transaction, TURNOVER, date, turnover));
  }
  await Promise.all(work);
}
