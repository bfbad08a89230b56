/** A batch as it stands now: which of its orders are withdrawn, booked or still to be made. */
import { groupBy } from '#shared/core/collections';
import { addDays } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { sumOf } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { OrderKind, TransferOrder, Withdrawal } from '#shared/domain/transfers/batch';
import type { Label } from '#shared/formats/report/model';
import { survivorOf } from '../counterparties/merging';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { readRecord } from '../records/records';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { withdrawalOf, type StoredBatch } from './books';
import { readUnpaid, type AwaitedClaim } from './claims';

/** An `outdated` order is unpaid, but its debt or its payee's account has changed since. */
export type OrderState = 'awaited' | 'outdated' | 'settled' | 'withdrawn';

export const STATE_LABELS: Readonly<Record<OrderState, Label>> = {
  awaited: { ...phrase('Czeka na wyciąg', 'Awaits statement'), code: 'awaited', tone: 'attention' },
  outdated: { ...phrase('Nieaktualny', 'Out of date'), code: 'outdated', tone: 'bad' },
  settled: { ...phrase('Rozliczono', 'Settled'), code: 'settled', tone: 'good' },
  withdrawn: { ...phrase('Wycofano', 'Withdrawn'), code: 'withdrawn', tone: 'muted' },
};

export interface OrderView extends TransferOrder {
  readonly position: number;
  readonly state: OrderState;
  readonly withdrawal: Withdrawal | null;
}

export interface BatchView extends StoredBatch {
  readonly orders: readonly OrderView[];
  readonly state: OrderState;
}

export function isOutstanding({ state }: OrderView): boolean {
  return state === 'awaited' || state === 'outdated';
}

const DUTY_PURPOSES: Readonly<Partial<Record<OrderKind, readonly (PaymentPurpose | undefined)[]>>> =
  {
    tax: ['vat', 'income-tax'],
    zus: ['social-insurance'],
  };
/** Shorter than a month, so that the next month's equal contribution is not taken for this one's. */
const MOST_DAYS_LATE = 14;

/** A tax or ZUS transfer settles no open item, so its payment is known by purpose and amount. */
async function unpaidDuties(reader: Reader, stored: StoredBatch): Promise<number[]> {
  const { issueDate, moneyAccountId, orders } = stored.batch;
  const unpaid: number[] = [];
  const taken = new Set<Id>();
  for (const [index, { kind, date, amount }] of orders.entries()) {
    const purposes = DUTY_PURPOSES[kind];
    if (!purposes || withdrawalOf(stored, index + 1)) continue;
    const test = (entry: DocumentEntry): boolean =>
      entry.moneyAccountId === moneyAccountId &&
      entry.gross === 0 - amount &&
      purposes.includes(entry.purpose) &&
      !entry.voided &&
      !taken.has(entry.id);
    const [payment] = await readEntries(
      reader,
      paymentList,
      { from: issueDate, to: addDays(date, MOST_DAYS_LATE), test },
      1,
    );
    if (payment) taken.add(payment.id);
    else unpaid.push(index + 1);
  }
  return unpaid;
}

/** An order that is sent as it stands must be for just what is owed, and to the account on file. */
async function stateOf(
  reader: Reader,
  { amount, payee }: TransferOrder,
  unpaid: readonly AwaitedClaim[] = [],
): Promise<OrderState> {
  const [first] = unpaid;
  if (!first) return 'settled';
  const { payeeId } = first;
  const record =
    payeeId && (await readRecord(reader, 'counterparty', await survivorOf(reader, payeeId)));
  const isCurrent =
    sumOf(unpaid, ({ awaited }) => awaited) === amount && (!record || record.iban === payee.iban);
  return isCurrent ? 'awaited' : 'outdated';
}

export async function viewBatches(
  reader: Reader,
  batches: readonly StoredBatch[],
): Promise<BatchView[]> {
  const documentIds = batches
    .flatMap(({ batch }) => batch.orders)
    .flatMap(({ claims }) => claims.map(({ itemId }) => documentIdOf(itemId)));
  const unpaid = groupBy(
    await readUnpaid(reader, documentIds),
    ({ batchId, position }) => `${batchId} ${position}`,
  );
  const views: BatchView[] = [];
  for (const stored of batches) {
    const duties = await unpaidDuties(reader, stored);
    const orders: OrderView[] = [];
    for (const [index, order] of stored.batch.orders.entries()) {
      const position = index + 1;
      const withdrawal = withdrawalOf(stored, position) ?? null;
      const live = duties.includes(position)
        ? 'awaited'
        : await stateOf(reader, order, unpaid.get(`${stored.batch.id} ${position}`));
      orders.push({ ...order, position, withdrawal, state: withdrawal ? 'withdrawn' : live });
    }
    const states = ['outdated', 'awaited', 'settled'] as const;
    const state = states.find((one) => orders.some((order) => order.state === one)) ?? 'withdrawn';
    views.push({ ...stored, orders, state });
  }
  return views;
}
