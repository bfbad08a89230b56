/**
 * What each payment has on account 247. It is worked out afresh from the standings of the payment
 * and of its explanations whenever one of them or a voiding arrives, so their order does not matter.
 */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { sumValued, negateValued, type Valued } from '#shared/domain/money/valued';
import type { BookDocument } from '#shared/domain/documents/document';
import { isExplanation } from '#shared/domain/statements/explanation';
import { isVoided, standings, type Standing } from '../documents/standing';
import { definePackedTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

/** Money in is positive. A payment with nothing left to explain has no row. */
export interface Waiting extends Valued {
  /** The payment's. */
  readonly id: Id;
}

export const waitingPayments = definePackedTable<Waiting>('waitingPayments', 200);

function partOf(standing: Standing): Valued[] {
  const { entry } = standing;
  if (!entry || isVoided(standing)) return [];
  const value = { amount: entry.foreign?.gross ?? entry.gross, home: entry.gross };
  if (entry.kind === 'explanation') return [negateValued(value)];
  return entry.kind === 'unmatching' || entry.purpose === 'unexplained' ? [value] : [];
}

async function workOutWaiting(reader: Reader, id: Id): Promise<Waiting | undefined> {
  const own = await reader.get(standings, id);
  const later = await reader.getMany(
    standings,
    (own?.followers ?? []).map((one) => one.id),
  );
  const left = sumValued([own, ...later].filter(isPresent).flatMap(partOf));
  return left.amount === 0 ? undefined : { id, ...left };
}

async function recount(transaction: Transaction, id: Id): Promise<void> {
  const paymentId = (await transaction.get(standings, id))?.entry?.paymentId ?? id;
  const waiting = await workOutWaiting(transaction, paymentId);
  await transaction.update(waitingPayments, paymentId, () => waiting);
}

export function noteWaiting(transaction: Transaction, document: BookDocument): void {
  const isUnexplained = 'purpose' in document && document.purpose === 'unexplained';
  if (!isUnexplained && !isExplanation(document) && document.kind !== 'voiding') return;
  const { id } = document.kind === 'voiding' ? document.voids : document;
  transaction.defer(`waiting ${id}`, () => recount(transaction, id));
}
