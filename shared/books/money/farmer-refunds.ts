import type { ItemToSettle } from '#shared/domain/money/settling';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { Id } from '#shared/core/ids';
import { findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { readPaymentsOf } from '../documents/payments-of';
import type { Reader } from '../store/table';

/** Whether any payment of a farmer's invoice, or of its corrections, let VAT into the register. */
export async function wasDeducted(reader: Reader, invoiceId: Id): Promise<boolean> {
  const ids = [invoiceId, ...(await readFollowers(reader, invoiceId)).map(({ id }) => id)];
  const payments = await readPaymentsOf(reader, ids);
  return payments.some(({ effects }) => effects.vatRows.some(({ vat }) => vat > 0));
}

/** Tells a farmer's refund how the invoice behind it was paid. Other items pass unchanged. */
export async function withDeduction(reader: Reader, wanted: ItemToSettle): Promise<ItemToSettle> {
  const { id, heldVat, amount } = wanted.item;
  if (!heldVat || amount < 0) return wanted;
  const found = await findDocument(reader, documentIdOf(id), ['purchase-correction'], '');
  const invoice = found.ok ? found.value.corrects[0] : undefined;
  return invoice ? { ...wanted, wasDeducted: await wasDeducted(reader, invoice.id) } : wanted;
}
