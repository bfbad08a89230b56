/**
 * The VAT of a farmer's invoice waits on its open item, and each payment lets out its share: into
 * the register if by transfer (VAT Act, art. 116 ust. 6), and into costs if in cash. Shares are
 * rounded, so whatever settles the last of an invoice and its corrections takes all that still waits.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import {
  add,
  magnitude,
  negate,
  roundToAmount,
  subtract,
  sumOf,
  toDecimal,
  type Amount,
} from '#shared/core/money';
import type { Effects } from '../documents/base';
import type { UndatedVatRow } from '../documents/booking';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import { afterAllocations, type Allocation, type ItemBalance } from '../settlements/open-items';
import type { VatRow } from '../vat/register';

/** VAT that waits no longer. Each row names its invoice or correction as its `source`. */
export interface ReleasedVat {
  readonly deducted: readonly VatRow[];
  readonly lost: readonly VatRow[];
}

/** A farmer's invoice and its corrections. The rows may be for other invoices too. */
export interface FarmerFamily extends ReleasedVat {
  readonly numbers: readonly string[];
  readonly items: readonly ItemBalance[];
}

/** One item that a payment settles, as it stood just before. */
export interface PaidItem {
  readonly item: ItemBalance;
  /** The number of its document. */
  readonly number: string;
  readonly allocation: Allocation;
  readonly family?: FarmerFamily | undefined;
}

const NOTHING: ReleasedVat = { deducted: [], lost: [] };

function join(first: ReleasedVat, second: ReleasedVat): ReleasedVat {
  return {
    deducted: [...first.deducted, ...second.deducted],
    lost: [...first.lost, ...second.lost],
  };
}

function ownRows({ numbers }: FarmerFamily, rows: readonly VatRow[]): VatRow[] {
  return rows.filter(({ source = '' }) => numbers.includes(source));
}

/** Rounded as a running total, so that the shares add up. */
function shareOfHeld({ item, allocation }: PaidItem): UndatedVatRow[] {
  const share = (held: Amount, open: Amount): Amount =>
    roundToAmount(toDecimal(held).times(open).div(magnitude(item.amount)));
  const [before, after] = [magnitude(item.open), subtract(magnitude(item.open), allocation.amount)];
  const released = (held: Amount): Amount => subtract(share(held, before), share(held, after));
  return (item.heldVat ?? []).map((row) => ({
    ...row,
    net: released(row.net),
    vat: released(row.vat),
  }));
}

function stillWaiting(family: FarmerFamily): UndatedVatRow[] {
  const rows = [
    ...family.items.flatMap(({ heldVat = [] }) => heldVat),
    ...ownRows(family, [...family.deducted, ...family.lost]).map((row) => ({
      ...row,
      net: negate(row.net),
      vat: negate(row.vat),
    })),
  ];
  return [...groupBy(rows, ({ rate, fixedAsset }) => `${rate} ${fixedAsset}`).values()].flatMap(
    (own) => {
      const [net, vat] = [sumOf(own, (row) => row.net), sumOf(own, (row) => row.vat)];
      return own[0] && (net !== 0 || vat !== 0) ? [{ ...own[0], net, vat }] : [];
    },
  );
}

function isSettled({ items }: FarmerFamily, allocations: readonly Allocation[]): boolean {
  return items.every((item) => afterAllocations(item, allocations).open === 0);
}

/** What comes back, whichever way, undoes the deduction as far as one stands, then the cost. */
function takeBack(rows: readonly VatRow[], family: FarmerFamily): ReleasedVat {
  const [deducted, lost]: [VatRow[], VatRow[]] = [[], []];
  for (const row of rows) {
    const own = [...ownRows(family, family.deducted), ...deducted];
    const [net, vat] = [sumOf(own, (one) => one.net), sumOf(own, (one) => one.vat)];
    if (vat <= 0) {
      lost.push(row);
    } else if (add(vat, row.vat) >= 0) {
      deducted.push(row);
    } else {
      deducted.push({ ...row, net: negate(net), vat: negate(vat) });
      lost.push({ ...row, net: add(row.net, net), vat: add(row.vat, vat) });
    }
  }
  return { deducted, lost };
}

function effectsOf({ deducted, lost }: ReleasedVat): Omit<Effects, 'openItems'> {
  return {
    vatRows: deducted,
    ...(lost.length > 0 && { lostVat: lost }),
    postings: mergePostings([
      ...deducted.map((row) => debit(row.date, ACCOUNTS.inputVat, row.vat)),
      ...lost.map((row) => debit(row.date, ACCOUNTS.otherCosts, row.vat)),
      ...[...deducted, ...lost].map((row) => credit(row.date, ACCOUNTS.deferredInputVat, row.vat)),
    ]),
  };
}

/** What one payment does to the VAT that its items hold. Items that hold none add nothing. */
export function releaseFarmerVat(
  paid: readonly PaidItem[],
  isTransfer: boolean,
): Omit<Effects, 'openItems'> {
  let released = NOTHING;
  for (const [index, one] of paid.entries()) {
    if (!one.item.heldVat) continue;
    const family = one.family && { ...one.family, ...join(one.family, released) };
    const soFar = paid.slice(0, index + 1).map(({ allocation }) => allocation);
    const rows = (family && isSettled(family, soFar) ? stillWaiting(family) : shareOfHeld(one)).map(
      (row) => ({ ...row, date: one.allocation.date, source: one.number }),
    );
    const paidOut = { ...NOTHING, [isTransfer ? 'deducted' : 'lost']: rows };
    released = join(released, family && one.item.amount > 0 ? takeBack(rows, family) : paidOut);
  }
  return effectsOf(released);
}

/** A correction that takes off all that was unpaid also squares what the payments let out. */
export function releaseOnOffset(
  family: FarmerFamily,
  offsets: readonly Allocation[],
  correction: { readonly number: string; readonly vatDate: CalendarDate },
): Omit<Effects, 'openItems'> {
  const rows = (isSettled(family, offsets) ? stillWaiting(family) : []).map((row) => ({
    ...row,
    date: correction.vatDate,
    source: correction.number,
  }));
  return effectsOf(takeBack(rows, family));
}
