/** A batch as it stands now: which of its orders are withdrawn, booked or still to be made. */
import { phrase } from '#shared/core/phrase';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { TransferOrder, Withdrawal } from '#shared/domain/transfers/batch';
import type { Label } from '#shared/formats/report/model';
import type { Reader } from '../store/table';
import { withdrawalOf, type StoredBatch } from './books';
import { readAwaited } from './claims';

/** A tax or ZUS transfer settles no open item, so nothing tells when it has been made. */
export type OrderState = 'awaited' | 'ordered' | 'settled' | 'withdrawn';

export const STATE_LABELS: Readonly<Record<OrderState, Label>> = {
  awaited: { ...phrase('Czeka na wyciąg', 'Awaits statement'), code: 'awaited', tone: 'attention' },
  ordered: { ...phrase('Zlecono', 'Ordered'), code: 'ordered', tone: 'muted' },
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
  return state === 'awaited' || state === 'ordered';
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
  const awaited = new Set(waiting.map(({ batchId, position }) => `${batchId} ${position}`));
  return batches.map((stored) => {
    const orders = stored.batch.orders.map((order, index): OrderView => {
      const position = index + 1;
      const withdrawal = withdrawalOf(stored, position) ?? null;
      const done = order.claims.length > 0 ? 'settled' : 'ordered';
      const live = awaited.has(`${stored.batch.id} ${position}`) ? 'awaited' : done;
      return { ...order, position, withdrawal, state: withdrawal ? 'withdrawn' : live };
    });
    const states = ['awaited', 'settled', 'ordered'] as const;
    const state = states.find((one) => orders.some((order) => order.state === one)) ?? 'withdrawn';
    return { ...stored, orders, state };
  });
}
