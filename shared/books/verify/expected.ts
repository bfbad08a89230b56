/** What every list, register, card and running total should hold, worked out from the documents. */
import { negate } from '#shared/core/money';
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { isDebtLetter } from '#shared/domain/debts/letters';
import { publicNumber, standInOf, type BookDocument } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { soleHolder } from '#shared/domain/settlements/open-items';
import { isSettlementDocument } from '#shared/domain/settlements/documents';
import { settlementDetails } from '../settlements/listing';
import { isMoneyRecord } from '#shared/domain/money/records';
import { isExplanation } from '#shared/domain/statements/explanation';
import type { Standing } from '../documents/standing';
import { listingOf } from './money';
import { openRowsOf } from './open-rows';
import { listedLetter } from './letters';
import { leftOpen } from './standing';
import { addTo, fingerprint, total, type Tally } from './tally';
import { toHome } from '#shared/domain/currencies/exchange';
import { ksefSums, listingOf as ksefListingOf } from '#shared/domain/ksef-outbox/course';
import { sumTotals } from '#shared/domain/vat/calculator';
import { entrySuffixOf, totalsOfRows } from '#shared/domain/vat/register';
import { isTillDocument } from '#shared/domain/till/documents';
import { tillListingOf } from './till';

export interface ExpectedDay {
  readonly sums: Tally;
  /** The sum of its entries' fingerprints. */
  entries: number;
}

/** By the book's name, a bar and the date. */
export type Expected = Map<string, ExpectedDay>;

/** Every field that a book's entries are compared by. Each book has only some of them. */
export interface ComparedEntry {
  readonly id: string;
  readonly date: CalendarDate;
  readonly partyId: string | null;
  readonly number?: string;
  readonly party?: string;
  readonly taxId?: string;
  readonly due?: CalendarDate | undefined;
  readonly voided?: boolean;
  readonly net?: number;
  readonly vat?: number;
  readonly gross?: number;
  readonly amount?: number;
  readonly open?: number;
  readonly foreign?: { readonly open?: number } | undefined;
  readonly debit?: number;
  readonly credit?: number;
  readonly rates?: readonly { rate: string; net: number; vat: number; gross: number }[];
}

export function fingerprintOf(entry: ComparedEntry): number {
  const { id, date, partyId, number = '', party = '', taxId = '', due = '' } = entry;
  const { net, vat, gross, amount, open, debit, credit, voided = false, rates = [] } = entry;
  const figures = [net, vat, gross, amount, open, entry.foreign?.open, debit, credit].map(
    (figure) => figure ?? 0,
  );
  const byRate = rates.map((one) => `${one.rate} ${one.net} ${one.vat} ${one.gross}`).sort();
  return fingerprint([id, date, partyId, number, party, taxId, due, voided, ...figures, ...byRate]);
}

type Amounts = Readonly<Record<string, number>>;
type Heading = Pick<ComparedEntry, 'id' | 'partyId' | 'number' | 'party' | 'taxId'>;

function expectSums(expected: Expected, key: string, sums: Amounts): ExpectedDay {
  const day = expected.get(key) ?? { sums: new Map(), entries: 0 };
  expected.set(key, day);
  for (const name in sums) addTo(day.sums, name, sums[name] ?? 0);
  return day;
}

export function expectEntry(
  expected: Expected,
  book: string,
  entry: ComparedEntry,
  sums: Amounts,
): void {
  const day = expectSums(expected, `${book}|${entry.date}`, sums);
  addTo(day.sums, 'count', 1);
  day.entries += fingerprintOf(entry);
}

function nextDue(document: BookDocument & { dueDate: string }, standing: Standing): CalendarDate {
  const [item] = document.effects.openItems;
  const isSplit = item && (item.parts ?? standing.schedules);
  return (isSplit && openRowsOf(item, standing)[0]?.date) || document.dueDate;
}

