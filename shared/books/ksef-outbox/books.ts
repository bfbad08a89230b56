/** An invoice's events are part of its standing. Its file is kept apart, so that no list reads it. */
import { yearOf } from '#shared/core/dates';
import { add, ZERO } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import { isSale, type BookDocument } from '#shared/domain/documents/document';
import type { ReliefUse } from '#shared/domain/ksef-outbox/duty';
import type { KsefFact } from '#shared/domain/ksef-outbox/events';
import type { NewChange } from '#shared/formats/journal/change';
import { changeStanding } from '../documents/standing';
import { definePackedTable, defineTable } from '../store/table';
import type { Transaction } from '../store/transaction';

/** Packed files, by their ids. */
export const ksefFiles = definePackedTable<string>('ksefFiles', 4);

export const ksefRelief = defineTable<ReliefUse>('ksefRelief', 1);
export const RELIEF_KEY = 'relief';
export const RELIEF_UNUSED: ReliefUse = { months: {}, isLost: false };

/** By year, the numbers that buyers or other programs gave the firm's sales. */
export const takenNumbers = defineTable<Readonly<Record<string, true>>>('takenNumbers', 4);

export function noteTakenNumber(
  transaction: Transaction,
  document: BookDocument,
): Promise<void> | undefined {
  if (!isSale(document) || document.buyerNumber === '') return undefined;
  return transaction.update(takenNumbers, String(yearOf(document.issueDate)), (current) =>
    Object.assign(
      transaction.own(current, (stored) => ({ ...stored })),
      { [`#${document.buyerNumber}`]: true as const },
    ),
  );
}

export async function applyKsef(
  transaction: Transaction,
  { documentId, event, file }: KsefFact,
  { clock: order, device: deviceId }: NewChange,
): Promise<void> {
  await changeStanding(transaction, documentId, ({ ksef = [] }) => ({
    ksef: [...ksef, { order, deviceId, event }].sort(
      (left, right) => left.order - right.order || compareExactly(left.deviceId, right.deviceId),
    ),
  }));
  if (event.type === 'frozen')
    await transaction.update(ksefFiles, event.fileId ?? documentId, () => file);
  const used = event.type === 'outside' ? event.uses : undefined;
  if (!used && !(event.type === 'frozen' && event.endsRelief)) return;
  await transaction.update<ReliefUse>(
    ksefRelief,
    RELIEF_KEY,
    ({ months, isLost } = RELIEF_UNUSED) =>
      used
        ? {
            isLost,
            months: { ...months, [used.month]: add(months[used.month] ?? ZERO, used.amount) },
          }
        : { months, isLost: true },
  );
}
