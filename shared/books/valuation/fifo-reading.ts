/** What FIFO needs from the books: each account's lots at its last document, and its payments since. */
import { addDays, earlierOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, negate } from '#shared/core/money';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { pairLegs, type Leg } from '#shared/domain/money/transit';
import { negateValued } from '#shared/domain/money/valued';
import {
  runFifo,
  type FifoContent,
  type FifoDifferences,
  type Flow,
  type Lot,
  type Purse,
} from '#shared/domain/valuation/fifo';
import { documents } from '../documents/documents';
import { paymentList, valuationList, type DocumentEntry } from '../documents/lists';
import { withHindsight } from '../money/hindsight';
import { isLeg, legOf, mayBeLeg } from '../money/legs';
import { citeEntry, readBusyDays, readCovering, readLatest } from '../money/periods';
import { readRecords } from '../records/records';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';

/** How far outside the period the other leg of a transfer is looked for. */
const MOST_DAYS_IN_TRANSIT = 45;

async function readFifo(
  reader: Reader,
  entry: { readonly id: Id } | null | undefined,
): Promise<FifoDifferences | undefined> {
  const document = entry && (await reader.get(documents, entry.id))?.document;
  return document?.kind === 'fifo-differences' ? document : undefined;
}

interface Start {
  readonly accountId: Id;
  readonly previous: FifoDifferences | undefined;
  /** The first day that no document covers. */
  readonly from: CalendarDate;
}

async function readStart(reader: Reader, accountId: Id, to: CalendarDate): Promise<Start> {
  const previous = await readFifo(reader, await readLatest(reader, valuationList, accountId));
  if (previous) return { accountId, previous, from: addDays(previous.issueDate, 1) };
  const [first = to] = await readBusyDays(reader, paymentList, accountId);
  return { accountId, previous, from: earlierOf(first, to) };
}

function flowOf(entry: DocumentEntry, others: ReadonlyMap<Id, Leg>): Flow {
  const { amount, home, currency } = legOf(entry);
  const other = others.get(entry.id);
  const transfer = other?.currency === currency && {
    accountId: other.accountId,
    paymentId: other.id,
  };
  // The side in PLN fixes the worth of an exchange. With none, the currency that was sold does.
  const isPriced = other && !transfer && (other.currency === HOME_CURRENCY || amount > 0);
  const flow = { source: citeEntry(entry), amount, home };
  return { ...flow, ...(transfer && { transfer }), ...(isPriced && { worth: negate(other.home) }) };
}

/** A statement does not say which of a day's entries came first, so its plain receipts do. */
function inFifoOrder(flows: readonly Flow[]): Flow[] {
  const rank = ({ source, amount, transfer }: Flow): string =>
    source.issueDate + (amount > 0 && !transfer ? 'a' : 'b');
  return flows.toSorted(
    (left, right) => Number(rank(left) > rank(right)) - Number(rank(left) < rank(right)),
  );
}

function lotOfPayout({ source, ...payout }: Lot): Lot {
  return { source, ...negateValued(payout) };
}

async function readSentEarlier(
  reader: Reader,
  legs: readonly Leg[],
): Promise<Map<Id, readonly Lot[]>> {
  const sent = new Map<Id, readonly Lot[]>();
  for (const { id, accountId, date } of legs) {
    const covering = await readFifo(
      reader,
      await readCovering(reader, valuationList, accountId, date),
    );
    const line = covering?.lines.find(({ source }) => source.id === id);
    // Valued before its other leg was known, it has realised its difference and keeps no lots.
    if (line) sent.set(id, line.isTransfer ? line.lots : [lotOfPayout(line)]);
  }
  return sent;
}

export interface FifoDraft extends FifoContent, Omit<Start, 'accountId'> {
  /** Own transfers of the period that have no other leg, and so count as ordinary payments. */
  readonly loneLegs: number;
}

type Held = Pick<MoneyAccount, 'id' | 'currency'>;

export async function draftFifo(
  reader: Reader,
  account: Held,
  to: CalendarDate,
): Promise<FifoDraft> {
  return draftFrom(reader, account, await readStart(reader, account.id, to), to);
}

/** What a standing document would come to if it were made now. */
export async function redraftFifo(reader: Reader, record: FifoDifferences): Promise<FifoContent> {
  const { account, currency, from, issueDate: to } = record;
  const own = { accountId: account.id, previous: await readFifo(reader, record.previous), from };
  return draftFrom(reader, { id: account.id, currency }, own, to);
}

async function draftFrom(
  reader: Reader,
  account: Held,
  own: Start,
  to: CalendarDate,
): Promise<FifoDraft> {
  const readSince = async (from: CalendarDate): Promise<DocumentEntry[]> => {
    const payments = await readEntries(reader, paymentList, {
      from: addDays(from, -MOST_DAYS_IN_TRANSIT),
      to: addDays(to, MOST_DAYS_IN_TRANSIT),
      test: (entry) =>
        mayBeLeg(entry) || (!entry.voided && entry.foreign?.currency === account.currency),
    });
    return (await withHindsight(reader, payments)).flat();
  };
  let entries = await readSince(own.from);
  const ownLegs = entries.filter(
    (entry) =>
      isLeg(entry) &&
      entry.moneyAccountId === account.id &&
      entry.date >= own.from &&
      entry.date <= to,
  );
  const starts = [own];
  // Money that came from another own account has to be traced through that account's history.
  if (ownLegs.some(({ gross }) => gross > 0)) {
    for (const { id, currency } of await readRecords(reader, 'moneyAccount')) {
      if (id !== account.id && currency === account.currency)
        starts.push(await readStart(reader, id, to));
    }
    const earliest = starts.reduce((date, { from }) => earlierOf(date, from), own.from);
    if (earliest < own.from) entries = await readSince(earliest);
  }
  const legs = entries.filter(isLeg).map(legOf);
  const others = pairLegs(legs);
  const purses = starts.map(({ accountId, previous, from }): [Id, Purse] => {
    const flows = entries
      .filter(
        ({ moneyAccountId, date }) =>
          moneyAccountId === accountId && date >= from && (accountId !== account.id || date <= to),
      )
      .map((entry) => flowOf(entry, others));
    return [accountId, { opening: previous?.closing ?? [], flows: inFifoOrder(flows) }];
  });
  const sent = legs.filter(({ amount, currency }) => amount < 0 && currency === account.currency);
  return {
    ...runFifo(account.id, new Map(purses), await readSentEarlier(reader, sent)),
    previous: own.previous,
    from: own.from,
    loneLegs: ownLegs.filter(({ id }) => !others.has(id)).length,
  };
}