function expectListed(
  expected: Expected,
  heading: Heading,
  document: BookDocument,
  standing: Standing,
): void {
  const { allocations, followers } = standing;
  const open = total(document.effects.openItems, (item) => leftOpen(item, allocations));
  const voided = followers.some(({ kind }) => kind === 'voiding');
  const entry = { ...heading, date: document.issueDate, open, voided };
  if (document.kind === 'voiding') {
    expectEntry(expected, 'voidings', entry, { open });
  } else if (isExplanation(document)) {
    const home = toHome(document.amount, document.exchangeRate);
    const gross = document.direction === 'in' ? home : negate(home);
    expectEntry(expected, 'explanations', { ...entry, gross }, {});
  } else if (isDebtLetter(document)) {
    const due = document.kind === 'interest-note' ? nextDue(document, standing) : undefined;
    expectEntry(expected, 'debt-letters', { ...entry, ...listedLetter(document), due }, {});
  } else if (isSettlementDocument(document)) {
    const due = document.kind === 'keyed-item' ? nextDue(document, standing) : undefined;
    const { gross } = settlementDetails(document);
    expectEntry(expected, 'settlement-documents', { ...entry, gross, due }, {});
  } else if (isTillDocument(document)) {
    const [list, amounts, sums] = tillListingOf(document);
    expectEntry(expected, list, { ...entry, ...amounts }, voided ? {} : sums);
  } else if (isMoneyRecord(document)) {
    const [list, gross, sums] = listingOf(document);
    expectEntry(expected, list, { ...entry, gross }, voided ? {} : sums);
  } else if ('moneyAccount' in document) {
    const { kind } = document;
    const amount = toHome(document.amount, document.exchangeRate);
    const gross = kind === 'payment-in' ? amount : negate(amount);
    const { id } = document.moneyAccount;
    const sums: Amounts = {
      [kind === 'payment-in' ? 'received' : 'paid']: amount,
      [`count ${id}`]: 1,
      [`amount ${id}`]: kind === 'payment-in' ? document.amount : negate(document.amount),
      [`home ${id}`]: gross,
      [`takings ${id}`]: document.purpose === 'cash-takings' ? gross : 0,
    };
    expectEntry(expected, 'payments', { ...entry, gross }, voided ? {} : sums);
  } else {
    const { restatedRows } = document.effects;
    const booked = 'booked' in document ? document.booked : sumTotals(document.totals);
    const amounts = restatedRows ? totalsOfRows(restatedRows) : booked;
    const isPurchase = 'supplierNumber' in document;
    const unsent = ksefSums(standing.ksef && ksefListingOf(standing.ksef));
    const sums = voided ? {} : { ...booked, open: isPurchase ? -open : open, ...unsent };
    const listed = {
      ...entry,
      ...amounts,
      due: 'dueDate' in document ? nextDue(document, standing) : undefined,
    };
    const sales = document.kind.startsWith('sales-') ? 'sales' : 'other-sales';
    expectEntry(expected, isPurchase ? 'purchases' : sales, listed, sums);
  }
}

function expectPosted(expected: Expected, heading: Heading, { effects }: BookDocument): void {
  for (const [date, day] of groupBy(effects.postings, (posting) => posting.date)) {
    for (const [account, own] of groupBy(day, (posting) => posting.account)) {
      const debit = total(own, ({ side, amount }) => (side === 'debit' ? amount : 0));
      const credit = total(own, ({ side, amount }) => (side === 'credit' ? amount : 0));
      const entry = { ...heading, date, debit, credit };
      expectEntry(expected, `account ${account}`, entry, { debit, credit });
      const turnover = { [`debit ${account}`]: debit, [`credit ${account}`]: credit };
      expectSums(expected, `turnover|${date}`, turnover);
    }
  }
}

function expectRegistered(expected: Expected, heading: Heading, { effects }: BookDocument): void {
  for (const [register, rows] of groupBy(
    effects.restatedRows ?? effects.vatRows,
    (row) => row.register,
  )) {
    for (const day of groupBy(rows, (row) => `${row.date} ${entrySuffixOf(row)}`).values()) {
      if (!day[0]) continue;
      const { date } = day[0];
      const id = heading.id + entrySuffixOf(day[0]);
      const book = `vat-${register}`;
      const rates = Array.from(
        groupBy(day, (row) => row.rate),
        ([rate, own]) => {
          const [net, vat] = [total(own, (row) => row.net), total(own, (row) => row.vat)];
          return { rate, net, vat, gross: net + vat };
        },
      );
      const number =
        [...new Set(day.flatMap(({ source }) => source ?? []))].join(', ') || heading.number;
      expectEntry(expected, book, { ...heading, id, number, date, rates }, {});
      for (const { rate, net, vat, gross } of effects.restatedRows ? [] : rates) {
        const ofRate = { [`net ${rate}`]: net, [`vat ${rate}`]: vat, [`rows ${rate}`]: 1 };
        expectSums(expected, `${book}|${date}`, { net, vat, gross, ...ofRate });
      }
    }
  }
}

function expectOpen(
  expected: Expected,
  heading: Heading,
  { effects }: BookDocument,
  standing: Standing,
): void {
  for (const item of effects.openItems) {
    const isOther = item.account === ACCOUNTS.otherSettlements;
    for (const row of openRowsOf(item, standing)) {
      const { amount, open } = row;
      const isReceivable = isOther ? amount > 0 : item.account === ACCOUNTS.customers;
      const side = isReceivable ? 'receivable' : 'payable';
      const owed = isReceivable ? open : -open;
      const isDebt = open > 0 === isReceivable;
      const debt = isDebt ? { [`${side} debts`]: owed, [`${side} count`]: 1 } : {};
      const other = isOther ? { [`other ${side}`]: open } : {};
      const sums = { amount, open, [side]: owed, ...debt, ...other };
      expectEntry(expected, 'open-items', { ...heading, ...row }, sums);
    }
  }
  const date = standing.allocations
    .map((allocation) => allocation.date)
    .sort()
    .at(-1);
  const partyId = soleHolder(effects.openItems);
  if (date) expectEntry(expected, 'settlements', { id: heading.id, date, partyId }, {});
}

export function expectDocument(
  expected: Expected,
  document: BookDocument,
  standing: Standing,
): void {
  const { id, party } = document;
  const heading = {
    id,
    number: publicNumber(document),
    partyId: party?.id ?? null,
    party: party?.name ?? '',
    taxId: party?.taxId ?? '',
  };
  expectListed(expected, heading, document, standing);
  expectPosted(expected, heading, document);
  expectRegistered(expected, heading, document);
  const standIn = standInOf(document);
  const debtor = standIn && { partyId: standIn.id, party: standIn.name, taxId: standIn.taxId };
  expectOpen(expected, { ...heading, ...debtor }, document, standing);
}
