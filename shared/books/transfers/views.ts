/** A batch as it stands now: which of its orders are withdrawn, booked or still to be made. */
import { addDays } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { OrderKind, TransferOrder, Withdrawal } from '#shared/domain/transfers/batch';
import type { Label } from '#shared/formats/report/model';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { withdrawalOf, type StoredBatch } from './books';
import { readAwaited } from './claims';

export type OrderState = 'awaited' | 'settled' | 'withdrawn';

export const STATE_LABELS: Readonly<Record<OrderState, Label>> = {
  awaited: { ...phrase('Czeka na wyciąg', 'Awaits statement'), code: 'awaited', tone: 'attention' },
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
  return state === 'awaited';
}

const DUTY_PURPOSES: Readonly<Partial<Record<OrderKind, readonly (PaymentPurpose | undefined)[]>>> =
  {
    tax: ['vat', 'income-tax'],
    zus: ['social-insurance'],
  };
/** Shorter than a month, so that the next month's equal contribution is not taken for this one's. */
const MOST_DAYS_LATE = 14;

/** A tax or ZUS transfer settles no open item, so its payment is known by purpose and amount. */
async function unpaidDuties(reader: Reader, stored: StoredBatch): Promise<string[]> {
  const { id, issueDate, moneyAccountId, orders } = stored.batch;
  const unpaid: string[] = [];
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
    else unpaid.push(`${id} ${index + 1}`);
  }
  return unpaid;
}

export async function viewBatches(
  reader: Reader,
  batches: readonly StoredBatch[],
): Promise<BatchView[]> {
  const claims = batches.flatMap(({ batch }) => batch.orders).flatMap((order) => order.claims);
  const waiting = await readAwaited(
    reader,
    claims.map(({ itemId }) => documentIdOf(itemId)),
  );
  const duties = await Promise.all(batches.map((stored) => unpaidDuties(reader, stored)));
  const awaited = new Set([
    ...waiting.map(({ batchId, position }) => `${batchId} ${position}`),
    ...duties.flat(),
  ]);
  return batches.map((stored) => {
    const orders = stored.batch.orders.map((order, index): OrderView => {
      const position = index + 1;
      const withdrawal = withdrawalOf(stored, position) ?? null;
      const live = awaited.has(`${stored.batch.id} ${position}`) ? 'awaited' : 'settled';
      return { ...order, position, withdrawal, state: withdrawal ? 'withdrawn' : live };
    });
    const states = ['awaited', 'settled'] as const;
    const state = states.find((one) => orders.some((order) => order.state === one)) ?? 'withdrawn';
    return { ...stored, orders, state };
  });
}
