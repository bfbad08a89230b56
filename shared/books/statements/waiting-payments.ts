import { compareExactly } from '#shared/core/text';
import type { Payment } from '#shared/domain/money/payment';
import type { Transfer } from '#shared/domain/statements/bill';
import { documents } from '../documents/documents';
import type { Reader } from '../store/table';
import { waitingPayments, type Waiting } from './waiting';

export interface WaitingPayment {
  readonly payment: Payment;
  /** For as much as is still to be explained. */
  readonly transfer: Transfer;
}

export function transferOf(payment: Payment, { amount }: Pick<Waiting, 'amount'>): Transfer {
  const { issueDate: date, currency, title, bankEntry: entry } = payment;
  return {
    date,
    amount,
    currency,
    title,
    counterparty: entry?.counterparty ?? payment.person ?? '',
    counterpartyAccount: entry?.counterpartyAccount ?? '',
    virtualAccount: entry?.virtualAccount ?? '',
    operation: entry?.operation ?? '',
  };
}

/** Oldest first. */
export async function readWaitingPayments(reader: Reader): Promise<WaitingPayment[]> {
  const waiting = await reader.all(waitingPayments);
  const stored = await reader.getMany(
    documents,
    waiting.map(({ id }) => id),
  );
  return waiting
    .flatMap((left, index) => {
      const payment = stored[index]?.document;
      const isPayment = payment?.kind === 'payment-in' || payment?.kind === 'payment-out';
      return isPayment ? [{ payment, transfer: transferOf(payment, left) }] : [];
    })
    .sort(
      (left, right) =>
        compareExactly(left.transfer.date, right.transfer.date) ||
        compareExactly(left.payment.id, right.payment.id),
    );
}
