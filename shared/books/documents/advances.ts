/** Each counterparty's advance invoices, of sales and of purchases, so that a form can offer them. */
import type { Id } from '#shared/core/ids';
import { isPresent } from '#shared/core/collections';
import { isPurchase, type BookDocument } from '#shared/domain/documents/document';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

export const advances = defineTable<readonly Id[]>('advances', 200);

type Side = 'sales' | 'purchases';

function sideOfAdvance(document: BookDocument): Side | null {
  if (document.kind === 'sales-invoice') return document.form === 'advance' ? 'sales' : null;
  return isPurchase(document) && document.kind === 'purchase-invoice' && document.isAdvance
    ? 'purchases'
    : null;
}

export async function noteAdvance(transaction: Transaction, document: BookDocument): Promise<void> {
  const side = sideOfAdvance(document);
  if (!side || !document.party) return;
  await transaction.update(advances, `${side}|${document.party.id}`, (ids = []) =>
    [...ids, document.id].sort(),
  );
}

/** In no set order. */
export async function readAdvanceIds(
  reader: Reader,
  side: Side,
  counterpartyIds: readonly Id[],
): Promise<Id[]> {
  const keys = counterpartyIds.map((id) => `${side}|${id}`);
  return (await reader.getMany(advances, keys)).filter(isPresent).flat();
}
