/**
 * An allocation joins equal amounts of one account, currency and counterparty. Anything else is a
 * clearing: a document gives each item a mirror, allocates the two at once, and posts what the
 * mirrors leave over. 1 000,00 EUR booked at 4,25 and cleared against 4 300,00 zł received leaves a
 * gain of 50,00 zł.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { negate, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { Clearing, Effects } from '../documents/base';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import { releaseFarmerVat, type FarmerFamily, type PaidItem } from '../purchases/farmer-vat';
import {
  afterAllocations,
  allocationOf,
  isOwedToFirm,
  postingOf,
  shareOf,
  untouched,
  type Allocation,
  type ItemBalance,
  type OpenItem,
} from './open-items';

/** So much of one item. */
export interface Part {
  readonly item: ItemBalance;
  /** The number of its document. */
  readonly number: string;
  /** In the item's own currency. */
  readonly amount: Amount;
  /** Only for an item that holds a farmer's VAT. */
  readonly family?: FarmerFamily | undefined;
}

export interface GapAccounts {
  readonly gain: AccountNumber;
  readonly loss: AccountNumber;
}

export const EXCHANGE_DIFFERENCE: GapAccounts = {
  gain: ACCOUNTS.exchangeGains,
  loss: ACCOUNTS.exchangeLosses,
};

export const WRITTEN_OFF: GapAccounts = {
  gain: ACCOUNTS.otherOperatingIncome,
  loss: ACCOUNTS.otherOperatingCosts,
};

export interface ClearingTerms {
  readonly date: CalendarDate;
  readonly gap: GapAccounts;
  /** Whether it counts as paying a farmer by bank, so that the VAT held is deducted. */
  readonly isTransfer: boolean;
  /** A payment keeps all its postings on its own side, so that they merge. */
  readonly side?: Posting['side'];
}

/** The settlements that one document makes, each seeing the ones before it. */
export interface Workings {
  now(item: ItemBalance): ItemBalance;
  /** By a plain allocation where that is enough, and else by a clearing. */
  join(first: Part, second: Part, terms: ClearingTerms): void;
  clear(parts: readonly Part[], terms: ClearingTerms): void;
  readonly allocations: readonly Allocation[];
  /** The document's own effects, with those of its clearings added. */
  effects(): Effects;
}

const NO_EFFECTS: Effects = { vatRows: [], postings: [], openItems: [] };

/** Positive for a gain. */
export function differenceIn({ postings }: Pick<Effects, 'postings'>, gap: GapAccounts): Amount {
  return sumOf(postings, ({ account, amount }) => {
    if (account === gap.gain) return amount;
    return account === gap.loss ? negate(amount) : ZERO;
  });
}

/** A correction lowers its own farmer's invoice without any VAT coming out. */
function releasesVat(first: Part, second: Part): boolean {
  const isOneFamily = first.family?.items.some(({ id }) => id === second.item.id) ?? false;
  return !isOneFamily && (first.item.heldVat ?? second.item.heldVat) !== undefined;
}

function mirrorOf({ item, amount }: Part, id: string, date: CalendarDate, index: number): OpenItem {
  const opposite = (value: Amount): Amount => (isOwedToFirm(item) ? negate(value) : value);
  const { counterpartyId, account, foreign } = item;
  return {
    id,
    counterpartyId,
    account,
    date,
    due: date,
    amount: opposite(shareOf(item, amount)),
    ...(foreign && { foreign: { ...foreign, amount: opposite(amount) } }),
    clears: { itemId: item.id, clearing: index },
  };
}

/** What cancels within one counterparty's account is not posted, so turnover is not inflated. */
function postMirrors(mirrors: readonly OpenItem[], { date, gap, side }: ClearingTerms): Posting[] {
  const groups = groupBy(
    mirrors,
    ({ counterpartyId, account, foreign }) => `${counterpartyId} ${account} ${foreign?.currency}`,
  );
  const netted = [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const amount = sumOf([first, ...rest], (mirror) => mirror.amount);
    const inCurrency = sumOf([first, ...rest], ({ foreign }) => foreign?.amount ?? ZERO);
    const foreign = first.foreign && { foreign: { ...first.foreign, amount: inCurrency } };
    return [postingOf({ ...first, amount, ...foreign }, side)];
  });
  const gain = sumOf(mirrors, ({ amount }) => amount);
  return [...netted, gain > 0 ? credit(date, gap.gain, gain) : debit(date, gap.loss, negate(gain))];
}

export function beginWorkings(documentId: Id, own: Effects = NO_EFFECTS): Workings {
  const balances = new Map<string, ItemBalance>();
  const allocations: Allocation[] = [];
  const clearings: Clearing[] = [];
  const items = [...own.openItems];
  const now = (item: ItemBalance): ItemBalance => balances.get(item.id) ?? item;
  const current = (part: Part): Part => ({ ...part, item: now(part.item) });

  function allocate(item: ItemBalance, other: ItemBalance, { amount }: Part): Allocation {
    const allocation = allocationOf(item, other, shareOf(item, amount), amount);
    allocations.push(allocation);
    for (const one of [item, other]) balances.set(one.id, afterAllocations(one, [allocation]));
    return allocation;
  }

  function familyNow(family: FarmerFamily): FarmerFamily {
    return {
      ...family,
      items: family.items.map(now),
      deducted: [...family.deducted, ...clearings.flatMap(({ vatRows }) => vatRows)],
      lost: [...family.lost, ...clearings.flatMap(({ lostVat = [] }) => lostVat)],
    };
  }

  function clear(parts: readonly Part[], terms: ClearingTerms): void {
    const families = parts.map(({ family }) => family && familyNow(family));
    const first = items.length;
    const paid = parts.map((given, index): PaidItem => {
      const part = current(given);
      const id = `${documentId}:${items.length + 1}`;
      const mirror = mirrorOf(part, id, terms.date, clearings.length);
      items.push(mirror);
      const allocation = allocate(part.item, untouched(mirror), part);
      return { ...part, allocation, family: families[index] };
    });
    const released = releaseFarmerVat(paid, terms.isTransfer);
    const postings = [...postMirrors(items.slice(first), terms), ...released.postings];
    clearings.push({ ...released, postings: mergePostings(postings) });
  }

  return {
    now,
    clear,
    allocations,
    join(given, other, terms) {
      const [first, second] = [current(given), current(other)];
      const isPlain =
        first.item.foreign?.currency === second.item.foreign?.currency &&
        shareOf(first.item, first.amount) === shareOf(second.item, second.amount) &&
        !releasesVat(first, second);
      if (isPlain) allocate(first.item, second.item, first);
      else clear([first, second], terms);
    },
    effects() {
      if (clearings.length === 0) return own;
      const all = [own, ...clearings];
      const lostVat = all.flatMap((one) => one.lostVat ?? []);
      return {
        vatRows: all.flatMap(({ vatRows }) => vatRows),
        ...(lostVat.length > 0 && { lostVat }),
        postings: mergePostings(all.flatMap(({ postings }) => postings)),
        openItems: items,
        clearings,
      };
    },
  };
}
