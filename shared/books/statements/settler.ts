/** Turns bookings into what `settle` takes, keeping count of what one command has settled so far. */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { negate, smaller, subtract, ZERO } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { partyOf, type Party } from '#shared/domain/counterparties/counterparty';
import type { Effects } from '#shared/domain/documents/base';
import type { ItemToSettle } from '#shared/domain/money/settling';
import type { FarmerFamily } from '#shared/domain/purchases/farmer-vat';
import { afterAllocations, allocate, type Allocation } from '#shared/domain/settlements/open-items';
import type { Booking, Share } from '#shared/domain/statements/bill';
import { withFarmerFamily } from '../purchases/farmer-family';
import { recordTables } from '../records/records';
import { readBalances } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { importProblem } from './problems';

export interface Prepared {
  readonly party: Party | null;
  readonly items: readonly ItemToSettle[];
  /** The credits that the payer took off, set against the bills before the money is. */
  readonly offsets: readonly Allocation[];
}

export interface Settler {
  prepare(booking: Booking): Promise<Result<Prepared>>;
  note(effects: Effects, allocations: readonly Allocation[]): void;
}

/** A pro forma has no item. What is paid for it stays open, as a prepayment. */
const isItem = ({ id, documentId }: Share): boolean => id !== documentId;

export async function beginSettling(
  reader: Reader,
  bookings: readonly Booking[],
): Promise<Settler> {
  const shares = bookings.flatMap((booking) => booking.shares).filter(isItem);
  const partyIds = new Set(bookings.flatMap(({ party }) => party?.id ?? []));
  const [found, records] = await Promise.all([
    readBalances(reader, [...new Set(shares.map(({ documentId }) => documentId))]),
    reader.getMany(recordTables.counterparty, [...partyIds]),
  ]);
  const balances = new Map(found.map((item) => [item.id, item]));
  const parties = new Map<Id, Party>(
    records.filter(isPresent).map(({ value }) => [value.id, partyOf(value)]),
  );
  const released: Effects[] = [];

  function count(allocation: Allocation): void {
    for (const id of [allocation.debitItemId, allocation.creditItemId]) {
      const item = balances.get(id);
      if (item) balances.set(id, afterAllocations(item, [allocation]));
    }
  }

  function upToDate(family: FarmerFamily): FarmerFamily {
    return {
      ...family,
      items: family.items.map((item) => balances.get(item.id) ?? item),
      deducted: [...family.deducted, ...released.flatMap(({ vatRows }) => vatRows)],
      lost: [...family.lost, ...released.flatMap(({ lostVat = [] }) => lostVat)],
    };
  }

  /** Lowers the bills' amounts in place. */
  function offset(
    credit: Share,
    bills: { id: string; amount: Share['amount'] }[],
  ): Result<Allocation[]> {
    const allocations: Allocation[] = [];
    let left = negate(credit.amount);
    for (const bill of bills) {
      const amount = smaller(left, bill.amount);
      const [first, second] = [balances.get(credit.id), balances.get(bill.id)];
      if (amount === ZERO) continue;
      if (!first || !second) return refuse(importProblem('bill-settled'));
      const allocation = allocate(first, second, amount);
      if (!allocation.ok) return allocation;
      count(allocation.value);
      allocations.push(allocation.value);
      [left, bill.amount] = [subtract(left, amount), subtract(bill.amount, amount)];
    }
    return accept(allocations);
  }

  return {
    async prepare(booking) {
      const own = booking.shares.filter(isItem);
      const bills = own.filter(({ amount }) => amount > 0).map((share) => ({ ...share }));
      const offsets: Allocation[] = [];
      for (const credit of own.filter(({ amount }) => amount < 0)) {
        const allocations = offset(credit, bills);
        if (!allocations.ok) return allocations;
        offsets.push(...allocations.value);
      }
      const items: ItemToSettle[] = [];
      for (const { id, number, amount, itemAmount } of bills.filter((bill) => bill.amount > 0)) {
        const item = balances.get(id);
        if (!item) return refuse(importProblem('bill-settled'));
        const { family } = item.heldVat ? await withFarmerFamily(reader, { item, number }) : {};
        items.push({ item, number, amount, itemAmount, family: family && upToDate(family) });
      }
      return accept({ party: parties.get(booking.party?.id ?? '') ?? null, items, offsets });
    },
    note(effects, allocations) {
      allocations.forEach(count);
      if (effects.vatRows.length > 0 || effects.lostVat) released.push(effects);
    },
  };
}
